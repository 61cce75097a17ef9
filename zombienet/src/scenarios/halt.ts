import assert from 'node:assert/strict';
import type { Steps } from '.';
import { bestNumber } from '../../../e2e/src/chain';
import { FOOLS_MATE } from '../../../e2e/src/games/chess';
import type { Match } from '../../../e2e/src/match';
import { until } from '../../../e2e/src/wait';
import type { Network } from '../network';

/** In blocks, which take a second each while the chain runs. */
const LIMIT = 40;

/** The whole chain halts for longer than a clock: nobody has lost on time when it resumes. */
export function halt(network: Network): Steps {
  const { full } = network.nodes;
  let match: Match;
  return {
    async begin() {
      const clock = { PerMove: { limit: LIMIT } };
      match = await network.start(['Bob', 'full'], ['Charlie', 'alice'], { game: 'Chess', clock });
    },

    async outlastTheClock() {
      let last = { block: -1, seen: 0 };
      await until('the chain to have stood still for longer than the clock', async () => {
        const block = await bestNumber(full);
        if (block !== last.block) last = { block, seen: Date.now() };
        return Date.now() - last.seen > (LIMIT + 1) * 1000;
      });
    },

    async finish() {
      const { challenger } = match.players;
      const claim = challenger.submit(match.transaction('challenger', 'claimTimeout'));
      await claim.included;
      await network.playOut(match, FOOLS_MATE);
      assert.equal((await claim.finalised).refusal, 'games.DeadlineNotPassed');
    },
  };
}
