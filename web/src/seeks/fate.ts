// What has become of a seek, and what it needs. It is known by its play key, which no fork changes.

import { MATCH_PAGE, matchesOf } from '../chain/queries';
import { type Seek, seeksOf } from '../chain/seeks';
import type { Block, MatchInfo } from '../chain/types';
import { playerAt, seatOf, windowOf } from '../match/facts';
import type { User } from '../match/play-key';

/** The blocks for which a seek binds on the fastest clocks. */
const LEAST_WINDOW = 300;

/** One account's seeks and unfinished matches, as one block has them. */
export interface Sight {
  at: Block;
  seeks: Seek[];
  matches: MatchInfo[];
}

export async function sightAt({ chain, account }: User, at: Block): Promise<Sight> {
  const [seeks, { items }] = await Promise.all([
    seeksOf(chain, account.address, at),
    matchesOf(chain, account.address, 'Live', MATCH_PAGE, at),
  ]);
  return { at, seeks, matches: items };
}

export function seekWithKey(key: string, seeks: Seek[]): Seek | undefined {
  return seeks.find(({ playKey }) => playKey === key);
}

/** An opponent can name any key as theirs, so only the account's own seat counts. */
export function matchWithKey(
  key: string,
  account: string,
  matches: MatchInfo[],
): MatchInfo | undefined {
  return matches.find((info) => {
    const seat = seatOf(info, account);
    return seat && playerAt(info, seat)?.playKey === key;
  });
}

/** The call that a standing seek is due. Half of its time is left for a renewal to arrive. */
export function dueFor(seek: Seek, wanted: boolean): 'Withdraw' | 'Renew' | null {
  // One that has lapsed is past renewing, and a busy chain may be slow to refund it.
  if (!wanted || seek.blocksLeft === 0) return 'Withdraw';
  const window = Math.max(LEAST_WINDOW, windowOf(seek.terms.clock));
  return 2 * seek.blocksLeft <= window ? 'Renew' : null;
}
