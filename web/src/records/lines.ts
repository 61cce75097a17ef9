import type { Games, Kind } from '../chain/games';
import type { Played, Seat } from '../chain/types';

/** One line of a history, for a game that is known. */
export interface Line<K extends Kind> {
  seat: Seat;
  report: Games[K]['report'];
}

/** Something to step to: its name, and how many lines of the history lead up to it. */
export interface Step {
  label: string;
  lines: number;
}

export function linesOf<K extends Kind>(kind: K, history: Played[]): Line<K>[] {
  return history
    .filter(({ report }) => report.type === kind)
    .map(({ seat, report }) => ({ seat, report: report.value as Games[K]['report'] }));
}

/** A line without a label belongs to the step before it. */
export function stepsFrom(labels: (string | null)[]): Step[] {
  const steps: Step[] = [];
  for (const [index, label] of labels.entries()) {
    const last = steps.at(-1);
    if (label !== null) steps.push({ label, lines: index + 1 });
    else if (last) last.lines = index + 1;
  }
  return steps;
}
