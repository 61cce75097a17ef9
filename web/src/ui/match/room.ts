import type { MatchInfo, Seat } from '../../chain/types';
import { accountAt } from '../../match/facts';
import type { Seated } from '../../match/moves';
import type { Snapshot } from '../../match/snapshot';
import { nameOf } from '../players/profiles';

/** What every part of a match's page is given. */
export interface RoomProps {
  seen: Snapshot;
  /** Null for a spectator. */
  me: Seated | null;
}

export interface SeatedProps {
  seen: Snapshot;
  me: Seated;
}

export function nameAt(info: MatchInfo, seat: Seat): string {
  const account = accountAt(info, seat);
  return account ? nameOf(account) : 'The challenger';
}

/** Names each player to the user at `own`, who is “You”. */
export function whoFor(info: MatchInfo, own: Seat | null | undefined): (seat: Seat) => string {
  return (seat) => (seat === own ? 'You' : nameAt(info, seat));
}
