import assert from 'node:assert/strict';
import type { Steps } from '.';
import { sendUnread } from '../../../e2e/src/chain';
import { FOOLS_MATE, playChess } from '../../../e2e/src/games/chess';
import { until } from '../../../e2e/src/wait';
import type { Network } from '../network';
import { withSpecVersion } from '../wasm';

const CODE_KEY = `0x${Buffer.from(':code').toString('hex')}`;

/** The runtime is upgraded in mid-match, and the match finishes. */
export function upgrade(network: Network): Steps {
  const { alice } = network.nodes;
  return {
    async upgradeInMidMatch() {
      const match = await network.start(['Eve', 'bob'], ['Ferdie', 'full']);
      await playChess(match, FOOLS_MATE, 2);

      const next = alice.runtimeVersion.specVersion.toNumber() + 1;
      const current = await alice.socket.send<string>('state_getStorage', [CODE_KEY]);
      const code = await withSpecVersion(Buffer.from(current.slice(2), 'hex'), next);
      const root = network.player(['Alice', 'alice']);
      const { sudo, system } = alice.tx;
      await root.send(sudo.sudo(system.authorizeUpgrade(alice.registry.hash(code))));
      // The library can't decode this block's events while it is changing its metadata.
      const apply = system.applyAuthorizedUpgrade(`0x${code.toString('hex')}`);
      await sendUnread(alice, await root.sign(apply));

      for (const [name, api] of Object.entries(network.nodes)) {
        await until(`${name} to run the new code`, () => api.runtimeVersion.specVersion.eqn(next));
      }
      await network.reconnect();
      const mate = await network.playOut(match, FOOLS_MATE);
      const { specVersion } = await network.nodes.full.rpc.state.getRuntimeVersion(mate.blockHash);
      assert.equal(specVersion.toNumber(), next);
    },
  };
}
