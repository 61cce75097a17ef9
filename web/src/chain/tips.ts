// What a transaction offers, to get into a block before its deadline. The figures are those of
// client/src/tip.rs.

import type { Account } from '../accounts/account';
import { of, payerOf, stakeOf } from '../match/facts';
import type { MatchInfo, Seat } from './types';

/** The blocks that a transaction misses before it is first tipped. */
const BLOCKS_UNTIPPED = 2;
/** With no more blocks than this before a deadline, there is no time to rise step by step. */
const LAST_BLOCKS = 2;
/** 0.001 CHIP. */
const LEAST_CAP = 1_000_000_000n;
/** Each tip is the cap divided by one of these. */
const DIVISORS = [1_000n, 100n, 10n, 1n];

const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** The most that one transaction tips, in a match for `stake`. */
export function tipCap(stake: bigint): bigint {
  return greater(stake / 100n, LEAST_CAP);
}

/** The free balance that makes a flood which drains it cost more than the match pays. */
export function tipReserve(stake: bigint): bigint {
  return 30n * tipCap(stake);
}

interface Deadline {
  /** The last block in which a transaction is in time. */
  last: number;
  /** The most that it is worth to meet it. */
  cap: bigint;
}

/** The rising tip of one transaction. */
export class Bidding {
  tip = 0n;
  private readonly backers: ((tip: bigint) => void)[] = [];

  private constructor(
    private cap: bigint,
    /** Its own, and those of whatever waits behind it. */
    private readonly deadlines: Deadline[],
  ) {}

  /** For a transaction on which no stake depends. */
  static least(): Bidding {
    return new Bidding(LEAST_CAP, []);
  }

  /** For one that is far from its deadline. */
  static forStake(stake: bigint): Bidding {
    return new Bidding(tipCap(stake), []);
  }

  /**
   * Until `seat` has paid, the opponent could name any stake. From then on they can start the match
   * while this transaction waits, and a move would queue behind it.
   */
  static of(info: MatchInfo, seat: Seat | null, entryFee?: bigint): Bidding {
    const { phase, timing } = info;
    const hasPaid = seat !== null && payerOf(info) === seat;
    const atRisk = hasPaid || phase.type === 'Toss' || phase.type === 'Playing';
    const left = timing.windowLeft ?? (seat && of(timing.timeLeft, seat));
    const cap = tipCap(entryFee ?? (atRisk ? stakeOf(info) : 0n));
    return new Bidding(cap, left === null ? [] : [{ last: timing.block + left, cap }]);
  }

  /** Bids as hard as a later transaction of the same account would, since that can't pass this one. */
  makeWayFor(later: Bidding): void {
    this.cap = greater(this.cap, later.cap);
    this.deadlines.push(...later.deadlines);
    this.backers.push(...later.backers);
  }

  /** `backer` hears of each tip that the signer can't afford. */
  backWith(backer: (tip: bigint) => void): void {
    this.backers.push(backer);
  }

  fallShort(): void {
    for (const backer of this.backers) backer(this.tip);
  }

  /** The bidding of another account, which takes over at `tip`. */
  takenOver({ prompts }: Pick<Account, 'prompts'>, tip: bigint): Bidding {
    const bidding = new Bidding(this.cap, [...this.deadlines]);
    bidding.tip = tip > this.cap || (prompts && tip > 0n) ? this.cap : tip;
    return bidding;
  }

  /** Whether a tip that has missed so many blocks is to rise. */
  isOverdue(missed: number): boolean {
    return missed >= (this.tip > 0n ? 1 : BLOCKS_UNTIPPED);
  }

  /** Whether a transaction that has waited from the height `since`, in the pool or not, is due a cap. */
  isLate(since: number, best: number): boolean {
    return best > since && this.tip < this.pressingCap(best);
  }

  /** Returns false at the cap. Each raise costs a wallet a prompt, so it goes there in one. */
  raise({ prompts }: Pick<Account, 'prompts'>, best: number): boolean {
    const steps = prompts ? [this.cap] : DIVISORS.map((divisor) => this.cap / divisor);
    const next = steps.find((step) => step > this.tip);
    if (next === undefined) return false;
    this.tip = greater(next, this.pressingCap(best));
    return true;
  }

  /** Whether a transaction that is first sent at the height `best` has time for every tip, step by step. */
  canBeginAt(best: number): boolean {
    const needed = BLOCKS_UNTIPPED + DIVISORS.length + LAST_BLOCKS;
    return this.deadlines.every(({ last }) => last - best >= needed);
  }

  /** The highest cap of the deadlines that are close, or zero. */
  private pressingCap(best: number): bigint {
    const close = this.deadlines.filter(({ last }) => best < last && last - best <= LAST_BLOCKS);
    return close.map(({ cap }) => cap).reduce(greater, 0n);
  }
}
