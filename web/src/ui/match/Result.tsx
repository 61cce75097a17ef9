import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { other, winnerOf } from '../../match/facts';
import { chips } from '../../support/amounts';
import { rereadProfile } from '../players/profiles';
import { reasonWords } from '../words';
import { RatingChanges } from './RatingChanges';
import { Rematch } from './Rematch';
import { nameAt, type RoomProps } from './room';

export function Result({ seen, me }: RoomProps): JSX.Element | null {
  const { info } = seen;
  useEffect(() => {
    for (const player of [info.creator, info.challenger]) if (player) rereadProfile(player.account);
  }, []);
  if (info.phase.type !== 'Finished') return null;
  const { outcome, stake, ended } = info.phase.value;
  const winner = winnerOf(outcome);
  const won = winner !== null && winner === me?.seat;
  const victor = winner && (won ? 'You' : nameAt(info, winner));
  const loser = winner ? (me && !won ? 'You' : nameAt(info, other(winner))) : undefined;
  const noWinner = outcome.verdict.type === 'Draw' ? 'Draw' : 'No result';
  const payout = victor
    ? `${victor} received ${chips(2n * stake)}: both stakes.`
    : `Each stake of ${chips(stake)} went back.`;
  return (
    <section class={won ? 'result won' : 'result'} aria-label="Result">
      <div role="status">
        <h2>{victor ? `${victor} won` : noWinner}</h2>
        <p>{reasonWords(outcome.reason, loser)}</p>
        <p class="payout">{stake === 0n ? 'No CHIP was at stake.' : payout}</p>
        <RatingChanges key={ended} info={info} ended={ended} />
      </div>
      {me && <Rematch seen={seen} me={me} />}
    </section>
  );
}
