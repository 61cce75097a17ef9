// Any match in words, for a screen reader.

import type { Kind } from '../../chain/games';
import { type MatchInfo, type Seat, SEATS } from '../../chain/types';
import { blocksOnClock } from '../../match/clock';
import { isFixture, other } from '../../match/facts';
import type { Happening } from '../../match/happenings';
import type { Snapshot, Table } from '../../match/snapshot';
import { linesOf } from '../../records/lines';
import { resultWords, span, STARTS } from '../words';
import { battleship } from './battleship';
import { chess } from './chess';
import { go } from './go';
import { mastermind } from './mastermind';
import type { Narrator, Who } from './narrator';

const NARRATORS: { [K in Kind]: Narrator<K> } = {
  Chess: chess,
  Go: go,
  Mastermind: mastermind,
  Battleship: battleship,
};

/** The position and the history of one table are of one game. */
function narration({ position, history }: Table) {
  return {
    narrator: NARRATORS[position.type] as Narrator<Kind>,
    lines: linesOf(position.type, history),
  };
}

/** What the lines of the history from `start` up to `end` did. */
export function moveWords(table: Table, start: number, end: number, who: Who): string {
  const { narrator, lines } = narration(table);
  return lines
    .slice(start, end)
    .map((line, index) => narrator.move(line, lines.slice(0, start + index), who))
    .join(' ');
}

export function positionWords(table: Table, shown: number, who: Who): string[] {
  const { narrator, lines } = narration(table);
  return narrator.position(table.position.value, lines, shown, who);
}

export function timeWords(info: MatchInfo, who: Who): string[] {
  return SEATS.flatMap((seat) => {
    const blocks = blocksOnClock(info, seat);
    return blocks === null ? [] : `${who(seat)}: ${span(blocks)} left.`;
  });
}

/** `seat` is null for a spectator. */
export function newsWords(
  happening: Happening,
  { info, table }: Snapshot,
  seat: Seat | null,
  who: Who,
): string {
  switch (happening.type) {
    case 'Started': {
      const first = table?.first ?? 'Creator';
      const starts = STARTS[info.game.type];
      if (first !== seat) return `The game has started. ${who(first)} ${starts}.`;
      return `The game has started. You are the player who ${starts}.`;
    }
    case 'Played':
      return table ? moveWords(table, happening.value, happening.value + 1, who) : '';
    case 'LowTime':
      return `Low time: ${span((seat && blocksOnClock(info, seat)) ?? 0)} left.`;
    case 'DrawOffered':
      return `${who(happening.value)} offered a draw.`;
    case 'DrawDeclined':
      return `${who(other(happening.value))} declined the draw.`;
    case 'Ended': {
      if (info.phase.type !== 'Finished') return '';
      const { headline, reason, payout } = resultWords(info.phase.value, who);
      return isFixture(info) ? `${headline}. ${reason}` : `${headline}. ${reason} ${payout}`;
    }
  }
}
