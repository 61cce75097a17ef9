import { expect } from '@playwright/test';
import { devAccount } from '../../src/accounts/dev';
import { actionCall, atomically, type Call, call } from '../../src/chain/calls';
import type { Mastermind } from '../../src/chain/games';
import { submit } from '../../src/chain/transactions';
import { codeCommitment } from '../../src/commitments/commit';
import { parseChips } from '../../src/support/amounts';
import { randomSecret } from '../../src/support/random';
import { test } from './support/fixtures';
import { expectingPayout } from './support/ledger';
import { expectAccessible, expectOnPhone } from './support/screens';
import {
  announced,
  button,
  choosePegs,
  createMatch,
  myTurn,
  region,
  STAKED,
  startMatch,
  status,
} from './support/steps';

test('Mastermind is played to a payout, through a reload after committing', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const paid = await expectingPayout(chain, 'Alice', 'Bob');
  const id = await startMatch(alice, bob, 'Mastermind', { ...STAKED, Rounds: '2' });

  await choosePegs(alice, '1233', 'Seal code');
  await myTurn(bob);
  await alice.reload();
  await choosePegs(bob, '3216', 'Guess');
  await expect(bob.getByRole('img', { name: '1 exact, 2 misplaced' })).toBeVisible();
  await myTurn(bob);
  await button(alice, 'Offer draw').click();
  await expectOnPhone(bob, status(bob), region(bob, 'Your guess'), button(bob, 'Accept draw'));
  await bob.keyboard.type('1gB4');
  await expect(bob.getByRole('img', { name: '1 red, 2 green, 3 blue, 4 yellow' })).toBeVisible();
  await expect(announced(bob)).toContainText('The answer is 1 exact, 2 misplaced.');
  await expectAccessible(bob);
  await bob.keyboard.press('Backspace');
  await bob.keyboard.type('3');
  await button(bob, 'Guess').press('Enter');

  await choosePegs(bob, '6655', 'Seal code');
  await choosePegs(alice, '6655', 'Guess');
  await paid(alice, id, 'Decided on points');
  await expect(bob.getByRole('row', { name: /^Total/ }).getByRole('cell')).toHaveText(['2', '1']);
  await expectAccessible(alice);
});

test('a false feedback is disputed unasked, and the liar pays', async ({ visit, chain }) => {
  const alice = await visit('Alice');
  const paid = await expectingPayout(chain, 'Alice', 'Dave');
  const id = await createMatch(alice, 'Mastermind', {
    ...STAKED,
    'Who starts': 'My opponent',
    Guesses: '1',
  });
  const liar = (what: Call) => submit(chain, devAccount('Dave'), what, chain.head.peek());
  const action = (turn: number, value: Mastermind['action']) =>
    actionCall(id, turn, { type: 'Mastermind', value });
  const secret = { round: 0, code: [0, 0, 0, 0], salt: randomSecret() };

  await liar(
    atomically([call('games.joinMatch', id, parseChips('5')), call('games.payStake', id)]),
  );
  await expect(status(alice)).toHaveText('Waiting for Dave');
  await liar(
    action(0, { type: 'Commit', value: codeCommitment({ id, seat: 'Challenger' }, secret) }),
  );
  await choosePegs(alice, '1111', 'Guess');
  await expect(status(alice)).toHaveText('Waiting for Dave');
  await liar(
    action(2, {
      type: 'Feedback',
      value: { guess: secret.code, feedback: { exact: 0, misplaced: 0 } },
    }),
  );
  await liar(action(3, { type: 'Reveal', value: secret }));
  await paid(alice, id, 'Dave lied about a guess');
});
