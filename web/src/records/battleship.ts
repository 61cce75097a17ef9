import type { Placement, Point } from '../chain/games';
import type { Seat } from '../chain/types';
import type { Line } from './lines';

export type Mark = 'pending' | 'miss' | 'hit' | 'sunk';

/** What is public of one player's sea. */
export interface Chart {
  /** By the cell's name. */
  marks: Map<string, Mark>;
  sunk: Set<number>;
  lastShot: string | null;
  fleet: Placement[] | null;
}

export function cellName({ column, row }: Point): string {
  return `${String.fromCharCode(65 + column)}${row + 1}`;
}

export function chartOf(owner: Seat, lines: Line<'Battleship'>[]): Chart {
  const chart: Chart = { marks: new Map(), sunk: new Set(), lastShot: null, fleet: null };
  const shipHit = new Map<string, number>();
  for (const { seat, report } of lines) {
    if (report.type === 'Fired' && seat !== owner) {
      chart.lastShot = cellName(report.value);
      chart.marks.set(chart.lastShot, 'pending');
    }
    if (report.type === 'Revealed' && seat === owner) chart.fleet = report.value;
    if (report.type === 'Answered' && seat === owner) {
      const { cell, impact } = report.value;
      if (impact.type === 'Miss') chart.marks.set(cellName(cell), 'miss');
      else shipHit.set(cellName(cell), impact.value);
      if (impact.type === 'Sunk') chart.sunk.add(impact.value);
    }
  }
  for (const [cell, ship] of shipHit) chart.marks.set(cell, chart.sunk.has(ship) ? 'sunk' : 'hit');
  return chart;
}

export function battleshipLabel(
  { report }: Line<'Battleship'>,
  index: number,
  lines: Line<'Battleship'>[],
): string | null {
  if (report.type !== 'Fired') return null;
  const next = lines[index + 1]?.report;
  const impact = next?.type === 'Answered' ? next.value.impact.type.toLowerCase() : '…';
  return `${cellName(report.value)} ${impact}`;
}
