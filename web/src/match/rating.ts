// Which matches are rated, as docs/ratings.md has it, and what one did to the ratings.

import type { Chain } from '../chain/connection';
import { eventsAt, named } from '../chain/events';
import type { MatchInfo } from '../chain/types';

export interface RatingChange {
  player: string;
  before: number;
  after: number;
}

/** A match that is still to end counts as rated: it will be once both players have acted. */
export function isRated({ phase }: MatchInfo): boolean {
  if (phase.type !== 'Finished') return true;
  const { play, outcome } = phase.value;
  if (!play || outcome.verdict.type === 'Refund') return false;
  return play.acted.creator && play.acted.challenger;
}

/** Only the events of the block that ended a match hold these. Throws once the node has pruned it. */
export async function ratingChanges(
  chain: Chain,
  id: number,
  ended: number,
): Promise<RatingChange[]> {
  const hash = await chain.hashOf(ended);
  const events = hash ? await eventsAt(chain, hash) : [];
  return named<RatingChange & { id: number }>(events, 'players.Rated').filter(
    (change) => change.id === id,
  );
}
