import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { u8aToHex } from '@polkadot/util';
import { encodeAction } from '../../src/chain/carriage';
import type { Action } from '../../src/chain/games';
import { test as base } from './support/fixtures';
import { expectingPayout, infoOf, wealth } from './support/ledger';
import {
  button,
  choosePegs,
  enterMove,
  myTurn,
  region,
  resign,
  STAKED,
  startMatch,
  status,
  typeMoves,
} from './support/steps';
import { Tap } from './support/tap';

/** Alice and Bob, who must pay for no game action. */
const test = base.extend<{ players: [Page, Page] }>({
  players: async ({ visit, chain }, use) => {
    const tap = new Tap(chain);
    await use(await Promise.all([visit('Alice', tap.attach), visit('Bob', tap.attach)]));
    expect(tap.carried).not.toEqual([]);
    expect(tap.paidFor).toEqual([]);
  },
});

test.use({ carrier: true });

test('actions are encoded as in the documented vectors', ({ chain }) => {
  const { cases } = JSON.parse(readFileSync('../docs/vectors/carried.json', 'utf8'));
  const actions: Action[] = [
    { type: 'Chess', value: { type: 'Move', value: { from: 'E2', to: 'E4', promotion: null } } },
    { type: 'Go', value: { type: 'Play', value: { column: 3, row: 15 } } },
    { type: 'Mastermind', value: { type: 'Guess', value: [0, 1, 2, 3] } },
    { type: 'Battleship', value: { type: 'Fire', value: { column: 9, row: 0 } } },
  ];
  expect(actions.map((action) => u8aToHex(encodeAction(chain, action)))).toEqual(
    cases.map(({ action }: { action: string }) => action),
  );
});

test('chess and Go are carried to their payouts', async ({ players: [alice, bob], chain }) => {
  let paid = await expectingPayout(chain, 'Bob', 'Alice');
  let id = await startMatch(alice, bob, 'Chess', STAKED);
  await typeMoves([alice, bob], 'f3 e5 g4 Qh4');
  await paid(bob, id, 'Checkmate');
  // Or what the loser's key gives back would count towards her win.
  const { playKey } = (await infoOf(chain, id)).creator;
  await expect.poll(() => wealth(chain, playKey ?? '')).toBe(0);

  paid = await expectingPayout(chain, 'Alice', 'Bob');
  id = await startMatch(alice, bob, 'Go', { ...STAKED, Board: '9' });
  await typeMoves([alice, bob], 'E5 pass pass');
  await button(bob, /^Propose/).click();
  await button(alice, 'Accept the count').click();
  await paid(alice, id, 'Decided on points');
});

test('Mastermind is carried to its payout', async ({ players: [alice, bob], chain }) => {
  const paid = await expectingPayout(chain, 'Alice', 'Bob');
  const id = await startMatch(alice, bob, 'Mastermind', { ...STAKED, Rounds: '2' });
  await choosePegs(alice, '1233', 'Seal code');
  await choosePegs(bob, '3216', 'Guess');
  await expect(bob.getByRole('img', { name: '1 exact, 2 misplaced' })).toBeVisible();
  await choosePegs(bob, '1233', 'Guess');
  await choosePegs(bob, '6655', 'Seal code');
  await choosePegs(alice, '6655', 'Guess');
  await paid(alice, id, 'Decided on points');
});

test('in Battleship a shot that was chosen ahead is carried too, even from another page', async ({
  players: [alice, bob],
}) => {
  await startMatch(alice, bob, 'Battleship', STAKED);
  await Promise.all([alice, bob].map((page) => button(page, 'Seal fleet').click()));
  await myTurn(alice);
  const sea = (page: Page) => page.getByRole('region', { name: /’s sea$/ });
  await button(sea(bob), 'B2').click();
  await expect(button(sea(bob), 'B2, aimed')).toBeVisible();
  await bob.goto('#/settings');
  await enterMove(alice, 'A1');
  await expect(button(region(alice, 'Your fleet'), /^B2, (miss|ship, hit)/)).toBeVisible();
  await expect(status(alice)).toHaveText(/^Your turn/);
  await resign(alice);
  await expect(region(alice, 'Result')).toBeVisible();
});
