// A match's moves as a list to step through, and as a file.

import { toJson } from '../chain/plain';
import type { MatchInfo, Outcome, Seat } from '../chain/types';
import { other, playerAt, stakeOf, winnerOf } from '../match/facts';
import type { Table } from '../match/snapshot';
import { battleshipLabel } from './battleship';
import { movesIn, pgn, plies } from './chess';
import { goLabel, sgf } from './go';
import { type Line, linesOf, type Step, stepsFrom } from './lines';
import { mastermindLabel } from './mastermind';

export function stepsOf({ position, history }: Table): Step[] {
  switch (position.type) {
    case 'Chess':
      return stepsFrom(plies(movesIn(linesOf('Chess', history))).map(({ san }) => san));
    case 'Go':
      return stepsFrom(linesOf('Go', history).map(goLabel));
    case 'Mastermind':
      return stepsFrom(linesOf('Mastermind', history).map(mastermindLabel));
    case 'Battleship':
      return stepsFrom(linesOf('Battleship', history).map(battleshipLabel));
  }
}

function chessResult(outcome: Outcome | null, white: Seat): string {
  if (outcome?.verdict.type === 'Win') return outcome.verdict.value === white ? '1-0' : '0-1';
  return outcome?.verdict.type === 'Draw' ? '1/2-1/2' : '*';
}

function goResult(outcome: Outcome | null, black: Seat, lines: Line<'Go'>[]): string {
  if (!outcome) return '?';
  const winner = winnerOf(outcome);
  if (!winner) return outcome.verdict.type === 'Draw' ? '0' : 'Void';
  const last = lines.at(-1)?.report;
  const count = last?.type === 'Counted' ? Math.abs(last.value.score.margin) / 2 : '';
  const how = { Resignation: 'R', Timeout: 'T' }[outcome.reason] ?? count;
  return `${winner === black ? 'B' : 'W'}+${how}`;
}

/** PGN for chess, SGF for Go, and JSON for the others. */
export function recordOf(
  info: MatchInfo,
  { position, history, first }: Table,
): { extension: string; text: string } {
  const outcome = info.phase.type === 'Finished' ? info.phase.value.outcome : null;
  const [starter = '', replier = ''] = [first, other(first)].map(
    (seat) => playerAt(info, seat)?.account,
  );
  const title = `Parlour match ${info.id}`;
  if (position.type === 'Chess') {
    const tags = {
      Event: title,
      White: starter,
      Black: replier,
      Result: chessResult(outcome, first),
    };
    return { extension: 'pgn', text: pgn(tags, movesIn(linesOf('Chess', history))) };
  }
  if (position.type === 'Go') {
    const lines = linesOf('Go', history);
    const tags = { GN: title, PB: starter, PW: replier, RE: goResult(outcome, first, lines) };
    return { extension: 'sgf', text: sgf(tags, position.value, lines) };
  }
  const players = { creator: info.creator.account, challenger: info.challenger?.account };
  const about = {
    match: info.id,
    game: info.game,
    ...players,
    first,
    stake: stakeOf(info),
    outcome,
  };
  const record = { format: 'parlour-web-record', version: 1, ...about, history };
  return { extension: 'json', text: `${toJson(record, 2)}\n` };
}
