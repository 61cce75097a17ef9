// Which sound goes with what has happened.

import type { Seat } from '../../chain/types';
import type { Happening } from '../../match/happenings';
import type { Table } from '../../match/snapshot';
import { movesIn, plies } from '../../records/chess';
import { linesOf } from '../../records/lines';

/** The most pressing comes first. */
const CUES = ['end', 'start', 'lowTime', 'capture', 'move'] as const;
export type Cue = (typeof CUES)[number];

function cueOfLine({ history }: Table, index: number): Cue | null {
  const report = history[index]?.report.value;
  switch (report?.type) {
    case 'Moved': {
      const moves = movesIn(linesOf('Chess', history.slice(0, index + 1)));
      return plies(moves).at(-1)?.san.includes('x') ? 'capture' : 'move';
    }
    case 'Played':
      return report.value.captured.length > 0 ? 'capture' : 'move';
    case 'Answered':
      return 'impact' in report.value && report.value.impact.type !== 'Miss' ? 'capture' : 'move';
    case 'Passed':
    case 'Marked':
    case 'Resumed':
    case 'RoundStarted':
    case 'Guessed':
    case 'Fired':
      return 'move';
    default:
      return null;
  }
}

/** The one sound for some news. The user's own move has had its sound when they made it. */
export function cueFor(news: Happening[], table: Table | null, seat: Seat | null): Cue | null {
  const cues = news.map((happening) => {
    if (happening.type === 'Started') return 'start';
    if (happening.type === 'Ended') return 'end';
    if (happening.type === 'LowTime') return 'lowTime';
    if (happening.type !== 'Played' || !table) return null;
    const cue = cueOfLine(table, happening.value);
    return cue === 'move' && table.history[happening.value]?.seat === seat ? null : cue;
  });
  return CUES.find((cue) => cues.includes(cue)) ?? null;
}
