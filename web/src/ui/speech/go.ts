import type { Point } from '../../chain/games';
import { leadOf, pointName, type Stones, stonesAfter } from '../../records/go';
import { counted } from '../words';
import { listed, type Narrator } from './narrator';

export function pointWords(points: Point[]): string {
  return listed(
    points
      .toSorted((one, other) => one.column - other.column || one.row - other.row)
      .map(pointName),
  );
}

export function stoneWords({ black, white }: Stones): string[] {
  return [`Black: ${pointWords(black)}.`, `White: ${pointWords(white)}.`];
}

export const go: Narrator<'Go'> = {
  move: ({ seat, report }, _, who) => {
    switch (report.type) {
      case 'Played': {
        const { point, captured } = report.value;
        const taken = `, and captured ${counted(captured.length, 'stone')}: ${pointWords(captured)}`;
        return `${who(seat)} played ${pointName(point)}${captured.length > 0 ? taken : ''}.`;
      }
      case 'Passed':
        return `${who(seat)} passed.`;
      case 'MarkingStarted':
        return 'Play has stopped. Name the dead stones.';
      case 'Marked':
        return `${who(seat)} named as dead: ${pointWords(report.value.dead)}. That gives ${leadOf(report.value.score)}.`;
      case 'Resumed':
        return 'Play goes on.';
      case 'Counted':
        return `The count is ${leadOf(report.value.score)}.`;
    }
  },

  position: (view, lines, shown) => stoneWords(stonesAfter(view, lines, shown)),
};
