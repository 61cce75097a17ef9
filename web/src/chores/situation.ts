import type { Point } from '../chain/games';
import type { Seat } from '../chain/types';
import type { Snapshot } from '../match/snapshot';
import type { Transcript } from '../offchain/transcript';
import type { Secrets } from '../secrets/format';
import type { Notes } from '../secrets/vault';

/** All that decides a player's next chore. No event is among it, so any chore can be redone. */
export interface Situation {
  seen: Snapshot;
  seat: Seat;
  secrets: Secrets;
  notes: Omit<Notes, 'closed'>;
  finalized: number;
  /** The shot that the user has chosen ahead. */
  aim: Point | null;
  transcript: Transcript | null;
  /** The seconds since the turn last passed off chain, or since the game ended. */
  silence: number;
}
