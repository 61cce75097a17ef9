import assert from 'node:assert/strict';
import type { Steps } from '.';
import { bestNumber, finalisedNumber } from '../../../e2e/src/chain';
import { FOOLS_MATE, playChess } from '../../../e2e/src/games/chess';
import type { Match } from '../../../e2e/src/match';
import type { Progress } from '../../../e2e/src/player';
import { until } from '../../../e2e/src/wait';
import type { Network } from '../network';

/** Several times what finality needs when all is well. */
const STALLED_BLOCKS = 8;

/** Two validators are paused: finality stops, then resumes with no move lost or applied twice. */
export function pause(network: Network): Steps {
  const { alice } = network.nodes;
  let match: Match;
  let move: Progress;
  let repeat: Progress;

  function sendSecondMove(): Progress {
    const { from, to } = FOOLS_MATE[1];
    const transaction = match.transaction('challenger', 'chessMove', 1, from, to, null);
    return match.players.challenger.submit(transaction);
  }

  return {
    async begin() {
      match = await network.start(['Bob', 'bob'], ['Charlie', 'alice']);
      await playChess(match, FOOLS_MATE, 1);
    },

    async playWithoutFinality() {
      move = sendSecondMove();
      const block = await (await move.included).blockNumber();
      // A player who sees no finality is likely to try again.
      repeat = sendSecondMove();
      await repeat.included;

      await until('more blocks', async () => (await bestNumber(alice)) >= block + STALLED_BLOCKS);
      assert.ok((await finalisedNumber(alice)) < block, 'two of four should finalise nothing');
    },

    async finish() {
      assert.equal((await move.finalised).refusal, undefined);
      assert.equal((await repeat.finalised).refusal, 'games.StaleTurn');
      match.turn = 2;
      await network.playOut(match, FOOLS_MATE);
    },
  };
}
