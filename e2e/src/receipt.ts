import type { ApiPromise } from '@polkadot/api';
import type { DispatchError } from '@polkadot/types/interfaces';
import type { ISubmittableResult } from '@polkadot/types/types';
import assert from 'node:assert/strict';
import type { State } from './chain';

/** What a transaction did in the block that holds it. */
export class Receipt {
  readonly blockHash: string;

  constructor(
    private readonly api: ApiPromise,
    private readonly result: ISubmittableResult,
  ) {
    const { status } = result;
    this.blockHash = (status.isFinalized ? status.asFinalized : status.asInBlock).toHex();
  }

  /** The fields of each event with this name, such as `games.Played`, as JSON. */
  events<Fields = Record<string, unknown>>(name: string): Fields[] {
    const [section, method] = name.split('.');
    return this.result.filterRecords(section, method).map(({ event }) => {
      const fields = event.data.map((value, index) => [event.data.names?.[index], value.toJSON()]);
      return Object.fromEntries(fields);
    });
  }

  /** The fields of the only event with this name. */
  event<Fields = Record<string, unknown>>(name: string): Fields {
    const found = this.events<Fields>(name);
    assert.equal(found.length, 1, `the transaction should emit ${name} once`);
    return found[0];
  }

  get fee(): bigint {
    const paid = this.events<{ actualFee: number }>('transactionPayment.TransactionFeePaid');
    return BigInt(paid[0]?.actualFee ?? 0);
  }

  /** The time that the transaction was charged for, after any refund. */
  get weight(): number {
    type Success = { dispatchInfo: { weight: { refTime: number } } };
    return this.event<Success>('system.ExtrinsicSuccess').dispatchInfo.weight.refTime;
  }

  /** The error's name, such as `games.IllegalMove`, if the call was refused. */
  get refusal(): string | undefined {
    const error: DispatchError | undefined = this.result.dispatchError;
    if (!error?.isModule) return error?.toString();
    const { section, name } = this.api.registry.findMetaError(error.asModule);
    return `${section}.${name}`;
  }

  async blockNumber(): Promise<number> {
    return (await this.api.rpc.chain.getHeader(this.blockHash)).number.toNumber();
  }

  /** The state that the transaction's block left. */
  state(): Promise<State> {
    return this.api.at(this.blockHash);
  }
}
