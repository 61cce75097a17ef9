import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { toJson } from '../../chain/plain';
import type { MatchInfo } from '../../chain/types';
import { other, playerAt } from '../../match/facts';
import { rematch, rematchTerms } from '../../match/rematch';
import { unusual } from '../../match/standard';
import { chips } from '../../support/amounts';
import { asStaker } from '../account/StakeQuestion';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { useSecondLook } from '../common/hooks';
import { matchLink, openMatch } from '../routes';
import { currentSession } from '../state';
import { STARTS } from '../words';
import { nameAt, type SeatedProps } from './room';
import { UnusualTerms } from './UnusualTerms';

/** The same match, with the other player to start. */
export function Rematch({ seen: { info }, me }: SeatedProps): JSX.Element | null {
  const [reviewing, setReviewing] = useState(false);
  const [player, opponent] = [playerAt(info, me.seat), playerAt(info, other(me.seat))];
  const isRematch = (offer: MatchInfo) =>
    offer.id > info.id &&
    offer.creator.account === opponent?.account &&
    toJson(offer.game) === toJson(info.game);
  const offered = currentSession().invitations.value.find(isRematch);
  const steady = useSecondLook(offered?.id);
  if (!player || !opponent) return null;
  if (offered)
    return (
      <a class="button primary" href={matchLink(offered.id)}>
        See their rematch offer
      </a>
    );

  const terms = rematchTerms(info, me.seat);
  const { stake, first } = terms;
  const next: MatchInfo = {
    ...info,
    first,
    creator: player,
    challenger: opponent,
    phase: { type: 'Open', value: terms },
  };
  const offer = () =>
    asStaker(stake, async (user) => openMatch(await rematch(user, info, me.seat)));
  // To offer a stake is to agree to pay it, and what favoured one player may now favour the other.
  const needsReview = stake > 0n && unusual(next).length > 0;
  return (
    <>
      <Button
        look="primary"
        disabled={stake > 0n && !steady}
        run={needsReview ? () => setReviewing(true) : offer}
      >
        Rematch{stake > 0n && ` for ${chips(stake)}`}
      </Button>
      {reviewing && (
        <Dialog title="Rematch on unusual terms?" onClose={() => setReviewing(false)}>
          <p>
            This time {first === 'Toss' ? 'the winner of a toss' : nameAt(next, first)}{' '}
            {STARTS[info.game.type]}.
          </p>
          <UnusualTerms info={next} />
          <div class="buttons fill">
            <Button run={() => setReviewing(false)}>No</Button>
            <Button look="primary" run={offer}>
              Offer it for {chips(stake)}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
