import { expect, type Page } from '@playwright/test';
import { devAccount } from '../../src/accounts/dev';
import { nonceAt } from '../../src/chain/delivery';
import { playOf } from '../../src/match/facts';
import { MASTERMIND } from '../../src/match/standard';
import { test } from './support/fixtures';
import { Gate } from './support/gate';
import { infoOf } from './support/ledger';
import { Rival, takeSeat } from './support/rival';
import {
  choosePegs,
  createMatch,
  enterMove,
  moveList,
  myTurn,
  shownMatch,
  STAKED,
  status,
  submitNewMatch,
  typeMoves,
} from './support/steps';

const banner = (page: Page) => page.getByRole('alert').filter({ hasText: 'clocks may be running' });

test('the page follows the chain and does its chores, wherever its connections are cut', async ({
  visit,
  chain,
  node,
}) => {
  const gate = new Gate();
  const page = await visit('Dave', (context) => context.routeWebSocket(node.url, gate.route));
  const id = await createMatch(page, 'Chess', STAKED);

  gate.shut = true;
  gate.cut();
  await expect(banner(page)).toContainText('The connection to the node is lost.');
  gate.fatal.push('chain_subscribeNewHeads', 'state_subscribeRuntimeVersion', 'state_call');
  gate.shut = false;
  await expect.poll(() => gate.fatal).toEqual([]);
  await expect(banner(page)).toBeHidden();
  const bob = await Rival.join(chain, id);
  await myTurn(page);

  await test.step('before the node has a move', async () => {
    gate.fatal.push('author_submitAndWatchExtrinsic');
    await typeMoves([page], 'e4');
    await bob.does('chessMove', 1, 'E7', 'E5', null);
  });
  await test.step('before the page hears that a move is in', async () => {
    const held = gate.holdNextTransaction();
    await enterMove(page, 'Nf3');
    const move = await held;
    gate.silence();
    move.pass();
    await expect.poll(async () => playOf(await infoOf(chain, id))?.turn).toBe(3);
    gate.cut();
    await expect(status(page)).toHaveText('Waiting for Bob');
  });
  await expect(moveList(page)).toHaveText(['e4', 'e5', 'Nf3']);
  expect(await page.getByText('taken back').count()).toBe(0);
});

const MISLEADING_POOLS = {
  'takes but calls already imported': async (gate: Gate) => {
    const creation = await gate.holdNextTransaction();
    creation.refuse('Transaction Already Imported');
    creation.pass();
  },
  'refuses while it is behind its node': async (gate: Gate) => {
    for (const fault of ['an ancient birth block', 'a bad signature', 'a bad signature'])
      (await gate.holdNextTransaction()).refuse(`Transaction has ${fault}`);
  },
};

for (const [does, mislead] of Object.entries(MISLEADING_POOLS)) {
  test(`a transaction that the pool ${does} is made once, and is no failure`, async ({
    visit,
    chain,
    node,
  }) => {
    const gate = new Gate();
    const page = await visit('Dave', (context) => context.routeWebSocket(node.url, gate.route));
    const nonce = async () => nonceAt(chain, devAccount('Dave').address, await chain.readHead());
    const before = await nonce();
    const misleading = mislead(gate);
    await submitNewMatch(page, 'Chess', {});
    await shownMatch(page);
    await misleading;
    expect(await nonce()).toBe(before + 1);
    await expect(page.locator('.notice.trouble')).toHaveCount(0);
  });
}

test('the page gets past a cut as it loads, a silent socket and a sleep, and says when it is behind', async ({
  visit,
  chain,
  node,
}) => {
  const gate = new Gate();
  gate.fatal.push('state_call');
  const page = await visit('Dave', async (context) => {
    await context.clock.install();
    await context.routeWebSocket(node.url, gate.route);
  });
  const bob = await takeSeat(chain, page);
  await typeMoves([page], 'e4');

  gate.silence();
  gate.shut = true;
  await bob.does('chessMove', 1, 'E7', 'E5', null);
  await page.clock.fastForward('02:00:00');
  await expect(banner(page)).toBeVisible();
  await page.clock.runFor(15_000);
  await expect(banner(page)).toContainText('The connection to the node is lost.');
  gate.shut = false;
  await typeMoves([page], 'Nf3');
  await expect(moveList(page)).toHaveText(['e4', 'e5', 'Nf3']);
  await expect(banner(page)).toBeHidden();
});

/** Runs in the page. */
function failFirstOpening(): void {
  const open = indexedDB.open.bind(indexedDB);
  indexedDB.open = (name, version) => {
    if (name !== 'parlour') return open(name, version);
    indexedDB.open = open;
    const request = open(name, version);
    request.addEventListener('upgradeneeded', (event) => {
      event.stopImmediatePropagation();
      request.transaction?.abort();
    });
    return request;
  };
}

test('secrets are stored after the database has failed to open, and after the browser has closed it', async ({
  visit,
  chain,
  app,
}) => {
  const page = await visit('Dave', (context) => context.addInitScript(failFirstOpening));
  await expect(page.getByText('This browser can’t store your secrets')).toBeVisible();
  const bob = await takeSeat(chain, page, { game: { type: 'Mastermind', value: MASTERMIND } });

  const browser = await page.context().newCDPSession(page);
  const { origin } = new URL(app);
  await browser.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await choosePegs(page, '1122', 'Seal code');
  await expect(status(page)).toHaveText('Waiting for Bob');
  await page.reload();
  await bob.does('mastermindGuess', 1, [0, 0, 0, 0]);
  await expect(page.getByRole('img', { name: '2 exact, 0 misplaced' })).toBeVisible();
  expect(await page.getByText('You began this match elsewhere').count()).toBe(0);
});
