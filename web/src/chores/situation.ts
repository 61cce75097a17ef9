import type { Point } from '../chain/games';
import type { Seat } from '../chain/types';
import { of, windowOf } from '../match/facts';
import type { Snapshot } from '../match/snapshot';
import type { Transcript } from '../offchain/transcript';
import type { Secrets } from '../secrets/format';

/** All that decides a player's next chore. Chores follow from the state alone, so any can be redone. */
export interface Situation {
  seen: Snapshot;
  seat: Seat;
  secrets: Secrets;
  finalized: number;
  /** The shot that the user has chosen ahead. */
  aim: Point | null;
  transcript: Transcript | null;
  /** The seconds since the transcript last grew. */
  silence: number;
}

/**
 * A secret shown in answer to a block that is then reverted stays shown. So wait until the step is
 * final, but never for more than half of the time.
 */
export function mayDisclose({ seen, seat, finalized }: Situation): boolean {
  const { since, block, clock, timeLeft } = seen.info.timing;
  const spent = block - since;
  return finalized >= since || spent >= (of(timeLeft, seat) ?? windowOf(clock) - spent);
}
