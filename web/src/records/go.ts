import { type Go, type GoScore, type Point, samePoint } from '../chain/games';
import type { Line } from './lines';

/** There is no column I. */
const COLUMNS = 'ABCDEFGHJKLMNOPQRST';

export interface Stones {
  black: Point[];
  white: Point[];
}

export function pointName({ column, row }: Point): string {
  return `${COLUMNS[column]}${row + 1}`;
}

export function leadOf({ margin }: GoScore): string {
  return margin === 0 ? 'Level' : `${margin > 0 ? 'Black' : 'White'} by ${Math.abs(margin) / 2}`;
}

/** The stones after the first `count` lines, found by undoing the rest: that takes no rules. */
export function stonesAfter(view: Go['view'], lines: Line<'Go'>[], count: number): Stones {
  const stones = { black: view.black, white: view.white };
  for (const { seat, report } of lines.slice(count).reverse()) {
    if (report.type !== 'Played') continue;
    const [own, theirs] =
      seat === view.blackSeat ? (['black', 'white'] as const) : (['white', 'black'] as const);
    stones[own] = stones[own].filter((stone) => !samePoint(stone, report.value.point));
    stones[theirs] = [...stones[theirs], ...report.value.captured];
  }
  return stones;
}

export function goLabel({ report }: Line<'Go'>): string | null {
  if (report.type === 'Played') return pointName(report.value.point);
  if (report.type === 'Passed') return 'pass';
  if (report.type === 'Marked') return `${report.value.dead.length} dead`;
  return report.type === 'Resumed' ? 'resume' : null;
}
