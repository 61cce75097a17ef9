// Games to watch. The chain lists none, but it does list each account's unfinished matches.

import type { Chain } from '../chain/connection';
import { matchInfo, someLiveMatchIds } from '../chain/queries';
import type { MatchInfo } from '../chain/types';

const ACCOUNTS_READ = 200;
export const MATCHES_READ = 12;

/**
 * The matches most worth reading, newest first. One that is on two accounts' lists has both players.
 * One that is on a single list has no opponent yet, unless some accounts were left unread.
 */
export function candidates(lists: number[][], complete: boolean, own: number[]): number[] {
  const players = new Map<number, number>();
  for (const id of lists.flat()) players.set(id, (players.get(id) ?? 0) + 1);
  return [...players]
    .filter(([id, count]) => (count > 1 || !complete) && !own.includes(id))
    .sort(([one, ones], [other, others]) => others - ones || other - one)
    .slice(0, MATCHES_READ)
    .map(([id]) => id);
}

/** Some games in progress besides `own`. The work is the same however many there are. */
export async function watchable(chain: Chain, own: number[]): Promise<MatchInfo[]> {
  const at = chain.head.peek();
  const lists = await someLiveMatchIds(chain, ACCOUNTS_READ, at);
  const ids = candidates(lists, lists.length < ACCOUNTS_READ, own);
  const matches = await Promise.all(ids.map((id) => matchInfo(chain, id, at)));
  return matches.flatMap((info) => (info?.phase.type === 'Playing' ? info : []));
}
