import assert from 'node:assert/strict';
import type { Steps } from '.';
import { json } from '../../../e2e/src/chain';
import { FOOLS_MATE, playChess } from '../../../e2e/src/games/chess';
import type { Match } from '../../../e2e/src/match';
import { until } from '../../../e2e/src/wait';
import type { Network } from '../network';

/**
 * Charlie rotates his keys, and root drops Dave. Three validators must all vote, so each block that
 * is finalised afterwards shows that Charlie's node uses its new key.
 */
export function validators(network: Network): Steps {
  const root = network.player(['Alice', 'full']);
  const charlie = network.player(['Charlie', 'charlie']);
  const chosen = [root, network.player(['Bob', 'bob']), charlie].map(({ address }) => address);
  let match: Match;
  let keys: string;
  return {
    async chooseNewSet() {
      const owner = charlie.api.createType('AccountId', charlie.address).toHex();
      type Rotated = { keys: string; proof: string };
      const rotated = await charlie.api.socket.send<Rotated>('author_rotateKeysWithOwner', [owner]);
      keys = rotated.keys;
      const choice = root.api.tx.sudo.sudo(root.api.tx.validators.setValidators(chosen));
      const [, chose] = await Promise.all([
        charlie.send(charlie.api.tx.session.setKeys(keys, rotated.proof)),
        root.send(choice),
      ]);
      assert.deepEqual(chose.event('validators.ValidatorsChosen'), { validators: chosen });

      match = await network.start(['House/chess', 'charlie'], ['House/go', 'dave']);
      await playChess(match, FOOLS_MATE, 2);
    },

    async finishUnderNewSet() {
      const { full } = network.nodes;
      const [aura, grandpa] = [keys.slice(2, 66), keys.slice(66)];
      await until('the new keys to finalise blocks', async () => {
        const state = await full.at(await full.rpc.chain.getFinalizedHead());
        const voters = (await state.query.grandpa.authorities()).toHex();
        return (
          voters.includes(grandpa) &&
          (await json<unknown[]>(state.query.grandpa.authorities())).length === 3
        );
      });
      assert.deepEqual(await json(full.query.session.validators()), chosen);
      assert.ok((await full.query.aura.authorities()).toHex().includes(aura));

      const authored = (): Promise<number> =>
        network.metric('charlie', 'substrate_proposer_block_constructed_count');
      const before = await authored();
      await network.playOut(match, FOOLS_MATE);
      await until('Charlie to author with his new key', async () => (await authored()) > before);
    },
  };
}
