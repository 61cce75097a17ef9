// Which seeks the chain pairs.

import { toJson } from '../chain/plain';
import type { RatingRange, Seek, SeekTerms } from '../chain/seeks';

export const FIRST_RATING = 1_500;
/** For pairing, a rating outside these bounds counts as the nearer one. */
const RATINGS: RatingRange = { min: 600, max: 3_000 };

export function termsKey({ game, clock, stake, offChain }: SeekTerms): string {
  return toJson([game, clock, stake, offChain]);
}

export function sameTerms(one: SeekTerms, other: SeekTerms): boolean {
  return termsKey(one) === termsKey(other);
}

function bounded(rating: number): number {
  return Math.min(Math.max(rating, RATINGS.min), RATINGS.max);
}

/** The ratings within `reach` of one's own. Null stands for any. */
export function rangeAround(rating: number, reach: number | null): RatingRange | null {
  return reach === null ? null : { min: bounded(rating) - reach, max: bounded(rating) + reach };
}

export function reachOf(ratings: RatingRange | null): number | null {
  return ratings && (ratings.max - ratings.min) / 2;
}

function admits(ratings: RatingRange | null, rating: number): boolean {
  return !ratings || (ratings.min <= bounded(rating) && bounded(rating) <= ratings.max);
}

/** Whether a player who seeks the same terms, with this rating and reach, would be paired. */
export function wouldPair(seek: Seek, rating: number, reach: number | null): boolean {
  return admits(seek.ratings, rating) && admits(rangeAround(rating, reach), seek.rating);
}

/** The longest-waiting seek on each set of terms, which is the one that a newcomer meets. */
export function firstInLine(seeks: Seek[]): Seek[] {
  const first = new Map<string, Seek>();
  for (const seek of [...seeks].sort((one, other) => one.id - other.id))
    if (!first.has(termsKey(seek.terms))) first.set(termsKey(seek.terms), seek);
  return [...first.values()];
}
