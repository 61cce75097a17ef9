import { expect, type Page } from '@playwright/test';
import { call } from '../../src/chain/calls';
import type { Terms } from '../../src/match/lobby';
import { playOf } from '../../src/match/facts';
import { parseChips } from '../../src/support/amounts';
import { Author } from './support/author';
import { test as base } from './support/fixtures';
import { Flood } from './support/flood';
import { infoOf, passBlocks, sendAs } from './support/ledger';
import { Rival, takeSeat } from './support/rival';
import { enterMove, moveList, myTurn, status } from './support/steps';
import { Tap } from './support/tap';
import { blocksOfTurns } from './support/volley';
import { chooseFromWallet, Wallet } from './support/wallet';
import { clockFace } from '../../src/ui/words';

interface Fixtures {
  author: Author;
  tap: Tap;
  /** Alice's page, on her first turn at chess against Bob. */
  seated: (terms?: Partial<Terms>) => Promise<[Page, Rival]>;
}

const test = base.extend<Fixtures>({
  author: ({ chain }, use) => use(new Author(chain)),
  tap: ({ chain }, use) => use(new Tap(chain)),
  seated: ({ visit, chain, author, tap }, use) =>
    use(async (terms) => {
      const page = await visit('Alice', async (context) => {
        await context.clock.install();
        await tap.attach(context);
      });
      return [page, await author.during(() => takeSeat(chain, page, terms))];
    }),
});

test.use({ sealing: 'manual', carrier: true });

/** Makes a move with the page's timers stopped, so that only blocks can end its wait for the carrier. */
async function moveOutOfTime(page: Page, tap: Tap, move: string): Promise<void> {
  await myTurn(page);
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1_000);
  await enterMove(page, move);
  await expect.poll(() => tap.carried.length + tap.paidFor.length).toBeGreaterThan(0);
}

const takenBack = (page: Page) => page.getByText('Your move was taken back.');

test('a move that the carrier swallows is sent after two blocks, and tips as any other', async ({
  seated,
  tap,
  author,
  chain,
}) => {
  const [page, bob] = await seated();
  const { timing } = await infoOf(chain, bob.id);
  tap.treatment = 'Swallow';
  await moveOutOfTime(page, tap, 'e4');
  await author.seal(true);
  await expect(page.getByRole('timer').last()).toHaveText(
    clockFace((timing.timeLeft.challenger ?? 0) - 1),
  );
  expect(tap.paidFor).toEqual([]);
  await author.seal(true);
  await author.awaited('chessMove');
  await page.clock.resume();

  await new Flood(chain).keepOut('chessMove', ['0', '0', '0.00005']);
  await author.during(() => expect(status(page)).toHaveText('Waiting for Bob'));
});

test('with no blocks coming a silent carrier is given up too, and it is rested after two failures', async ({
  seated,
  tap,
  author,
}) => {
  const [page, bob] = await seated();
  const exchanges = [
    ['Ignore', 'e4', 'E7', 'E5'],
    ['Refuse', 'd4', 'D7', 'D5'],
    ['Pass', 'c4', 'C7', 'C5'],
  ] as const;
  for (const [round, [treatment, move, from, to]] of exchanges.entries()) {
    tap.treatment = treatment;
    await enterMove(page, move);
    await author.awaited('chessMove');
    await author.seal(true);
    await author.during(() => bob.does('chessMove', 2 * round + 1, from, to, null));
    await expect(moveList(page)).toHaveCount(2 * round + 2);
  }
  expect([tap.carried.length, tap.paidFor.length]).toEqual([2, 3]);
});

test('a move that lands although the carrier refused it is not reported as taken back', async ({
  seated,
  tap,
  author,
  chain,
}) => {
  const [page, bob] = await seated();
  tap.treatment = 'PassButRefuse';
  await enterMove(page, 'e4');
  await author.awaited('carry');
  await author.drop(await author.awaited('chessMove'));
  await author.during(async () => {
    await expect.poll(async () => playOf(await infoOf(chain, bob.id))?.turn).toBe(1);
    await bob.does('chessMove', 1, 'E7', 'E5', null);
  });
  await expect(moveList(page)).toHaveText(['e4', 'e5']);
  await myTurn(page);
  expect(await takenBack(page).count()).toBe(0);
});

test('if another move has taken the turn, the player is given the chain’s reason', async ({
  seated,
  tap,
  author,
  chain,
}) => {
  const [page, bob] = await seated();
  const elsewhere = sendAs(chain, 'Alice', call('games.chessMove', bob.id, 0, 'D2', 'D4', null));
  await author.awaited('chessMove');
  tap.treatment = 'Swallow';
  await moveOutOfTime(page, tap, 'e4');
  await author.during(async () => {
    await elsewhere;
    await expect(takenBack(page)).toContainText(/turn/i);
  });
  await expect(moveList(page)).toHaveText(['d4']);
});

test('with under ten blocks left, a move does not go to the carrier', async ({
  seated,
  tap,
  author,
  chain,
}) => {
  const [page, bob] = await seated({ clock: { type: 'PerMove', value: { limit: 40 } } });
  await passBlocks(chain, ((await infoOf(chain, bob.id)).timing.timeLeft.challenger ?? 0) - 9);
  await expect(page.getByRole('timer').last()).toHaveText(clockFace(9));
  await enterMove(page, 'e4');
  await author.awaited('chessMove');
  await author.seal(true);
  await expect(moveList(page)).toHaveText(['e4']);
  expect(tap.carried).toEqual([]);
});

test('a carried move is made again if a fork loses the block that it was made on', async ({
  seated,
  tap,
  author,
  chain,
}) => {
  const [page, bob] = await seated();
  const { timing } = await infoOf(chain, bob.id);
  await author.seal(false);
  await expect(page.getByRole('timer').last()).toHaveText(
    clockFace((timing.timeLeft.challenger ?? 0) - 1),
  );
  await enterMove(page, 'e4');
  await author.awaited('carry');
  await author.seal(false);
  await expect(status(page)).toHaveText('Waiting for Bob');
  await expect.poll(() => remembered(page)).toContain('chessMove');
  expect(tap.paidFor).toEqual([]);

  await author.fork(2);
  await expect(page.getByText(`took back a move of match ${bob.id}`)).toBeVisible();
  await author.during(() => expect(status(page)).toHaveText('Waiting for Bob'));
  await expect(moveList(page)).toHaveText(['e4']);
});

/** All that the page has stored of its matches. */
function remembered(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('parlour'));
    const all = await done(database.transaction('matches').objectStore('matches').getAll());
    return JSON.stringify(all.map(({ moves }) => moves));
  });
}

test('with no play key, an account’s own signature is carried and outlives a fork, but a wallet sends', async ({
  visit,
  tap,
  author,
  chain,
}) => {
  const join = async (name: string) => {
    const bob = await Rival.create(chain);
    await sendAs(chain, name, call('games.joinMatch', bob.id, parseChips('5')));
    await sendAs(chain, name, call('games.payStake', bob.id));
    await bob.does('payStake');
    return bob;
  };
  const page = await visit('Dave', tap.attach);
  await page.goto((await author.during(() => join('Dave'))).link);
  await enterMove(page, 'e4');
  const batch = await author.awaited('carry');
  await author.seal(false);
  await expect(status(page)).toHaveText('Waiting for Bob');
  expect(tap.paidFor).toEqual([]);
  await author.fork(1);
  await author.drop(batch);
  await author.awaited('chessMove');
  await author.during(() => expect(status(page)).toHaveText('Waiting for Bob'));

  const owner = await visit(undefined, async (context) => {
    await new Wallet(chain).inject(context);
    await tap.attach(context);
  });
  await chooseFromWallet(owner, 'Savings');
  await owner.goto((await author.during(() => join('Charlie'))).link);
  await enterMove(owner, 'd4');
  await author.awaited('chessMove');
  await author.during(() => expect(moveList(owner)).toHaveText(['d4']));
  expect(tap.carried).toHaveLength(1);
});

test('a carried Battleship turn takes two blocks', async ({ visit, tap, chain }) => {
  const [alice, bob] = await Promise.all([visit('Eve', tap.attach), visit('Charlie', tap.attach)]);
  expect(await blocksOfTurns(chain, alice, bob)).toEqual([2, 2, 2, 2, 2, 2]);
  expect(tap.carried.length).toBeGreaterThanOrEqual(12);
});
