// Seeing one transaction into a block, through busy blocks, a full pool and lost connections.

import { effect, signal } from '@preact/signals';
import { chips } from '../support/amounts';
import { Fault, hasCode } from '../support/fault';
import { tell } from '../support/notices';
import { ignore, sleep, unlessAborted } from '../support/tasks';
import { inOrder } from './calls';
import type { Chain } from './connection';
import { feeOf, spendable, within } from './funds';
import { dropped, expired, nonceTaken, offer, withdrawn } from './pool';
import { type Draft, lifetimeOf, lookalike, sign } from './signing';
import type { Bidding } from './tips';
import type { Block, Hex } from './types';

/** How long to wait for a block. While blocks come, a transaction is pursued until it expires. */
const PATIENCE_MS = 60_000;
const SLOW = 'No block has come for a minute. One may still take the transaction.';

/**
 * How long the pool is given to see the anchor. It is behind its node for a moment after any block,
 * and for a block or two after the node has caught up.
 */
const POOL_LAG_MS = 10_000;
const POOL_PAUSE_MS = 250;

/** Where a transaction is in the chain. */
export interface Place {
  block: Block;
  index: number;
}

/** A signed form of the transaction. */
interface Copy {
  bytes: Hex;
  tip: bigint;
  /**
   * `Unheard`: the pool may have it, but would not say if it let go.
   * `Early`: the pool had yet to see its anchor. It may have banned it, or hold it even so.
   * `Outranked`: the pool kept another transaction with its nonce, and signing again costs no prompt.
   */
  fate: 'Unheard' | 'Early' | 'Outranked' | 'Pooled' | 'Dropped';
}

export function nonceAt(chain: Chain, account: string, at: Block): Promise<number> {
  return chain.call('AccountNonceApi_account_nonce', [account], at);
}

/** All copies share one nonce, and it is given up only once the chain shows another's use of it. */
export class Delivery {
  private readonly copies: Copy[] = [];
  private readonly watches: (() => void)[] = [];
  private readonly poolNews = signal(0);
  private includedIn: Hex | null = null;
  /** The height of the chain when the tip was last set. */
  private bidAt = 0;
  /** The bidding's tip when the signer last signed, or refused to. */
  private answered = 0n;
  private sentBefore = false;
  /** Since when the pool has refused every copy as early. */
  private earlySince?: number;
  /** Since when there has been no new block to act on. */
  private waitingSince = 0;
  private withdrawal?: AbortSignal;

  constructor(
    private readonly chain: Chain,
    readonly draft: Draft,
    readonly bidding: Bidding,
    /** The height at which it was asked for, or a wallet last signed it. */
    private wantedAt: number,
  ) {}

  /**
   * Resolves once a best block has it. If a fork then loses that block, run it again. After
   * `withdrawal` it sends nothing more, and looks for the transaction one last time.
   */
  async run(withdrawal?: AbortSignal): Promise<Place> {
    this.withdrawal = withdrawal;
    this.includedIn = null;
    this.lostTouch();
    this.startWaiting();
    let wake = ignore;
    let lastHead = this.chain.head.peek();
    const unwatch = effect(() => {
      const { head, online } = this.chain;
      if (!online.value) this.lostTouch();
      if (head.value !== lastHead) this.waitingSince = Date.now();
      lastHead = head.value;
      void this.poolNews.value;
      wake();
    });
    withdrawal?.addEventListener('abort', () => wake());
    try {
      for (;;) {
        const news = new Promise<void>((resolve) => (wake = resolve));
        const isLast = withdrawal?.aborted;
        const place = await this.step().catch((error) => {
          if (!hasCode(error, 'Offline') || this.copies.length === 0) throw error;
        });
        if (place) return place;
        if (isLast) throw withdrawn();
        const waited = Date.now() - this.waitingSince;
        if (waited >= PATIENCE_MS) throw new Fault(SLOW, 'Slow');
        const timer = setTimeout(wake, Math.min(this.pauseAfter(waited), PATIENCE_MS - waited));
        await news;
        clearTimeout(timer);
      }
    } finally {
      unwatch();
      this.watches.splice(0).forEach((end) => end());
    }
  }

  /**
   * A pool that is behind its node may not yet count a tip that the last block has made count, and
   * won't say when it does. So an outranked copy is offered again, less and less often.
   */
  private pauseAfter(waited: number): number {
    return this.copies.at(-1)?.fate === 'Outranked' ? Math.max(POOL_PAUSE_MS, waited) : Infinity;
  }

  private startWaiting(): void {
    this.waitingSince = Date.now();
    this.bidAt = this.chain.head.peek().number;
  }

  private lostTouch(): void {
    this.earlySince = undefined;
    for (const copy of this.copies) if (copy.fate === 'Pooled') copy.fate = 'Unheard';
  }

  private async step(): Promise<Place | null> {
    const last = this.copies.at(-1);
    if (!last) return this.bid().then(() => null);
    const head = await this.chain.readHead();
    const place = await this.place(head);
    if (place || this.withdrawal?.aborted) return place;
    const newest = last.fate === 'Outranked' ? await this.renew(last) : last;
    if (!this.withdrawal?.aborted) await this.press(newest, head.number);
    return null;
  }

  /** Until the next block, the pool calls bytes that it has refused "already imported". */
  private async renew(outranked: Copy): Promise<Copy> {
    const tip = await this.affordable(outranked.tip);
    if (tip < outranked.tip) this.bidding.fallShort();
    const copy: Copy = { bytes: await sign(this.chain, this.draft, tip), tip, fate: 'Unheard' };
    this.copies.push(copy);
    return copy;
  }

  /** Does what the newest copy needs, given that no block up to `best` has one. */
  private async press(last: Copy, best: number): Promise<void> {
    const { bidding } = this;
    const { signer } = this.draft;
    if (last.fate === 'Early') {
      await sleep(POOL_PAUSE_MS);
      return this.bid();
    }
    if (last.fate === 'Dropped') {
      if (bidding.raise(signer, best)) return this.bid();
      if (signer.prompts && !this.isUnderbid(last)) throw dropped();
      // Outbid even at the cap: only a new block can make room.
      if (best > this.bidAt) await this.bid();
      return;
    }
    // If the pool takes it only now, it has missed no block for want of a tip.
    if (last.fate === 'Unheard' && (await this.send(last)))
      this.bidAt = this.chain.head.peek().number;
    const isDue = bidding.isLate(this.wantedAt, best) || bidding.isOverdue(best - this.bidAt);
    if (!isDue || this.earlySince !== undefined) return;
    if (!signer.prompts) await this.fillGap(last.tip);
    if (bidding.raise(signer, best) || this.isUnderbid(last)) await this.bid(last);
  }

  /** Whether the bidding's tip has still to be offered. A wallet is asked for each tip only once. */
  private isUnderbid(last: Copy): boolean {
    return (this.draft.signer.prompts ? this.answered : last.tip) < this.bidding.tip;
  }

  /**
   * Uses up earlier nonces whose transactions the pool has lost. Sending the call again with one of
   * them would let both copies through.
   */
  private async fillGap(tip: bigint): Promise<void> {
    const { chain, draft } = this;
    const unused = await chain.rpc<number>('system_accountNextIndex', draft.signer.address);
    for (let nonce = unused; nonce < draft.nonce; nonce++) {
      const filler = await sign(chain, { ...draft, call: inOrder([]), nonce }, tip);
      // A refusal means that the nonce has been used after all.
      await chain.rpc('author_submitExtrinsic', filler).catch(ignore);
    }
  }

  /** Where a copy has been included, if one has. Throws if none ever can be. */
  private async place(head: Block): Promise<Place | null> {
    const { chain } = this;
    const { signer, anchor, nonce } = this.draft;
    // The nonce alone would miss a transaction that empties its account.
    const announced = this.includedIn && (await this.search(this.includedIn, 1));
    if (announced) return announced;
    const [next, anchored] = await Promise.all([
      nonceAt(chain, signer.address, head),
      chain.hashOf(anchor.number),
    ]);
    if (anchored !== anchor.hash) throw expired();
    if (next <= nonce && head.number >= anchor.number + lifetimeOf(this.draft)) throw expired();
    if (next <= nonce) return null;
    const place = await this.search(head.hash, head.number - anchor.number);
    if (!place) throw nonceTaken();
    return place;
  }

  /** Looks for a copy in `count` blocks, from `hash` back. */
  private async search(hash: Hex, count: number): Promise<Place | null> {
    type Body = { block: { header: { parentHash: Hex; number: Hex }; extrinsics: Hex[] } };
    if (count <= 0) return null;
    const { header, extrinsics } = (await this.chain.rpc<Body>('chain_getBlock', hash)).block;
    const index = extrinsics.findIndex((held) => this.copies.some(({ bytes }) => bytes === held));
    if (index < 0) return this.search(header.parentHash, count - 1);
    return { block: { hash, number: Number(header.number) }, index };
  }

  /** Signs a copy with the current tip and sends it, unless that would not beat `standing`. */
  private async bid(standing?: Copy): Promise<void> {
    const { chain, draft, bidding, withdrawal } = this;
    const best = chain.head.peek().number;
    // A player may refuse a wallet's tip, so that is asked for only once a copy stands.
    if (!draft.signer.prompts && bidding.isLate(this.wantedAt, best))
      bidding.raise(draft.signer, best);
    const wanted = bidding.tip;
    const tip = await this.affordable(wanted);
    this.bidAt = chain.head.peek().number;
    if (withdrawal?.aborted) return;
    if (tip < wanted) bidding.fallShort();
    if (standing && tip <= standing.tip) return;
    if (draft.signer.prompts && this.copies.length > 0) {
      tell(
        `No block has your transaction yet, so your wallet asks for it again, with a tip of ${chips(tip)}. Only one of the two can take effect.`,
        'trouble',
      );
    }
    try {
      // A prompt may stay open for ever.
      const bytes = await unlessAborted(sign(chain, draft, tip), withdrawal);
      if (!bytes) return;
      const copy: Copy = { bytes, tip, fate: 'Unheard' };
      this.answered = wanted;
      if (draft.signer.prompts) {
        this.startWaiting();
        this.wantedAt = this.bidAt;
      }
      this.copies.push(copy);
      await this.send(copy);
    } catch (error) {
      // The standing copy is still good.
      if (!standing || !hasCode(error, 'NotSigned', 'NoFee')) throw error;
      this.answered = wanted;
      if (hasCode(error, 'NoFee')) bidding.fallShort();
      this.copies.splice(this.copies.indexOf(standing) + 1);
      if (draft.signer.prompts) this.startWaiting();
    }
  }

  private async affordable(tip: bigint): Promise<bigint> {
    const { chain, draft } = this;
    if (tip === 0n) return tip;
    const [funds, fee, reserve = 0n] = await Promise.all([
      spendable(chain, draft.signer.address),
      feeOf(chain, lookalike(chain, draft, tip)),
      draft.signer.reserve?.(),
    ]);
    // Fees rise while blocks are full.
    return within(funds - reserve - 2n * fee, tip);
  }

  /** Returns whether the pool took the copy as new. */
  private async send(copy: Copy): Promise<boolean> {
    const first = !this.sentBefore;
    const report = (change: () => unknown) => {
      change();
      this.poolNews.value++;
    };
    const drop = () => report(() => (copy.fate = 'Dropped'));
    const included = (block: Hex) => report(() => (this.includedIn = block));
    this.sentBefore = true;
    try {
      this.watches.push(await offer(this.chain, copy.bytes, { included, dropped: drop }));
      if (copy.fate === 'Unheard') copy.fate = 'Pooled';
      this.earlySince = undefined;
      return true;
    } catch (error) {
      // The pool can't tell an anchor that is to come from one that is gone. The chain will show.
      if (hasCode(error, 'Expired') && !this.draft.signer.prompts) {
        this.earlySince ??= Date.now();
        if (Date.now() - this.earlySince > POOL_LAG_MS) throw error;
        report(() => (copy.fate = 'Early'));
        return false;
      }
      this.earlySince = undefined;
      if (hasCode(error, 'Dropped')) drop();
      if (hasCode(error, 'NonceInPool') && !this.draft.signer.prompts) copy.fate = 'Outranked';
      if (first && hasCode(error, 'NonceTaken')) throw error;
      if (first && hasCode(error, 'NonceInPool') && !this.draft.signer.exclusive)
        throw nonceTaken();
      // What holds the nonce may be an earlier copy. The chain will show.
      if (!hasCode(error, 'Dropped', 'NonceTaken', 'NonceInPool', 'AlreadySent')) throw error;
      return false;
    }
  }
}
