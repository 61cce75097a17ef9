// The options, position and history of the games that have no format of their own.

import type { Battleship, Mastermind, Placement, Sea } from '../../chain/games';
import { of } from '../../match/facts';
import { cellName } from '../battleship';
import type { Line } from '../lines';
import { spelled } from './heading';
import { bySeat, type GameParts } from './json';

export function mastermindParts(view: Mastermind['view'], lines: Line<'Mastermind'>[]): GameParts {
  const { round, maker, rows, code, scores } = view;
  const { disputeWindow, ...options } = view.options;
  return {
    options: { ...options, dispute_window: disputeWindow },
    position: { round, maker: spelled(maker), rows, code, scores },
    history: lines.map(({ seat, report }) => ({ seat: spelled(seat), ...ofMastermind(report) })),
  };
}

function ofMastermind({ type, value }: Mastermind['report']): object {
  switch (type) {
    case 'RoundStarted':
      return { type: 'commit', round: value.round };
    case 'Guessed':
      return { type: 'guess', guess: value };
    case 'Answered':
      return { type: 'feedback', ...value };
    case 'Revealed':
      return { type: 'reveal', code: value };
    case 'RoundEnded':
      return {
        type: 'round_ended',
        round: value.round,
        broken: value.broken,
        points: value.points,
      };
    case 'Disputed':
      return { type: 'dispute', rows: value };
  }
}

export function battleshipParts(view: Battleship['view'], lines: Line<'Battleship'>[]): GameParts {
  return {
    options: { size: view.options.side, ships: view.options.ships },
    position: { seas: bySeat((seat) => ofSea(of(view.seas, seat))) },
    history: lines.map(({ seat, report }) => ({ seat: spelled(seat), ...ofBattleship(report) })),
  };
}

function ofSea({ misses, hits, pending, fleet }: Sea): object {
  return {
    misses: misses.map(cellName),
    hits: hits.map((ship) => ship.map(cellName)),
    pending: pending && cellName(pending),
    fleet: fleet && ofFleet(fleet),
  };
}

function ofFleet(ships: Placement[]): object[] {
  return ships.map(({ start, heading }) => ({ start: cellName(start), heading: spelled(heading) }));
}

function ofBattleship({ type, value }: Battleship['report']): object {
  switch (type) {
    case 'Committed':
      return { type: 'commit' };
    case 'Fired':
      return { type: 'fire', cell: cellName(value) };
    case 'Answered': {
      const { cell, impact } = value;
      return {
        type: 'answer',
        cell: cellName(cell),
        impact: spelled(impact.type),
        ship: impact.value,
      };
    }
    case 'Revealed':
      return { type: 'reveal', fleet: ofFleet(value) };
  }
}
