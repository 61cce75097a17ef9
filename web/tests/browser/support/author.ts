import { expect } from '@playwright/test';
import type { Extrinsic } from '@polkadot/types/interfaces';
import type { Chain } from '../../../src/chain/connection';
import type { Hex } from '../../../src/chain/types';
import { sleep } from '../../../src/support/tasks';

const BLOCK_MS = 250;

/** Makes the blocks of a node with `--sealing manual`, and meddles with its pool. */
export class Author {
  constructor(private readonly chain: Chain) {}

  /** On a parent other than the best block, the block is empty. */
  async seal(finalize: boolean, parent: Hex | null = null): Promise<Hex> {
    return (await this.chain.rpc<{ hash: Hex }>('engine_createBlock', true, finalize, parent)).hash;
  }

  /** Keeps making final blocks until `task` is done. */
  async during<T>(task: () => Promise<T>): Promise<T> {
    let done = false;
    const result = task().finally(() => (done = true));
    const sealing = async () => {
      for (await sleep(BLOCK_MS); !done; await sleep(BLOCK_MS)) await this.seal(true);
    };
    return (await Promise.all([result, sealing()]))[0];
  }

  /** Replaces the last `depth` blocks with a longer branch of empty ones. */
  async fork(depth: number): Promise<void> {
    const { number } = await this.chain.readHead();
    let tip = await this.chain.hashOf(number - depth);
    for (let block = 0; block <= depth; block++) tip = await this.seal(false, tip);
    expect((await this.chain.readHead()).hash, 'the new branch is the best').toBe(tip);
  }

  async pool(): Promise<Extrinsic[]> {
    const pending = await this.chain.rpc<Hex[]>('author_pendingExtrinsics');
    return pending.map((bytes) => this.chain.api.registry.createType('Extrinsic', bytes));
  }

  /** Waits until the pool has a transaction that makes the call `method`, alone or in a batch. */
  async awaited(method: string): Promise<Extrinsic> {
    for (; ; await sleep(50)) {
      const found = (await this.pool()).find((transaction) => makes(transaction, method));
      if (found) return found;
    }
  }

  async drop(transaction: Extrinsic): Promise<void> {
    await this.chain.rpc('author_removeExtrinsic', [{ hash: transaction.hash.toHex() }]);
  }
}

export function makes(transaction: Extrinsic, method: string): boolean {
  return JSON.stringify(transaction.method.toHuman()).includes(`"method":"${method}"`);
}
