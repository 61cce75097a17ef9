import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { toJson } from '../../chain/plain';
import type { MatchInfo } from '../../chain/types';
import { other, playerAt, playOf, stakeOf, winnerOf } from '../../match/facts';
import { createMatch } from '../../match/lobby';
import { chips } from '../../support/amounts';
import { Button } from '../common/Button';
import { rereadProfile } from '../players/profiles';
import { matchLink, openMatch } from '../routes';
import { currentSession } from '../state';
import { reasonWords } from '../words';
import { nameAt, type RoomProps, type SeatedProps } from './room';

export function Result({ seen, me }: RoomProps): JSX.Element | null {
  const { info } = seen;
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a phone the result lies below the board.
    if (me) element.current?.scrollIntoView({ block: 'nearest' });
    for (const player of [info.creator, info.challenger]) if (player) rereadProfile(player.account);
  }, []);
  if (info.phase.type !== 'Finished') return null;
  const { outcome, stake } = info.phase.value;
  const winner = winnerOf(outcome);
  const won = winner !== null && winner === me?.seat;
  const victor = winner && (won ? 'You' : nameAt(info, winner));
  const loser = winner ? (me && !won ? 'You' : nameAt(info, other(winner))) : undefined;
  const noWinner = outcome.verdict.type === 'Draw' ? 'Draw' : 'No result';
  const payout = victor
    ? `${victor} received ${chips(2n * stake)}: both stakes.`
    : `Each stake of ${chips(stake)} went back.`;
  return (
    <section ref={element} class={won ? 'result won' : 'result'} aria-label="Result">
      <div role="status">
        <h2>{victor ? `${victor} won` : noWinner}</h2>
        <p>{reasonWords(outcome.reason, loser)}</p>
        <p class="payout">{stake === 0n ? 'A friendly game: nothing was at stake.' : payout}</p>
      </div>
      {me && <Rematch seen={seen} me={me} />}
    </section>
  );
}

function Rematch({ seen: { info }, me }: SeatedProps): JSX.Element | null {
  const opponent = playerAt(info, other(me.seat));
  if (!opponent) return null;
  const isRematch = (offer: MatchInfo) =>
    offer.id > info.id &&
    offer.creator.account === opponent.account &&
    toJson(offer.game) === toJson(info.game);
  const offered = currentSession().invitations.value.find(isRematch);
  if (offered)
    return (
      <a class="button primary" href={matchLink(offered.id)}>
        See their rematch offer
      </a>
    );
  const stake = stakeOf(info);
  const rematch = async () => {
    const id = await createMatch(me, {
      game: info.game,
      opponent: { type: 'Only', value: opponent.account },
      stake,
      clock: info.clock,
      first: playOf(info)?.first === me.seat ? 'Challenger' : 'Creator',
      offChain: opponent.wantsChannel && playerAt(info, me.seat)?.wantsChannel === true,
    });
    openMatch(id);
  };
  return (
    <Button look="primary" run={rematch}>
      Rematch{stake > 0n && ` for ${chips(stake)}`}
    </Button>
  );
}
