// What waits for finality. A secret shown in answer to a block that is then lost stays shown, and the
// opponent may choose again knowing it.

import type { MatchInfo } from '../chain/types';
import { of, windowOf } from '../match/facts';
import type { Situation } from './situation';

/** Finality is keeping up while it is at most this many blocks behind. */
const USUAL_LAG = 5;
/** The blocks that are always left for a transaction to arrive. */
const LAST_BLOCKS = 3;

/** Whether a whole secret may be shown: a share of the toss, a code or a fleet. */
export function mayOpen({ seen, seat, finalized }: Situation): boolean {
  const { since, block, clock, timeLeft } = seen.info.timing;
  const spent = block - since;
  // Until an AFK check starts, the time is taken to be the check's window.
  const left = of(timeLeft, seat) ?? windowOf(clock) - spent;
  return finalized >= since || left <= Math.max(spent, LAST_BLOCKS);
}

/** Whether one feedback, or the answer to one shot, may be given. */
export function mayAnswer(now: Situation): boolean {
  return now.seen.info.timing.block - now.finalized <= USUAL_LAG || mayOpen(now);
}

/**
 * Whether no fork can bring a match back. If it is gone, `missedAt` is the first block in which it
 * was found missing.
 */
export function isEndingTrusted(
  info: MatchInfo | null,
  missedAt: number,
  finalized: number,
): boolean {
  if (!info) return finalized >= missedAt;
  return info.phase.type === 'Finished' && finalized >= info.phase.value.ended;
}
