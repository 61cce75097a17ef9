import type { Seat } from '../chain/types';
import { owes } from './facts';
import type { Snapshot } from './snapshot';

const CHOICES = ['Commit', 'Guess', 'Fire', 'Play', 'Mark'];

/** Whether the match waits for a decision of `seat`'s, as opposed to a chore or the opponent. */
export function awaits({ info, table }: Snapshot, seat: Seat): boolean {
  if (info.phase.type === 'Negotiating' || info.phase.type === 'Paying')
    return owes(info.timing.owed, seat);
  const legal = table?.legal[seat];
  return legal !== undefined && (legal.type === 'Chess' || CHOICES.includes(legal.value.type));
}
