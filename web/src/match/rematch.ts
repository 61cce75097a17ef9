// The same match again. However both players ask for it, there is one.

import { toJson } from '../chain/plain';
import { MATCH_PAGE, matchesOf } from '../chain/queries';
import { onceOnline } from '../chain/transactions';
import type { First, MatchInfo, Seat } from '../chain/types';
import { complain, tell } from '../support/notices';
import { other, playerAt, playOf, stakeOf } from './facts';
import { cancelMatch, createMatch, nameStake, type Terms } from './lobby';
import type { User } from './play-key';
import { readSnapshot, type Snapshot } from './snapshot';

function starter(ended: MatchInfo, seat: Seat): First {
  const play = playOf(ended);
  if (!play) return 'Toss';
  return play.first === seat ? 'Challenger' : 'Creator';
}

/** What the player at `seat` offers: the same terms, with the other player to start. */
export function rematchTerms(ended: MatchInfo, seat: Seat): Terms {
  const { game, clock, creator, challenger } = ended;
  return {
    game,
    opponent: { type: 'Only', value: playerAt(ended, other(seat))?.account ?? '' },
    stake: stakeOf(ended),
    clock,
    first: starter(ended, seat),
    offChain: creator.wantsChannel && challenger?.wantsChannel === true,
  };
}

/** Whether `offer` is, in every term, the rematch that the opponent of `seat` would offer. */
export function isTheirRematch(offer: MatchInfo, ended: MatchInfo, seat: Seat): boolean {
  const { id, game, clock, first, creator, phase } = offer;
  if (id <= ended.id || phase.type !== 'Open') return false;
  const { opponent, stake } = phase.value;
  const terms: Terms = { game, opponent, stake, clock, first, offChain: creator.wantsChannel };
  return (
    creator.account === playerAt(ended, other(seat))?.account &&
    toJson(terms) === toJson(rematchTerms(ended, other(seat)))
  );
}

/** The opponent's earliest standing offer of the rematch. */
function theirOffer(
  { chain, account }: User,
  ended: MatchInfo,
  seat: Seat,
): Promise<Snapshot | null> {
  const fits = (offer: MatchInfo) => isTheirRematch(offer, ended, seat);
  return onceOnline(chain, async () => {
    const { items } = await matchesOf(chain, account.address, 'Invited', MATCH_PAGE);
    const earliest = items.findLast(fits);
    const seen = earliest && (await readSnapshot(chain, earliest.id, null));
    return seen && fits(seen.info) ? seen : null;
  });
}

/** A wallet is never prompted for a stake unasked: its owner joins on the match's page. */
async function takeUp(user: User, offer: Snapshot, { stake, offChain }: Terms): Promise<number> {
  if (!user.account.prompts) await nameStake(user, offer, stake, offChain).catch(complain);
  return offer.info.id;
}

/**
 * Offers the rematch or takes the opponent's offer up, and returns the match. If two offers cross,
 * the later gives way: its creator alone is sure to see both.
 */
export async function rematch(user: User, ended: MatchInfo, seat: Seat): Promise<number> {
  const terms = rematchTerms(ended, seat);
  const standing = await theirOffer(user, ended, seat);
  if (standing) return takeUp(user, standing, terms);

  const id = await createMatch(user, terms);
  const crossed = await theirOffer(user, ended, seat);
  if (!crossed || crossed.info.id > id) return id;
  const own = await onceOnline(user.chain, () => readSnapshot(user.chain, id, null));
  if (own && own.info.phase.type !== 'Open') return id;
  tell('You both asked for a rematch. Theirs came first, so yours is being withdrawn.');
  if (own) await cancelMatch(user, own);
  return takeUp(user, crossed, terms);
}
