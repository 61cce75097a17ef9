import { expect } from '@playwright/test';
import { type Account, localAccount } from '../../src/accounts/account';
import { devAccount } from '../../src/accounts/dev';
import { atomically, type Call, call } from '../../src/chain/calls';
import { Chain } from '../../src/chain/connection';
import { nextMatchId } from '../../src/chain/queries';
import { submit } from '../../src/chain/transactions';
import { range } from '../../src/support/random';
import { chooseAccount, test } from './support/fixtures';
import { Gate } from './support/gate';
import {
  button,
  choosePegs,
  clickSquares,
  downloaded,
  goTo,
  moveList,
  occupiedSquares,
  region,
  startMatch,
  status,
  typeMoves,
} from './support/steps';

const CLOCK = { type: 'PerMove', value: { limit: 60 } };

test('a second tab takes over the chores when the first is closed', async ({ visit }) => {
  const [first, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  await startMatch(first, bob, 'Mastermind', { 'Who starts': 'I do' });
  const second = await first.context().newPage();
  await second.goto(first.url());
  await chooseAccount(second, 'Alice');

  await choosePegs(second, '1122', 'Seal code');
  await expect(first.getByRole('img', { name: '1 red, 1 red, 2 green, 2 green' })).toBeVisible();
  await choosePegs(bob, '1333', 'Guess');
  await expect(bob.getByRole('img', { name: '1 exact, 0 misplaced' })).toBeVisible();
  await first.close();
  await choosePegs(bob, '2211', 'Guess');
  await expect(bob.getByRole('img', { name: '0 exact, 4 misplaced' })).toBeVisible();
});

test('a match begun elsewhere is taken over, and survives a refused move and an empty key', async ({
  visit,
  chain,
  node,
}) => {
  const as = (signer: Account, what: Call) => submit(chain, signer, what, chain.head.peek());
  const id = await nextMatchId(chain);
  await as(
    devAccount('Charlie'),
    call('games.createMatch', 'Chess', 'Unlisted', 0, CLOCK, 'Creator'),
  );
  await as(
    devAccount('Dave'),
    atomically([call('games.joinMatch', id, 0), call('games.payStake', id)]),
  );
  await as(devAccount('Charlie'), call('games.payStake', id));

  const gate = new Gate();
  const page = await visit('Charlie', (context) => context.routeWebSocket(node.url, gate.route));
  await page.goto(`#/match/${id}`);
  await button(page, 'Play here').click();
  await expect(button(page, 'Play here')).toBeHidden();

  const held = gate.holdNextTransaction();
  await clickSquares(page, 'e2', 'e4');
  await expect(status(page)).toHaveText('Sending your move…');
  await expect.poll(() => occupiedSquares(page)).toContain('e4');
  (await held).refuse('The pool is full');
  await expect(page.getByText(/Your move was taken back.*The pool is full/)).toBeVisible();
  await expect.poll(() => occupiedSquares(page)).not.toContain('e4');

  await goTo(page, 'Settings');
  const { play_key } = JSON.parse(await downloaded(page, `Export the secrets of match ${id}`));
  await as(
    localAccount(play_key),
    call('balances.transferAll', devAccount('Charlie').address, false),
  );
  await page.goBack();
  await typeMoves([page], 'd4');
  await expect(moveList(page)).toHaveText(['d4']);
});

test('secrets from a dev chain that was started afresh stay out of its new matches', async ({
  visit,
  node,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const playRound = async (code: string) => {
    const id = await startMatch(alice, bob, 'Mastermind', { 'Who starts': 'I do' });
    await choosePegs(alice, code, 'Seal code');
    await choosePegs(bob, code, 'Guess');
    await expect(region(bob, 'Round 1').getByRole('img', { name: '4 exact' })).toBeVisible();
    await expect(button(bob, 'Seal code')).toBeVisible();
    return id;
  };
  const id = await playRound('1111');

  await node.erase();
  await node.start();
  for (const page of [alice, bob])
    await expect(page.getByText(`There is no match ${id}`)).toBeVisible();
  await useUpIds(node.url, id);
  expect(await playRound('2222')).toBe(id);
});

async function useUpIds(url: string, count: number): Promise<void> {
  const chain = await Chain.connect(url);

  const create = call('games.createMatch', 'Chess', 'Unlisted', 0, CLOCK, 'Toss');
  const calls = range(count).flatMap((id) => [create, call('games.cancelMatch', id)]);
  await submit(chain, devAccount('Ferdie'), atomically(calls), chain.head.peek());
  await chain.api.disconnect();
}
