import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { onceOnline } from '../../chain/transactions';
import type { MatchInfo } from '../../chain/types';
import { isRated, type RatingChange, ratingChanges } from '../../match/rating';
import { ignore } from '../../support/tasks';
import { nameOf } from '../players/profiles';
import { currentSession } from '../state';
import { signed } from '../words';

interface Props {
  info: MatchInfo;
  /** The block in which the match ended. */
  ended: number;
}

export function RatingChanges({ info, ended }: Props): JSX.Element {
  const { chain } = currentSession();
  const rated = isRated(info);
  const [changes, setChanges] = useState<RatingChange[]>([]);
  useEffect(() => {
    if (rated)
      onceOnline(chain, () => ratingChanges(chain, info.id, ended)).then(setChanges, ignore);
  }, []);
  if (!rated) return <p class="payout">Not rated: neither rating changed.</p>;
  return (
    <p class="payout rating-changes" aria-live="polite">
      {changes.length === 0 && 'The game was rated.'}
      {changes.map(({ player, before, after }) => (
        <span key={player}>
          {nameOf(player)} {after}{' '}
          <b class={after < before ? 'loss' : 'gain'}>{signed(after - before)}</b>{' '}
        </span>
      ))}
    </p>
  );
}
