import assert from 'node:assert/strict';
import type { Steps } from '.';
import { finalisedNumber } from '../../../e2e/src/chain';
import type { Placement } from '../../../e2e/src/commitments';
import { playBattleship } from '../../../e2e/src/games/battleship';
import { FOOLS_MATE } from '../../../e2e/src/games/chess';
import { NINE_BY_NINE, playGo } from '../../../e2e/src/games/go';
import { playRound, TWO_ROUNDS } from '../../../e2e/src/games/mastermind';
import { NODES, type Network } from '../network';

async function chess(network: Network): Promise<void> {
  await network.playOut(await network.start(['Bob', 'alice'], ['Charlie', 'bob']), FOOLS_MATE);
}

async function go(network: Network): Promise<void> {
  const match = await network.start(['Dave', 'bob'], ['Eve', 'charlie'], { game: NINE_BY_NINE });
  await network.assertWon(match, await playGo(match, ['E5', 'A1'], ['A1']), 'creator', 'Score');
}

async function mastermind(network: Network): Promise<void> {
  const game = { Mastermind: { ...TWO_ROUNDS, strict: true } };
  const match = await network.start(['Ferdie', 'charlie'], ['House/mastermind', 'dave'], { game });
  await playRound(match, 0, { code: [3, 3, 1, 0], misses: [] });
  const misses = [{ guess: [4, 4, 4, 2], exact: 1, misplaced: 1 }];
  const reveal = await playRound(match, 1, { code: [4, 2, 0, 5], misses });
  await network.assertWon(match, reveal, 'challenger', 'Score');
}

async function battleship(network: Network): Promise<void> {
  const options = { side: 5, ships: [2] };
  const game = { Battleship: options };
  const match = await network.start(['House/go', 'dave'], ['House/battleship', 'full'], { game });
  const corner: Placement[] = [{ start: { column: 0, row: 0 }, heading: 'Across' }];
  const reveal = await playBattleship(match, {
    options,
    placements: { creator: corner, challenger: corner },
    shots: [0, 4, 1].map((column) => ({ column, row: 0 })),
  });
  await network.assertWon(match, reveal, 'creator', 'FleetSunk');
}

/** Players on different nodes finish each game, all nodes agree, and their metrics show it. */
export function games(network: Network): Steps {
  return {
    async finishAllFour() {
      const before = await finalisedNumber(network.nodes.full);
      await Promise.all([chess, go, mastermind, battleship].map((play) => play(network)));
      for (const node of NODES) {
        const reported = await network.metric(node, 'substrate_block_height{status="finalized"');
        assert.ok(reported > before, `${node} reports block ${reported} as its last final one`);
      }
    },
  };
}
