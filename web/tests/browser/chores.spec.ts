import { expect } from '@playwright/test';
import { call } from '../../src/chain/calls';
import { named } from '../../src/chain/events';
import { balanceOf, deadlines, nextMatchId } from '../../src/chain/queries';
import { playOf } from '../../src/match/facts';
import { test } from './support/fixtures';
import { infoOf, passBlocks, sendAs } from './support/ledger';
import { button, moveList, myTurn, STAKED, startMatch, typeMoves } from './support/steps';

const OFF_CHAIN = { ...STAKED, 'Play off chain': true } as const;

test('the longest transcript is accepted at once, and the move that it lacks is made on chain', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const id = await startMatch(alice, bob, 'Chess', OFF_CHAIN);
  const play = async () => playOf(await infoOf(chain, id));
  const room = alice.url();
  await typeMoves([alice, bob], 'e4 e5');
  await bob.goto('about:blank');
  await typeMoves([alice], 'Nf3');
  await sendAs(chain, 'Bob', call('games.submitTranscript', id, [], null));
  await expect.poll(play).toMatchObject({ venue: { type: 'Submitted', value: { entries: 2 } } });
  await alice.goto('about:blank');

  await bob.goto(room);
  await expect.poll(play, 'Bob accepts').toMatchObject({ venue: { type: 'Chain' }, turn: 2 });
  await alice.goto(room);
  await expect(moveList(bob)).toHaveText(['e4', 'e5', 'Nf3']);
  await typeMoves([bob, alice], 'Nc6 Bb5');
  expect(await play()).toMatchObject({ venue: { type: 'Chain' }, turn: 5 });
});

test('a stake that was paid with a click is paid again after a lapse and a reload', async ({
  visit,
  chain,
}) => {
  const stake = 5n * 10n ** 12n;
  const [game, anyone] = ['Chess', 'Anyone'].map((type) => ({ type, value: null }));
  const clock = { type: 'PerMove', value: { limit: 300 } };
  await chain.readHead();
  const id = await nextMatchId(chain);
  await sendAs(chain, 'Dave', call('games.createMatch', game, anyone, stake, clock, 'Challenger'));
  const page = await visit('Eve');
  await page.goto(`#/match/${id}`);
  await button(page, /^Join and pay/).click();
  await expect.poll(async () => (await infoOf(chain, id)).challenger?.playKey).toBeTruthy();
  const key = (await infoOf(chain, id)).challenger?.playKey ?? '';
  const funds = await balanceOf(chain, key);

  await passBlocks(chain, (await deadlines(chain, id))?.paymentLeft ?? 0);
  await page.reload();
  const events = await sendAs(chain, 'Dave', call('games.payStake', id));
  expect(named(events, 'games.PaymentLapsed')).toHaveLength(1);
  await myTurn(page);
  await chain.readHead();
  expect(await balanceOf(chain, key)).toEqual(funds);
});
