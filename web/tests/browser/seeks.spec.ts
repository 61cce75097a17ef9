import { expect, type Page } from '@playwright/test';
import { stringToHex } from '@polkadot/util';
import { devAccount } from '../../src/accounts/dev';
import { atomically, call } from '../../src/chain/calls';
import type { Chain } from '../../src/chain/connection';
import { parseChips } from '../../src/support/amounts';
import { allTiles } from '../../src/ui/seeks/tiles';
import { alertsOf, noteAlerts } from './support/alerts';
import { chooseAccount, test } from './support/fixtures';
import { Gate } from './support/gate';
import { expectingPayout, infoOf, passBlocks, sendAs, wealth } from './support/ledger';
import { expectAccessible } from './support/screens';
import {
  BLITZ,
  expectWaiting,
  liveIds,
  playKeyOfSeek,
  seekAs,
  seekBar,
  seekBlitz,
  seeksBy,
  tile,
} from './support/seeks';
import {
  button,
  createMatch,
  goTo,
  region,
  resign,
  shownMatch,
  status,
  typeMoves,
} from './support/steps';
import { chooseFromWallet, Wallet } from './support/wallet';

// These count an account's matches, and fund one that others expect to be empty.
test.use({ company: 'seeks' });

async function expectEmptied(chain: Chain, key: string): Promise<void> {
  await expect.poll(() => wealth(chain, key), 'the play key is emptied').toBe(0);
}

/** The page shows a match, and commits to its toss only once the user says that they are here. */
async function arrive(chain: Chain, page: Page): Promise<void> {
  const id = await shownMatch(page);
  await expect(button(page, 'I’m here')).toBeEnabled();
  expect((await infoOf(chain, id)).timing.owed?.type).toBe('ByBoth');
  await button(page, 'I’m here').click();
}

/** The page shows a match against Bob, and has tossed with `key`. Bob then resigns. */
async function expectSeated(chain: Chain, page: Page, key: string): Promise<void> {
  const id = await shownMatch(page);
  expect((await infoOf(chain, id)).creator.playKey).toBe(key);
  await expect
    .poll(async () => (await infoOf(chain, id)).timing.owed)
    .toEqual({ type: 'By', value: 'Challenger' });
  await expect(page.getByText('You began this match elsewhere')).toBeHidden();
  await sendAs(chain, 'Bob', call('games.resign', id));
  await expectEmptied(chain, key);
}

test('one tap each makes a paid match, for which a wallet signs once', async ({ visit, chain }) => {
  const wallet = new Wallet(chain);
  const [bob, owner] = await Promise.all([
    visit('Bob', (context) => context.addInitScript(noteAlerts)),
    visit(undefined, wallet.inject),
  ]);
  await chooseFromWallet(owner, 'Savings');
  const paid = await expectingPayout(chain, 'Charlie', 'Bob');
  await button(owner, '5 CHIP').click();
  await owner.reload();
  await expect(owner.getByText(/holds your stake of 5 CHIP and a deposit.*is rated/)).toBeVisible();
  await seekBlitz(bob);
  await expectAccessible(bob);
  await goTo(bob, 'Settings');

  await expect(tile(owner, 'Blitz')).toContainText(/5 CHIP Bob \d+/);
  await expectAccessible(owner);
  expect((await alertsOf(bob)).tones).toBe(0);
  await tile(owner, 'Blitz').click();
  const id = await shownMatch(owner);
  expect(await shownMatch(bob)).toBe(id);
  expect((await alertsOf(bob)).tones).toBeGreaterThan(0);
  await expect(owner.locator('cg-board')).toBeVisible();
  const starts = await owner.locator('.orientation-white').count();
  await typeMoves(starts ? [owner, bob] : [bob, owner], 'e4 e5');
  await resign(bob);
  await paid(owner, id, 'Bob resigned');
  expect(wallet.prompts).toBe(1);

  await button(bob, 'New opponent for 5 CHIP').click();
  await expectWaiting(bob);
  expect((await seeksBy(chain, 'Bob')).map(({ terms }) => terms)).toEqual([BLITZ]);
  await tile(bob, 'Blitz').click();
  await expect(seekBar(bob)).toBeHidden();
});

test('a seek is replaced, renewed on another page and withdrawn from another tab, and all comes back', async ({
  visit,
  chain,
}) => {
  const { address } = devAccount('Alice');
  const [page, had] = await Promise.all([visit('Alice'), wealth(chain, address)]);
  await seekBlitz(page);
  const first = await playKeyOfSeek(chain, 'Alice');
  await page.getByLabel('Ratings of this seek').selectOption('Rating ±200');
  await expect(seekBar(page)).toContainText(/rated \d+ to \d+/);
  const [{ rating = 0, ratings } = {}] = await seeksBy(chain, 'Alice');
  expect(ratings).toEqual({ min: rating - 200, max: rating + 200 });
  await expectEmptied(chain, first);
  await tile(page, '9×9', 'Go').click();
  await expect(seekBar(page)).toContainText(/9×9.*Waiting for an opponent rated/);
  expect(await seeksBy(chain, 'Alice')).toHaveLength(1);

  await goTo(page, 'Leaderboard');
  await passBlocks(chain, 155);
  await expect
    .poll(async () => (await seeksBy(chain, 'Alice'))[0]?.blocksLeft)
    .toBeGreaterThan(280);

  const other = await page.context().newPage();
  await other.goto('');
  await chooseAccount(other, 'Alice');
  await button(seekBar(other), 'Withdraw').click();
  await expect(seekBar(page)).toBeHidden();
  await expect.poll(() => wealth(chain, address)).toBeCloseTo(had, 0);
  expect(await page.getByText('without an opponent').count()).toBe(0);
});

for (const [name, change] of [
  ['withdrawal', (page: Page) => button(page, 'Withdraw')],
  ['tap on another tile', (page: Page) => tile(page, 'Rapid')],
] as const) {
  test(`a ${name} that a pairing overtakes leads to that match alone`, async ({
    visit,
    chain,
    node,
  }) => {
    const gate = new Gate();
    const page = await visit('Alice', (context) => context.routeWebSocket(node.url, gate.route));
    await seekBlitz(page);
    const key = await playKeyOfSeek(chain, 'Alice');
    const holding = gate.holdNextTransaction();
    await change(page).click();
    const held = await holding;
    await seekAs(chain, 'Bob');
    held.pass();
    await arrive(chain, page);
    await expectSeated(chain, page, key);
    await expect(seekBar(page)).toBeHidden();
    expect([await seeksBy(chain, 'Alice'), await liveIds(chain, 'Alice')]).toEqual([[], []]);
    expect(await page.locator('.notice.trouble').count()).toBe(0);
  });
}

test('a tab that is closed warns, and then withdraws its seek', async ({ visit, chain }) => {
  const page = await visit('Alice');
  await seekBlitz(page);
  const key = await playKeyOfSeek(chain, 'Alice');
  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await warning).accept();
  await expectEmptied(chain, key);
  expect(await seeksBy(chain, 'Alice')).toEqual([]);
});

test('a seek that outlives its page is withdrawn by the next, which asks about a match made meanwhile', async ({
  visit,
  chain,
  node,
}) => {
  const gate = new Gate();
  const page = await visit('Alice', (context) => context.routeWebSocket(node.url, gate.route));
  await seekBlitz(page);
  const first = await playKeyOfSeek(chain, 'Alice');
  gate.silence();
  await page.reload();
  await expectEmptied(chain, first);
  await expect(seekBar(page)).toBeHidden();

  await seekBlitz(page);
  const key = await playKeyOfSeek(chain, 'Alice');
  gate.silence();
  await seekAs(chain, 'Bob');
  await page.reload();
  await arrive(chain, page);
  await expectSeated(chain, page, key);
});

test('an unattended page keeps the refund, also after a reload, and in time withdraws its seek', async ({
  visit,
  chain,
}) => {
  const page = await visit('Alice', (context) => context.clock.install());
  const stayAway = async (minutes: number) =>
    page.clock.setSystemTime((await page.evaluate(() => Date.now())) + minutes * 60_000);
  await seekBlitz(page);
  await stayAway(3);
  await seekAs(chain, 'Bob');
  const id = await shownMatch(page);
  await expect(button(page, 'I’m here')).toBeEnabled();
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByText('You lose nothing by staying away')).toBeVisible();
  await sendAs(chain, 'Bob', call('games.commitToss', id, `0x${'07'.repeat(32)}`));
  await passBlocks(chain, 305);
  await expect(region(page, 'Result')).toContainText(/You never came to the toss.*went back/);
  await expect(button(page, /^Rematch/)).toBeHidden();

  await button(page, 'New opponent for 5 CHIP').click();
  await expectWaiting(page);
  const key = await playKeyOfSeek(chain, 'Alice');
  await stayAway(16);
  await passBlocks(chain, 1);
  await expect(page.getByText('away for 15 minutes, so your seek is withdrawn')).toBeVisible();
  await expectEmptied(chain, key);
  expect(await seeksBy(chain, 'Alice')).toEqual([]);
});

test('a match that began and ended with no page open is shown, and its key is emptied', async ({
  visit,
  chain,
  node,
}) => {
  const gate = new Gate();
  const page = await visit('Alice', (context) => context.routeWebSocket(node.url, gate.route));
  await seekBlitz(page);
  const key = await playKeyOfSeek(chain, 'Alice');
  gate.silence();
  await seekAs(chain, 'Bob');
  await sendAs(chain, 'Bob', call('games.resign', (await liveIds(chain, 'Bob'))[0]));
  await page.reload();
  await expect(region(page, 'Result')).toContainText('Bob resigned');
  await expectEmptied(chain, key);
});

test('after a while with nobody the bot is offered, at the chosen level', async ({
  visit,
  chain,
}) => {
  const page = await visit('Ferdie', (context) => context.clock.install());
  await seekBlitz(page);
  await expect(button(seekBar(page), 'Play the bot')).toBeHidden();
  await page.clock.runFor(200);
  await page.clock.fastForward(20_000);
  await seekBar(page).getByLabel('Level of the bot').selectOption('Easy');
  await button(seekBar(page), 'Play the bot').click();
  const { phase, clock } = await infoOf(chain, await shownMatch(page));
  const opponent = { type: 'Only', value: devAccount('House/chess//level-1').address };
  expect([phase.value, clock]).toEqual([{ opponent, stake: 0n }, BLITZ.clock]);
  expect(await seeksBy(chain, 'Ferdie')).toEqual([]);
  await expect(status(page)).toContainText('Waiting for the house bot');
});

test('every tile shows a seek on its terms, and an unusual one is listed and asked about', async ({
  visit,
  chain,
}) => {
  const tiles = allTiles(0n);
  const odd = { ...BLITZ, clock: { type: 'PerMove', value: { limit: 20 } } } as const;
  const seeks = [...tiles, odd].map((terms) => call('pairing.seek', terms, null, null));
  await sendAs(chain, 'Eve', atomically(seeks));
  const page = await visit('Dave');
  await expect(button(page, /Eve \d+ waiting$/)).toHaveCount(tiles.length);
  const row = region(page, 'Other seeks').getByRole('button');
  await expect(row).toContainText(/Eve.*Chess · 5 CHIP.*Unusual terms\. Only 20 s for a move/);
  await expectAccessible(page);
  await row.click();
  const question = page.getByRole('dialog', { name: 'Play on unusual terms?' });
  await button(question, 'Play for 5 CHIP').click();
  const id = await shownMatch(page);
  expect((await infoOf(chain, id)).clock).toEqual(odd.clock);
  const rest = (await seeksBy(chain, 'Eve')).map(({ id }) => call('pairing.withdrawSeek', id));
  await sendAs(chain, 'Eve', atomically([...rest, call('games.resign', id)]));
});

test('the least balance that may seek is still enough to be paired', async ({ visit, chain }) => {
  const page = await visit(undefined, new Wallet(chain).inject);
  const give = (amount: string) =>
    sendAs(
      chain,
      'Bob',
      call('balances.transferKeepAlive', devAccount('Nobody').address, parseChips(amount)),
    );
  await chooseFromWallet(page, 'Spare');
  await button(page, '5 CHIP').click();
  await tile(page, 'Blitz').click();
  const refusal = page.getByRole('dialog', { name: 'Not enough CHIP' });
  const [, needed = ''] = /needs about ([\d.]+) CHIP/.exec(await refusal.innerText()) ?? [];
  await give((Number(needed) + 0.01).toFixed(2));
  await button(refusal, 'Close').click();
  await seekBlitz(page);
  const key = await playKeyOfSeek(chain, 'Nobody');
  await seekAs(chain, 'Bob');
  await expectSeated(chain, page, key);
});

test('on a chain without seeks the tiles say so, and a match is made as before', async ({
  visit,
  node,
}) => {
  const [present, absent] = ['PairingApi', 'MissingApi'].map((name) => stringToHex(name).slice(2));
  const page = await visit('Dave', (context) =>
    context.routeWebSocket(node.url, (socket) => {
      socket
        .connectToServer()
        .onMessage((text) => socket.send(`${text}`.replaceAll(`${present}`, `${absent}`)));
    }),
  );
  await expect(tile(page, 'Blitz')).toBeDisabled();
  await expect(tile(page, 'Blitz')).toContainText('Needs upgrade');
  await expectAccessible(page);
  await createMatch(page, 'Chess', { Opponent: 'Unlisted' });
  await expect(status(page)).toContainText('Waiting for an opponent');
});
