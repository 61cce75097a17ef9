import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Steps } from '.';
import { binary } from '../../../e2e/src/binaries';
import { finalisedHash } from '../../../e2e/src/chain';
import { FOOLS_MATE, playChess } from '../../../e2e/src/games/chess';
import { startNode } from '../../../e2e/src/node';
import type { Network } from '../network';

/** A new node syncs from genesis, exports a finished match, and follows one that is under way. */
export function sync(network: Network): Steps {
  return {
    async exportFromNewNode() {
      const [finished, ongoing] = await Promise.all([
        network.start(['Bob', 'alice'], ['Dave', 'bob']),
        network.start(['Eve', 'charlie'], ['Ferdie', 'full']),
      ]);
      const [mate] = await Promise.all([
        network.playOut(finished, FOOLS_MATE),
        playChess(ongoing, FOOLS_MATE, 3),
      ]);

      const newcomer = await startNode(['--chain', network.info.chainSpecPath]);
      try {
        const { api } = newcomer;
        assert.equal(await finalisedHash(api, await mate.blockNumber()), mate.blockHash);
        const args = ['export', String(finished.id), '--url', newcomer.url];
        const { stdout: pgn } = await promisify(execFile)(binary('parlour'), args);
        assert.match(pgn, /1\. ?f3 e5 2\. ?g4 Qh4#.*0-1/s);

        const last = await network.playOut(ongoing, FOOLS_MATE);
        assert.equal(await finalisedHash(api, await last.blockNumber()), last.blockHash);
      } finally {
        await newcomer.stop();
      }
    },
  };
}
