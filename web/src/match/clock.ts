import type { MatchInfo, Seat } from '../chain/types';
import { isOffChain, of } from './facts';

const LOW_BLOCKS = 20;

/** What a player's clock shows: their time running out, or what they will have when it next runs. */
export function blocksOnClock(info: MatchInfo, seat: Seat): number | null {
  const { timeLeft, bank, windowLeft } = info.timing;
  if (info.phase.type === 'Finished' || isOffChain(info)) return null;
  const running = of(timeLeft, seat);
  if (running !== null) return running - (windowLeft ?? 0);
  if (bank) return of(bank, seat);
  return info.clock.type === 'PerMove' ? info.clock.value.limit : null;
}

export function isLowOnTime(info: MatchInfo, seat: Seat): boolean {
  return (blocksOnClock(info, seat) ?? Infinity) <= LOW_BLOCKS;
}
