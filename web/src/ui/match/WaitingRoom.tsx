import type { JSX } from 'preact';
import { SEATS } from '../../chain/types';
import { accountAt, isOffChain, of, playerAt, stakeOf } from '../../match/facts';
import { awaitsArrival } from '../../seeks/presence';
import { GameArt } from '../lobby/GameArt';
import { PlayerName } from '../players/PlayerName';
import { playerLink } from '../routes';
import { Arrival } from '../seeks/Arrival';
import { clockFace, optionWords, paceTerms, stakeWords, STARTS } from '../words';
import { Absence } from './Absence';
import { Bargaining } from './Bargaining';
import { Controls, DrawOffer, Waiting } from './Controls';
import { Custody } from './Custody';
import { bindingWords } from './payment';
import { Result } from './Result';
import { nameAt, type RoomProps } from './room';
import { UnusualTerms } from './UnusualTerms';

/** A match before its first position: finding an opponent, agreeing on the stake, paying and tossing. */
export function WaitingRoom({ seen, me }: RoomProps): JSX.Element {
  const { info } = seen;
  const { game, first, phase } = info;
  const payable = phase.type !== 'Toss' && phase.type !== 'Finished';
  const hereAt = me?.vault.matches.value.get(info.id)?.hereAt;
  const asked = me && awaitsArrival(seen, me.seat, hereAt, Date.now());
  return (
    <section class="card waiting-room">
      <GameArt kind={game.type} />
      <h1>
        {game.type} <small>match {info.id}</small>
      </h1>
      <div class="seats">
        {SEATS.map((seat) => {
          const account = accountAt(info, seat);
          const left = of(info.timing.timeLeft, seat);
          return (
            <div key={seat} class={playerAt(info, seat) ? 'seat' : 'seat vacant'}>
              {account ? (
                <a href={playerLink(account)}>
                  <PlayerName account={account} kind={game.type} />
                </a>
              ) : (
                'Empty seat'
              )}
              {left !== null && (
                <span class="badge" role="timer">
                  {clockFace(left)}
                </span>
              )}
            </div>
          );
        })}
      </div>
      {asked && <Arrival seen={seen} me={me} />}
      {phase.type === 'Toss' && !asked && (
        <p class="status" role="status" aria-busy="true">
          Tossing for who starts…
        </p>
      )}
      <dl class="terms">
        <dt>Stake</dt>
        <dd>{stakeWords(stakeOf(info))}</dd>
        {phase.type !== 'Finished' && (
          <>
            <dt>Rated</dt>
            <dd>Yes, once both players have moved</dd>
          </>
        )}
        <dt>Rules</dt>
        <dd>{optionWords(info, seen.deadlines !== undefined)}</dd>
        <dt>Clock</dt>
        <dd>{paceTerms(info)}</dd>
        <dt>Start</dt>
        <dd>
          {first === 'Toss' ? 'The winner of a toss' : nameAt(info, first)} {STARTS[game.type]}
        </dd>
        <dt>Moves</dt>
        <dd>{isOffChain(info) ? 'Off chain, if both agree' : 'On chain'}</dd>
        {payable && (
          <>
            <dt>Payment</dt>
            <dd>{bindingWords(seen)}</dd>
          </>
        )}
      </dl>
      <UnusualTerms info={info} />
      {phase.type !== 'Finished' && !asked && (me || phase.type === 'Open') && (
        <Absence seen={seen} seat={me?.seat ?? 'Challenger'} />
      )}
      {phase.type === 'Toss' && me && (
        <>
          <DrawOffer seen={seen} me={me} />
          <Custody seen={seen} me={me} />
          <Controls seen={seen} me={me} />
        </>
      )}
      {phase.type === 'Finished' ? (
        <Result seen={seen} me={me} />
      ) : (
        <Bargaining seen={seen} me={me} />
      )}
      {me && <Waiting seen={seen} me={me} />}
    </section>
  );
}
