import { Player, type Transaction } from '../../e2e/src/player';

/**
 * A player who can also sign for the runtime that `withSpecVersion` makes. That code still checks
 * signatures against the version it was compiled with, which is the one in its metadata.
 */
export class NetworkPlayer extends Player {
  override async sign(transaction: Transaction): Promise<Transaction> {
    const { api } = this;
    const compiled = api.consts.system.version as unknown as typeof api.runtimeVersion;
    if (compiled.specVersion.eq(api.runtimeVersion.specVersion)) return super.sign(transaction);
    transaction.sign(this.pair, {
      nonce: await api.rpc.system.accountNextIndex(this.address),
      genesisHash: api.genesisHash,
      blockHash: api.genesisHash,
      runtimeVersion: compiled,
    });
    return transaction;
  }
}
