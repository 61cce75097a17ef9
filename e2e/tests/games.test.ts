import { randomAsU8a } from '@polkadot/util-crypto';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { passBlocks } from '../src/chain';
import { tossCommitment, type Cell, type Placement } from '../src/commitments';
import { playBattleship } from '../src/games/battleship';
import { NINE_BY_NINE, playGo, point } from '../src/games/go';
import { playRound, TWO_ROUNDS } from '../src/games/mastermind';
import { Match, SEATS } from '../src/match';
import { INSTANT } from '../src/node';
import { devChain } from './dev-chain';

const { api, alice, bob } = await devChain(INSTANT);

for (const [byte, starter] of [
  [4, 'creator'],
  [7, 'challenger'],
] as const) {
  test(`the ${starter} starts when the toss secrets begin with 2 and ${byte}`, async () => {
    const match = await Match.start(alice, bob, { game: 'Chess', first: 'Toss' });
    const secrets = {
      creator: new Uint8Array(32).fill(2),
      challenger: new Uint8Array(32).fill(byte),
    };
    const salt = randomAsU8a(32);
    for (const seat of SEATS) {
      const hash = tossCommitment({ match: match.id, seat }, secrets[seat], salt);
      await match.call(seat, 'commitToss', hash);
    }
    await match.call('creator', 'revealToss', secrets.creator, salt);
    const tossed = await match.call('challenger', 'revealToss', secrets.challenger, salt);

    assert.equal(tossed.event('games.MatchStarted').player, match.players[starter].address);
    await match.act(starter, 'chessMove', 'E2', 'E4', null);
    await match.assertWon(await match.call('creator', 'resign'), 'challenger', 'Resignation');
  });
}

test('a 9 × 9 game of Go is counted without its dead stone, and paid', async () => {
  const match = await Match.start(alice, bob, { game: NINE_BY_NINE });
  // Black walls off five columns and White four. White then loses one invader and leaves another.
  const walls = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((row) => [`E${row}`, `F${row}`]);
  const counted = await playGo(match, [...walls, 'A2', 'A1', 'B1', 'C7'], ['C7']);

  const reports = (await match.history()).map(({ report }) => report.go);
  assert.deepEqual(reports[20], { played: { point: point('B1'), captured: [point('A1')] } });
  const score = { black: 45, white: 36, margin: 2 * (45 - 36) - 15 };
  const announced = counted.events('games.Played').at(-1)?.report;
  assert.deepEqual(announced, { go: { counted: { removed: [point('C7')], score } } });
  await match.assertWon(counted, 'creator', 'Score');
});

test('the Mastermind maker who held out longer is paid once the window has closed', async () => {
  const match = await Match.start(alice, bob, {
    game: { Mastermind: { ...TWO_ROUNDS, disputeWindow: 5 } },
    clock: { PerMove: { limit: 5 } },
  });
  await playRound(match, 0, { code: [5, 5, 0, 4], misses: [] });
  const misses = [{ guess: [2, 1, 0, 5], exact: 1, misplaced: 2 }];
  await playRound(match, 1, { code: [0, 1, 2, 2], misses });

  assert.equal(await match.refusalOf('challenger', 'settle'), 'games.WindowStillOpen');
  await passBlocks(api, 4);
  await match.assertWon(await match.call('challenger', 'settle'), 'challenger', 'Score');
});

test('a Mastermind maker whose false feedback is disputed forfeits', async () => {
  const match = await Match.start(alice, bob, { game: { Mastermind: TWO_ROUNDS } });
  const lie = { guess: [2, 1, 0, 5], exact: 0, misplaced: 0 };
  await playRound(match, 0, { code: [0, 1, 2, 2], misses: [lie] });

  const dispute = await match.act('challenger', 'mastermindDispute', [0]);
  assert.equal(dispute.event('games.CheatCaught').player, alice.address);
  await match.assertWon(dispute, 'challenger', 'FalseFeedback');
});

test('whoever sinks the classic fleet and opens their own is paid', async () => {
  const options = { side: 10, ships: [5, 4, 3, 3, 2] };
  const placements = {
    creator: options.ships.map((_, row): Placement => ({
      start: { column: 0, row },
      heading: 'Across',
    })),
    challenger: options.ships.map((_, column): Placement => ({
      start: { column, row: 0 },
      heading: 'Down',
    })),
  };
  const hits = options.ships.flatMap((length, column) =>
    Array.from({ length }, (_, row): Cell => ({ column, row })),
  );
  // The challenger fires back along the far right, where the creator has no ship.
  const reply = (index: number): Cell => ({ column: 8 + (index % 2), row: Math.floor(index / 2) });
  const shots = hits.flatMap((hit, index) => [hit, reply(index)]).slice(0, -1);

  const match = await Match.start(alice, bob, { game: { Battleship: options } });
  const reveal = await playBattleship(match, { options, placements, shots });

  await match.assertWon(reveal, 'creator', 'FleetSunk');
});
