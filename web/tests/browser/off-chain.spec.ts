import { expect } from '@playwright/test';
import { devAccount } from '../../src/accounts/dev';
import { call } from '../../src/chain/calls';
import { submit } from '../../src/chain/transactions';
import { playOf } from '../../src/match/facts';
import { test } from './support/fixtures';
import { expectingPayout, infoOf, passBlocks } from './support/ledger';
import {
  button,
  createMatch,
  downloaded,
  moveList,
  myTurn,
  region,
  resign,
  STAKED,
  startMatch,
  status,
  typeMoves,
} from './support/steps';

const OFF_CHAIN = { ...STAKED, 'Play off chain': true } as const;

test('chess is played off chain to a payout, with no block for any move', async ({
  visit,
  chain,
}) => {
  const [alice, bob, spectator] = await Promise.all([visit('Alice'), visit('Bob'), visit()]);
  const paid = await expectingPayout(chain, 'Bob', 'Alice');
  const id = await createMatch(alice, 'Chess', { ...OFF_CHAIN, Clock: 'blitz' });
  const pace = 'No clock off chain (on chain: 5 min + 3 s)';
  await region(bob, 'Open matches').getByRole('link', { name: pace }).click();
  await expect(bob.getByRole('main')).toContainText(/None off chain.*after 5 min of silence/);
  await button(bob, /^Join and/).click();
  await expect(bob.getByText(pace)).toBeVisible();
  await expect(bob.getByText('Off chain: keep this tab open.')).toBeVisible();
  const { block } = (await infoOf(chain, id)).timing;

  await button(alice, 'Offer draw').click();
  await typeMoves([alice], 'f3');
  await button(bob, 'Decline').click();
  await typeMoves([bob], 'e5');
  await Promise.all([alice.reload(), spectator.reload()]);
  await region(spectator, 'Games in progress')
    .getByRole('link', { name: /Alice.*Bob.*Chess.*No clock off chain.*Watch/ })
    .click();
  await expect(button(alice, 'Offer draw')).toBeEnabled();
  await typeMoves([alice], 'g4');
  await expect(moveList(spectator)).toHaveText(['f3', 'e5', 'g4']);
  expect((await infoOf(chain, id)).timing.block).toBe(block);

  await typeMoves([bob], 'Qh4');
  await paid(bob, id, 'Checkmate');
  expect(playOf(await infoOf(chain, id))?.venue.type).toBe('Closed');
  await alice.reload();
  await expect(moveList(alice)).toHaveCount(4);
  expect(await downloaded(alice, 'Download the record')).toMatch(
    /TimeControl "-"\]\n\n1. f3 e5 2. g4 Qh4# {Black wins: checkmate} 0-1/,
  );
});

test('the game goes to the chain by itself when the opponent closes the tab', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([
    visit('Alice', (context) => context.clock.install()),
    visit('Bob'),
  ]);
  const paid = await expectingPayout(chain, 'Alice', 'Bob');
  const id = await startMatch(alice, bob, 'Chess', {
    ...OFF_CHAIN,
    Clock: 'PerMove',
    'Seconds a move': '30',
  });
  await typeMoves([alice, bob], 'e4 e5');
  await bob.close();
  await typeMoves([alice], 'Nf3');

  // One long leap would look like a sleep, which is not counted as the opponent's silence.
  const statusAfterLeap = async () => {
    await alice.clock.fastForward(3_000);
    return status(alice).textContent();
  };
  await expect
    .poll(statusAfterLeap, { intervals: [500] })
    .toContain('The game has been brought to the chain');
  await passBlocks(chain, (await infoOf(chain, id)).timing.windowLeft ?? 0);
  await expect.poll(async () => playOf(await infoOf(chain, id))?.turn, 'Nf3 is made again').toBe(3);
  await passBlocks(chain, 30);
  await paid(alice, id, 'Bob ran out of time');
  await expect(moveList(alice)).toHaveText(['e4', 'e5', 'Nf3']);
});

test('on a long clock, a button brings a staller to the chain after a reload', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const clock = { Clock: 'PerMove', 'Seconds a move': '86400' };
  const id = await startMatch(alice, bob, 'Chess', { ...OFF_CHAIN, ...clock });
  const room = bob.url();
  const escalate = 'Bring the game to the chain';
  await typeMoves([alice, bob], 'e4 e5');
  await expect(button(bob, escalate)).toBeVisible();
  await expect(button(alice, escalate)).toBeHidden();
  await bob.goto('about:blank');
  await typeMoves([alice], 'Nf3');

  await alice.reload();
  await button(alice, escalate).click();
  await button(alice, 'Yes, play on chain').click();
  await expect(status(alice)).toContainText('The game has been brought to the chain');
  await expect(
    alice.getByText('Your clock can start at any moment, with 1 day on it.'),
  ).toBeVisible();
  await bob.goto(room);
  const play = async () => playOf(await infoOf(chain, id));
  await expect.poll(play).toMatchObject({ venue: { type: 'Chain' }, turn: 3 });
});

test('an old transcript on chain is answered with the longer one', async ({ visit, chain }) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const id = await startMatch(alice, bob, 'Go', { ...OFF_CHAIN, Board: '9' });
  await typeMoves([alice, bob], 'E5 C3 pass pass');
  await alice.getByLabel('Type a move').fill('C3');
  await alice.keyboard.press('Enter');
  await expect(alice.getByText('Black by 73.5')).toBeVisible();
  await bob.close();

  await submit(
    chain,
    devAccount('Bob'),
    call('games.submitTranscript', id, [], null),
    chain.head.peek(),
  );
  const venue = async () => playOf(await infoOf(chain, id))?.venue;
  await expect.poll(venue).toEqual({ type: 'Submitted', value: { entries: 4, outcome: null } });
  await resign(alice);
  await expect(region(alice, 'Result')).toContainText('You resigned');
});

test('the browser and the command’s bot play each other off chain', async ({
  visit,
  chain,
  houseBot,
}) => {
  await houseBot('go');
  const page = await visit('Dave');
  const id = await createMatch(page, 'Go', {
    ...OFF_CHAIN,
    'Stake in CHIP': '1',
    Board: '9',
    Opponent: 'Bot',
  });
  await typeMoves([page], 'E5 pass');
  await myTurn(page);
  await resign(page);
  await expect(region(page, 'Result')).toContainText('House bot received 2 CHIP');
  expect(playOf(await infoOf(chain, id))).toMatchObject({ turn: 4, venue: { type: 'Closed' } });
});
