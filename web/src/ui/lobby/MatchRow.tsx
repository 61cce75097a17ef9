import type { JSX } from 'preact';
import { hasDeadlines } from '../../chain/queries';
import type { MatchInfo } from '../../chain/types';
import { stakeOf } from '../../match/facts';
import { UnusualTerms } from '../match/UnusualTerms';
import { PlayerName } from '../players/PlayerName';
import { matchLink } from '../routes';
import { currentSession } from '../state';
import { optionWords, paceWords, ratedWords, stakeWords } from '../words';

interface Props {
  info: MatchInfo;
  /** The row names the other player. */
  viewer?: string;
  badge: string;
  urgent?: boolean;
}

function counterpart(
  { creator, challenger, phase }: MatchInfo,
  viewer?: string,
): string | undefined {
  if (creator.account !== viewer) return creator.account;
  if (phase.type === 'Open' && phase.value.opponent.type === 'Only')
    return phase.value.opponent.value;
  return challenger?.account;
}

export function MatchRow({ info, viewer, badge, urgent }: Props): JSX.Element {
  const account = counterpart(info, viewer);
  const { game } = info;
  const details = [
    ratedWords(info),
    paceWords(info),
    game.type !== 'Chess' && optionWords(info, hasDeadlines(currentSession().chain)),
  ];
  return (
    <a class="row match-row" href={matchLink(info.id)}>
      {account ? (
        <PlayerName account={account} kind={game.type} />
      ) : (
        <span class="player aside">No opponent yet</span>
      )}
      <span class="row-terms">
        <span>
          <b>{game.type}</b> · {stakeWords(stakeOf(info))}
        </span>
        <small>{details.filter(Boolean).join(' · ')}</small>
        <UnusualTerms info={info} />
      </span>
      <span class={urgent ? 'badge urgent' : 'badge'}>{badge}</span>
    </a>
  );
}
