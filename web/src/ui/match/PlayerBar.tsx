import type { JSX } from 'preact';
import type { MatchInfo, Seat } from '../../chain/types';
import { blocksOnClock, isLowOnTime } from '../../match/clock';
import { of, playerAt } from '../../match/facts';
import type { Table } from '../../match/snapshot';
import { materialLead } from '../../records/chess';
import { PlayerName } from '../players/PlayerName';
import { playerLink } from '../routes';
import { clockFace, counted } from '../words';

function sideWords({ position, first }: Table, seat: Seat): JSX.Element | string {
  switch (position.type) {
    case 'Chess': {
      const lead = materialLead(position.value.fen) * (seat === first ? 1 : -1);
      return `${seat === first ? 'White' : 'Black'}${lead > 0 ? ` · +${lead}` : ''}`;
    }
    case 'Go': {
      const { capturedByBlack, capturedByWhite } = position.value;
      const captures = counted(seat === first ? capturedByBlack : capturedByWhite, 'capture');
      return (
        <>
          {seat === first ? 'Black' : 'White'}
          <span class="wide-only"> · </span>
          <br class="narrow-only" />
          {captures}
        </>
      );
    }
    case 'Mastermind':
      return counted(of(position.value.scores, seat), 'point');
    case 'Battleship':
      return '';
  }
}

export function PlayerBar({
  info,
  table,
  seat,
}: {
  info: MatchInfo;
  table: Table;
  seat: Seat;
}): JSX.Element {
  const account = playerAt(info, seat)?.account ?? '';
  const blocks = blocksOnClock(info, seat);
  const active = table.legal[seat] !== undefined || of(info.timing.timeLeft, seat) !== null;
  const state = !active ? '' : isLowOnTime(info, seat) ? 'low' : 'running';
  return (
    <div class="player-bar">
      <a href={playerLink(account)}>
        <PlayerName account={account} kind={info.game.type} />
      </a>
      <span class="aside">{sideWords(table, seat)}</span>
      {blocks !== null && (
        <span class={`clock ${state}`} role="timer">
          {clockFace(blocks)}
        </span>
      )}
      {blocks === null && active && <span class="badge urgent">To play</span>}
    </div>
  );
}
