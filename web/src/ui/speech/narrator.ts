import type { Games, Kind } from '../../chain/games';
import type { Seat } from '../../chain/types';
import type { Line } from '../../records/lines';

/** Names a player at the head of a sentence in the past tense, which suits “You” as well. */
export type Who = (seat: Seat) => string;

/** Puts one game into words. */
export interface Narrator<K extends Kind> {
  /** What `line` did, coming after `earlier`. */
  move: (line: Line<K>, earlier: Line<K>[], who: Who) => string;
  /** The position after the first `shown` lines, a sentence for each part of it. */
  position: (view: Games[K]['view'], lines: Line<K>[], shown: number, who: Who) => string[];
}

export function listed(items: string[]): string {
  return items.join(', ') || 'none';
}
