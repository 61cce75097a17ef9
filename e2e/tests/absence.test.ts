// An opponent who picks the moment gains nothing against a player who keeps to the agreed clock.

import { randomAsU8a } from '@polkadot/util-crypto';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, passBlocks } from '../src/chain';
import { openChannel, signTranscript } from '../src/channel';
import { FleetTree, type Placement } from '../src/commitments';
import { FOOLS_MATE } from '../src/games/chess';
import { playRound, TWO_ROUNDS } from '../src/games/mastermind';
import { DEPOSIT, Match, STAKE } from '../src/match';
import { INSTANT } from '../src/node';
import { Player } from '../src/player';
import { devChain } from './dev-chain';

const { api, alice, bob } = await devChain(INSTANT);

const THREE_DAYS = { PerMove: { limit: 3 * 86_400 } };
/** Longer than the least length of any reveal, window or payment. */
const AWAY = 310;

function pair(victim: string, opponent: string): [Player, Player] {
  return [new Player(api, victim), new Player(api, opponent)];
}

// Every trap is set first, so that one absence serves them all.

const sea = { side: 5, ships: [2] };
const placements: Placement[] = [{ start: { column: 0, row: 0 }, heading: 'Across' }];
const fleet = { ...sea, placements, seed: randomAsU8a(32) };
const resigned = await Match.start(alice, bob, { game: { Battleship: sea }, clock: THREE_DAYS });
const { root } = new FleetTree({ match: resigned.id, seat: 'creator' }, fleet);
await resigned.call('creator', 'battleshipCommit', 0, root);
await resigned.call('challenger', 'resign');

const lied = await Match.start(...pair('Charlie', 'Dave'), {
  game: { Mastermind: { ...TWO_ROUNDS, disputeWindow: 5 } },
  clock: THREE_DAYS,
});
await playRound(lied, 0, { code: [5, 5, 0, 4], misses: [] });
const lie = { guess: [2, 1, 0, 5], exact: 0, misplaced: 0 };
await playRound(lied, 1, { code: [0, 1, 2, 2], misses: [lie] });

const rewound = await Match.start(...pair('Eve', 'Ferdie'), { game: 'Chess', clock: THREE_DAYS });
await openChannel(rewound);
await rewound.call('challenger', 'submitTranscript', [], null);

const { games } = api.tx;
const [early, late] = pair('House/chess', 'House/go');
const offer = games.createMatch('Chess', 'Anyone', STAKE, { PerMove: { limit: 60 } }, 'Creator');
const { id: unpaid } = (await early.send(offer)).event('games.MatchCreated');
await late.send(games.joinMatch(unpaid, STAKE));
await early.send(games.payStake(unpaid));

await passBlocks(api, AWAY);

test('resigning while the winner is away leaves them time to open their fleet', async () => {
  assert.equal(await resigned.refusalOf('challenger', 'claimTimeout'), 'games.DeadlineNotPassed');
  const turn = (await resigned.info()).phase.playing.play?.turn;
  const reveal = await resigned.call('creator', 'battleshipReveal', turn, fleet.seed, placements);
  await resigned.assertWon(reveal, 'creator', 'Resignation');
});

test('a last lie, revealed while the breaker is away, can still be disputed', async () => {
  assert.equal(await lied.refusalOf('challenger', 'settle'), 'games.WindowStillOpen');
  const dispute = await lied.act('creator', 'mastermindDispute', [0]);
  await lied.assertWon(dispute, 'creator', 'FalseFeedback');
});

test('an old transcript can still be answered, and accepting the answer pays at once', async () => {
  const { value, endorsement } = signTranscript(rewound, 'challenger', FOOLS_MATE);
  await rewound.call('creator', 'submitTranscript', value, endorsement);
  const accepted = await rewound.call('challenger', 'acceptTranscript', FOOLS_MATE.length);
  await rewound.assertWon(accepted, 'challenger', 'Checkmate');
});

test('paying after the first payer has left starts no clock, and returns their stake', async () => {
  const paid = await late.send(games.payStake(unpaid));
  assert.deepEqual(paid.events('games.MatchStarted'), []);
  assert.equal((await balanceOf(api, early.address)).reserved, DEPOSIT);
  assert.equal((await balanceOf(api, late.address)).reserved, DEPOSIT + STAKE);

  const again = await early.send(games.payStake(unpaid));
  assert.equal(again.event('games.MatchStarted').player, early.address);
});
