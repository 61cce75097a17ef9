import type { JSX } from 'preact';
import type { MatchInfo, Seat } from '../../chain/types';
import { inChannel, inTranscriptWindow, of, playerAt } from '../../match/facts';
import type { Table } from '../../match/snapshot';
import { PlayerName } from '../players/PlayerName';
import { playerLink } from '../routes';
import { clockFace, counted } from '../words';

const LOW_BLOCKS = 20;

function sideWords({ position, first }: Table, seat: Seat): string {
  switch (position.type) {
    case 'Chess':
      return seat === first ? 'White' : 'Black';
    case 'Go': {
      const { capturedByBlack, capturedByWhite } = position.value;
      return seat === first
        ? `Black · ${counted(capturedByBlack, 'capture')}`
        : `White · ${counted(capturedByWhite, 'capture')}`;
    }
    case 'Mastermind':
      return counted(of(position.value.scores, seat), 'point');
    case 'Battleship':
      return '';
  }
}

/** What a player's clock shows: their time running out, or what they will have when it next runs. */
function blocksOnClock(info: MatchInfo, seat: Seat): number | null {
  const { timeLeft, bank, windowLeft } = info.timing;
  if (info.phase.type === 'Finished' || inChannel(info) || inTranscriptWindow(info)) return null;
  const running = of(timeLeft, seat);
  if (running !== null) return running - (windowLeft ?? 0);
  if (bank) return of(bank, seat);
  return info.clock.type === 'PerMove' ? info.clock.value.limit : null;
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
  const state = !active ? '' : blocks !== null && blocks <= LOW_BLOCKS ? 'low' : 'running';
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
