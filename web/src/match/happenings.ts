// What has happened in a match between two looks at it.

import type { Seat, Variant } from '../chain/types';
import { isLowOnTime } from './clock';
import { drawOfferOf } from './facts';
import type { Snapshot } from './snapshot';

/** A page that catches up, as after a sleep, has only so many of the latest lines for news. */
const LATEST_LINES = 4;

/** `Played` holds an index into the history, and news of a draw the seat that offered it. */
export type Happening =
  | Variant<'Started' | 'LowTime' | 'Ended'>
  | Variant<'Played', number>
  | Variant<'DrawOffered' | 'DrawDeclined', Seat>;

/** `seat` is null for a spectator. */
export function happenings(before: Snapshot, now: Snapshot, seat: Seat | null): Happening[] {
  const became = (holds: (seen: Snapshot) => boolean) => holds(now) && !holds(before);
  const news: Happening[] = [];
  if (became(({ table }) => table !== null)) news.push({ type: 'Started', value: null });
  // The moves of an off-chain game that is long over may still arrive from storage.
  if (before.info.phase.type === 'Finished') return news;

  const [known, length] = [before.table?.history.length ?? 0, now.table?.history.length ?? 0];
  for (let index = Math.max(known, length - LATEST_LINES); index < length; index++)
    news.push({ type: 'Played', value: index });
  const [offered, offer] = [drawOfferOf(before), drawOfferOf(now)];
  const goesOn =
    now.info.phase.type === before.info.phase.type && now.table?.status?.type !== 'Over';
  if (offered && offer !== offered && goesOn) news.push({ type: 'DrawDeclined', value: offered });
  if (offer && offer !== offered) news.push({ type: 'DrawOffered', value: offer });
  if (seat && became(({ info }) => isLowOnTime(info, seat)))
    news.push({ type: 'LowTime', value: null });
  if (now.info.phase.type === 'Finished') news.push({ type: 'Ended', value: null });
  return news;
}
