// Whose each point is, for shading. The count itself is the chain's.

import type { Point } from '../chain/games';
import { cellsOfSea } from '../commitments/layout';
import type { Stones } from './go';

/** Each side's living stones, and the points that reach only those once `dead` are taken off. */
export function areasOf(size: number, stones: Stones, dead: Point[]): Stones {
  const index = ({ column, row }: Point) => row * size + column;
  const removed = new Set(dead.map(index));
  const living = (points: Point[]) => points.filter((point) => !removed.has(index(point)));
  const taken = new Set(living([...stones.black, ...stones.white]).map(index));
  const isOpen = (point: Point) =>
    [point.column, point.row].every((line) => line >= 0 && line < size) && !taken.has(index(point));

  const reachOf = (own: Point[]) => {
    const reached = new Map(living(own).map((point) => [index(point), point]));
    // A Map's iterator also visits what is added meanwhile.
    for (const { column, row } of reached.values()) {
      const neighbours = [-1, 1].flatMap((step) => [
        { column: column + step, row },
        { column, row: row + step },
      ]);
      for (const point of neighbours.filter(isOpen)) reached.set(index(point), point);
    }
    return (point: Point) => reached.has(index(point));
  };
  const [black, white] = [reachOf(stones.black), reachOf(stones.white)];
  const points = cellsOfSea(size);
  return {
    black: points.filter((point) => black(point) && !white(point)),
    white: points.filter((point) => white(point) && !black(point)),
  };
}
