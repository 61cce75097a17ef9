// A game of Go in SGF FF[4].

import type { Go, Point } from '../../chain/games';
import type { MatchInfo, Outcome, Seat } from '../../chain/types';
import { pointName, stonesAfter } from '../go';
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

export function sgf(subject: Subject, view: Go['view'], lines: Line<'Go'>[]): string {
  const { info, table, date } = subject;
  const { size, komi, handicap } = view.options;
  const place = ({ column, row }: Point) =>
    `[${String.fromCharCode(97 + column, 97 + size - 1 - row)}]`;
  const [black, white] = namesOf(subject);
  const root = [
    `(;GM[1]FF[4]CA[UTF-8]SZ[${size}]`,
    `KM[${komi / 2}]`,
    'RU[Chinese]',
    `EV[${eventOf(info)}]`,
    `PC[${SITE}]`,
    `PB[${black}]`,
    `PW[${white}]`,
    ...(date ? [`DT[${date}]`] : []),
    ...timeControl(info),
  ];
  const stones = stonesAfter(view, lines, 0).black.map(place).sort();
  if (handicap > 0) root.push(`HA[${handicap}]AB${stones.join('')}`);

  const outcome = outcomeOf(info);
  if (outcome) {
    const count = view.stage.type === 'Counted' ? view.stage.value : null;
    const dead = count?.removed.length
      ? ` Dead stones: ${count.removed.map(pointName).join(' ')}.`
      : '';
    const ending = endingOf(subject, ['Black', 'White']);
    root.push(`RE[${result(outcome, table.first, count?.score.margin)}]GC[${ending}.${dead}]`);
  }

  const nodes = lines.flatMap(({ seat, report }) => {
    const colour = seat === table.first ? 'B' : 'W';
    if (report.type === 'Played') return [`;${colour}${place(report.value.point)}`];
    return report.type === 'Passed' ? [`;${colour}[]`] : [];
  });
  return wrap(root, '') + wrap([...nodes, ')'], '');
}

function timeControl(info: MatchInfo): string[] {
  const clock = runningClock(info);
  if (!clock) return [];
  if (clock.type === 'PerMove') return [`TM[0]OT[1x${clock.value.limit} byo-yomi]`];
  const { base, increment } = clock.value;
  return [increment ? `TM[${base}]OT[${increment} fischer]` : `TM[${base}]`];
}

/** The `margin` is in half points. */
function result({ verdict, reason }: Outcome, black: Seat, margin?: number): string {
  if (verdict.type !== 'Win') return verdict.type === 'Draw' ? '0' : 'Void';
  const points = margin === undefined ? '' : Math.abs(margin) / 2;
  const how = { Resignation: 'R', Timeout: 'T', Score: points }[reason] ?? 'F';
  return `${verdict.value === black ? 'B' : 'W'}+${how}`;
}
