import { type Seek, seeksOn, someSeeks } from '../../chain/seeks';
import { firstInLine, termsKey, wouldPair } from '../../seeks/terms';
import { useRead } from '../common/hooks';
import { reachChoice, stakeChoice } from '../lobby/choices';
import { profileOf } from '../players/profiles';
import { currentSession } from '../state';
import { ratingIn } from './seeking';
import { allTiles } from './tiles';

const LIST_REST_MS = 2_000;

/** The seeks of others that a tap would be paired with, earliest first. */
export function useWaiting(): { onTiles: Seek[]; others: Seek[] } {
  const me = currentSession().user?.account.address;
  const stake = stakeChoice.chosen.value;
  const tiles = allTiles(stake);
  const tiled = useRead((chain) => seeksOn(chain, tiles), `${stake}`) ?? [];
  const all = useRead(someSeeks, '', LIST_REST_MS) ?? [];
  const player = me ? profileOf(me) : null;
  const takeable = (seeks: Seek[], reach: number | null) =>
    seeks
      .filter((seek) => seek.player !== me && seek.blocksLeft > 0)
      .filter((seek) => wouldPair(seek, ratingIn(player, seek.terms.game.type), reach))
      .sort((one, other) => one.id - other.id);
  const keys = new Set(tiles.map(termsKey));
  return {
    onTiles: takeable(tiled, reachChoice.chosen.value),
    others: firstInLine(takeable(all, null)).filter(({ terms }) => !keys.has(termsKey(terms))),
  };
}
