import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import type { Steps } from '.';
import { finalisedHash } from '../../../e2e/src/chain';
import { FOOLS_MATE, playChess } from '../../../e2e/src/games/chess';
import type { Match } from '../../../e2e/src/match';
import type { Receipt } from '../../../e2e/src/receipt';
import { until } from '../../../e2e/src/wait';
import type { Network } from '../network';
import { holdFile } from '../zombienet';

/** One validator is killed: play and finality go on. It restarts and catches up. */
export function kill(network: Network): Steps {
  const { dave } = network.nodes;
  const hold = holdFile(network.info.tmpDir);
  let match: Match;
  let missed: Receipt;
  return {
    async begin() {
      match = await network.start(['Bob', 'alice'], ['Charlie', 'full']);
      await playChess(match, FOOLS_MATE, 1);
      writeFileSync(hold, '');
    },

    async playWithoutDave() {
      await until("Dave's node to be gone", () => !dave.isConnected);
      missed = await playChess(match, FOOLS_MATE, 3);
      await match.assertStakesHeld(missed);
      assert.ok(!dave.isConnected, 'both moves should be final before the node is back');
    },

    async finishAfterRestart() {
      rmSync(hold);
      await until("Dave's node to be back", () => dave.isConnected);
      assert.equal(await finalisedHash(dave, await missed.blockNumber()), missed.blockHash);
      await until('Dave to author a block again', async () => {
        return (await network.metric('dave', 'substrate_proposer_block_constructed_count')) > 0;
      });
      await network.playOut(match, FOOLS_MATE);
    },
  };
}
