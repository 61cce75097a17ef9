// A game of chess in PGN's export format.

import type { MatchInfo, Outcome, Seat } from '../../chain/types';
import { movesIn, plies } from '../chess';
import type { Line } from '../lines';
import {
  endingOf,
  eventOf,
  namesOf,
  outcomeOf,
  runningClock,
  SITE,
  type Subject,
  wrap,
} from './heading';

const TERMINATIONS: Record<string, string> = {
  Timeout: 'time forfeit',
  TimeoutVsInsufficientMaterial: 'time forfeit',
  MoveLimit: 'adjudication',
};

export function pgn(subject: Subject, lines: Line<'Chess'>[]): string {
  const { info, table, date } = subject;
  const [White, Black] = namesOf(subject);
  const tags = {
    Event: eventOf(info),
    Site: SITE,
    Date: date?.replaceAll('-', '.') ?? '????.??.??',
    Round: '-',
    White,
    Black,
    Result: result(outcomeOf(info), table.first),
    Termination: termination(outcomeOf(info)),
    TimeControl: timeControl(info),
  };
  const head = Object.entries(tags).map(([name, value]) => `[${name} "${value}"]\n`);
  const moves = plies(movesIn(lines)).map(({ san }, ply) =>
    ply % 2 ? san : `${ply / 2 + 1}. ${san}`,
  );
  const ending = endingOf(subject, ['White', 'Black']);
  const words = [...moves, ...(ending ? [`{${ending}}`] : []), tags.Result];
  return `${head.join('')}\n${wrap(words, ' ')}\n`;
}

function result(outcome: Outcome | null, white: Seat): string {
  if (outcome?.verdict.type === 'Win') return outcome.verdict.value === white ? '1-0' : '0-1';
  return outcome?.verdict.type === 'Draw' ? '1/2-1/2' : '*';
}

/** One of the values that the PGN standard lists for the tag. */
function termination(outcome: Outcome | null): string {
  if (!outcome) return 'unterminated';
  return outcome.verdict.type === 'Refund'
    ? 'abandoned'
    : (TERMINATIONS[outcome.reason] ?? 'normal');
}

function timeControl(info: MatchInfo): string {
  const clock = runningClock(info);
  if (!clock) return '-';
  if (clock.type === 'PerMove') return `1/${clock.value.limit}`;
  const { base, increment } = clock.value;
  return increment ? `${base}+${increment}` : `${base}`;
}
