import { expect } from '@playwright/test';
import { tossCommitment } from '../../src/commitments/commit';
import { payerOf, playOf } from '../../src/match/facts';
import { randomSecret } from '../../src/support/random';
import { clockFace } from '../../src/ui/words';
import { Author } from './support/author';
import { test } from './support/fixtures';
import { infoOf, wealth } from './support/ledger';
import { Rival, takeSeat } from './support/rival';
import { playKeyOfSeek, seekBar, seekBlitz, seeksBy } from './support/seeks';
import { button, enterMove, moveList, status } from './support/steps';

test.use({ sealing: 'manual' });

/**
 * The pool drops the page's transaction. The next copy gets into a block, a fork loses that block,
 * and the pool drops what it took back. Nobody touches the page, and the step must still be made.
 */
async function mistreat(
  author: Author,
  method: string,
  isMade: () => Promise<boolean>,
  pageHasSeen: () => Promise<void>,
): Promise<void> {
  await author.drop(await author.awaited(method));
  await author.awaited(method);
  await author.seal(false);
  expect(await isMade(), `${method} is sent again after a drop`).toBe(true);
  await pageHasSeen();
  await author.fork(1);
  expect(await isMade(), `the fork loses ${method}`).toBe(false);
  await author.drop(await author.awaited(method));
  await author.during(() => expect.poll(isMade, `${method} is sent again after a fork`).toBe(true));
}

test('a payment, a reveal and a move each outlive a drop by the pool and a lost fork', async ({
  visit,
  chain,
}) => {
  const author = new Author(chain);
  const bob = await author.during(() => Rival.create(chain, { first: 'Toss' }));
  const info = () => infoOf(chain, bob.id);
  const page = await visit('Alice');
  await page.goto(bob.link);

  await button(page, 'Join and pay 5 CHIP').click();
  await mistreat(
    author,
    'payStake',
    async () => payerOf(await info()) === 'Challenger',
    () => expect(status(page)).toHaveText('Waiting for Bob to pay…'),
  );

  const toss = { secret: randomSecret(), salt: randomSecret() };
  const owesToss = async () => (await info()).timing.owed?.value !== 'Creator';
  await author.during(async () => {
    await bob.does('payStake');
    await expect.poll(owesToss).toBe(false);
  });
  const committed = bob.does('commitToss', tossCommitment({ id: bob.id, seat: 'Creator' }, toss));
  await author.awaited('commitToss');
  await author.seal(true);
  await committed;
  await mistreat(
    author,
    'revealToss',
    async () => !(await owesToss()),
    () => expect(page.getByRole('timer')).toHaveCount(1),
  );

  const play = async () => playOf(await info());
  const turn = await author.during(async () => {
    await bob.does('revealToss', toss.secret, toss.salt);
    if ((await play())?.first === 'Challenger') return 0;
    await bob.does('chessMove', 0, 'E2', 'E4', null);
    return 1;
  });
  await enterMove(page, turn === 0 ? 'e4' : 'e5');
  await mistreat(
    author,
    'chessMove',
    async () => (await play())?.turn === turn + 1,
    () => expect(status(page)).toHaveText('Waiting for Bob'),
  );
  await expect(moveList(page)).toHaveCount(turn + 1);
});

test('a move is made again if a fork loses the block that it was made on', async ({
  visit,
  chain,
}) => {
  const author = new Author(chain);
  const page = await visit('Charlie');
  const bob = await author.during(() => takeSeat(chain, page));
  const clock = page.getByRole('timer').last();
  const { timing } = await infoOf(chain, bob.id);
  await author.seal(false);
  await expect(clock).toHaveText(clockFace((timing.timeLeft.challenger ?? 0) - 1));
  await enterMove(page, 'e4');
  await author.awaited('chessMove');
  await author.seal(false);
  await expect(moveList(page)).toHaveText(['e4']);

  await author.fork(2);
  await expect(page.getByText(`took back a move of match ${bob.id}`)).toBeVisible();
  await author.during(() => expect(status(page)).toHaveText('Waiting for Bob'));
  await expect(moveList(page)).toHaveText(['e4']);
});

test('a withdrawn seek that a fork brings back is withdrawn again', async ({ visit, chain }) => {
  const author = new Author(chain);
  const page = await visit('Dave');
  await author.during(() => seekBlitz(page));
  await author.seal(true);
  const key = await playKeyOfSeek(chain, 'Dave');
  await button(page, 'Withdraw').click();
  await mistreat(
    author,
    'withdrawSeek',
    async () => (await seeksBy(chain, 'Dave')).length === 0,
    () => expect(seekBar(page)).toBeHidden(),
  );
  expect(await wealth(chain, key)).toBe(0);
});
