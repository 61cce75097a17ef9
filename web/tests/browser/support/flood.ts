import { expect } from '@playwright/test';
import type { BlockWeights } from '@polkadot/types/interfaces';
import { devAccount } from '../../../src/accounts/dev';
import { type Call, call, extrinsicOf } from '../../../src/chain/calls';
import type { Chain } from '../../../src/chain/connection';
import { sign } from '../../../src/chain/signing';
import { chipDigits, parseChips } from '../../../src/support/amounts';
import { Author, makes } from './author';
import { POOL_LIMIT } from './programs';

export const REMARK = call('system.remark', '0x');

/** Crowds the pool and the blocks of a node that is sealed by hand. */
export class Flood {
  private readonly author: Author;

  constructor(private readonly chain: Chain) {
    this.author = new Author(chain);
  }

  /** Puts a transaction in the pool, and never sends it again. */
  async send(name: string, what: Call, tip: bigint, nonce?: number): Promise<void> {
    const { chain } = this;
    const signer = devAccount(name);
    nonce ??= await chain.rpc<number>('system_accountNextIndex', signer.address);
    const draft = { signer, call: what, anchor: await chain.readHead(), nonce };
    await chain.rpc('author_submitExtrinsic', await sign(chain, draft, tip));
  }

  async fillPool(): Promise<void> {
    while ((await this.author.pool()).length < POOL_LIMIT) await this.send('Ferdie', REMARK, 0n);
  }

  /** Seals a block of which root, who alone may declare a weight, takes all but room for `spared`. */
  async takeBlock(spared?: Call): Promise<void> {
    const { chain } = this;
    const { normal } = (chain.api.consts.system?.blockWeights as BlockWeights).perClass;
    const declaring = (proofSize: bigint) =>
      call('sudo.sudoUncheckedWeight', extrinsicOf(chain, REMARK), { refTime: 0, proofSize });
    const room = spared ? await this.proofSizeOf(spared) : 0n;
    const half = (normal.maxTotal.unwrap().proofSize.toBigInt() - room) / 2n;
    const declared = half - (await this.proofSizeOf(declaring(0n))) - 1_000n;
    for (let halves = 0; halves < 2; halves++)
      await this.send('Alice', declaring(declared), parseChips('100'));
    await this.author.seal(true);
  }

  /** Takes a block for each of `tips`, once the pool's copies of `method` offer that, as in `0, 1`. */
  async keepOut(method: string, tips: string[]): Promise<void> {
    for (const tip of tips) {
      await expect.poll(() => this.tipsFor(method)).toBe(tip);
      await this.takeBlock();
    }
  }

  private async tipsFor(method: string): Promise<string> {
    const copies = (await this.author.pool()).filter((transaction) => makes(transaction, method));
    const tips = copies.map(({ tip }) => chipDigits(tip.toBigInt()));
    return tips.sort((one, next) => Number(one) - Number(next)).join(', ');
  }

  private async proofSizeOf(what: Call): Promise<bigint> {
    const { weight } = await extrinsicOf(this.chain, what).paymentInfo(devAccount('Alice').address);
    return weight.proofSize.toBigInt();
  }
}
