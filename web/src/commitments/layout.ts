// Laying a fleet out. The chain can't check a fleet that it sees only the root of.

import { type Battleship, type Placement, type Point, samePoint } from '../chain/games';
import { type Dice, range, shuffled } from '../support/random';

type Options = Battleship['options'];

const RANDOM_TRIES = 20;

export function cellsOfSea(side: number): Point[] {
  return range(side * side).map((index) => ({
    column: index % side,
    row: Math.floor(index / side),
  }));
}

export function cellsOfShip({ start, heading }: Placement, length: number): Point[] {
  return range(length).map((step) =>
    heading === 'Across'
      ? { ...start, column: start.column + step }
      : { ...start, row: start.row + step },
  );
}

/** The index of the ship on a cell, or -1. */
export function shipAt({ ships }: Options, placements: Placement[], cell: Point): number {
  return placements.findIndex((placement, ship) =>
    cellsOfShip(placement, ships[ship] ?? 0).some((own) => samePoint(own, cell)),
  );
}

/** Whether the ships placed so far lie on the board without overlapping. */
export function fits({ side, ships }: Options, placements: Placement[]): boolean {
  const cells = placements.flatMap((placement, ship) => cellsOfShip(placement, ships[ship] ?? 0));
  const onBoard = cells.every(
    ({ column, row }) => Math.min(column, row) >= 0 && Math.max(column, row) < side,
  );
  return (
    onBoard && new Set(cells.map(({ column, row }) => row * side + column)).size === cells.length
  );
}

/** Gives each ship, longest first, the first of its candidate places that is free. */
function layOut(options: Options, candidates: () => Placement[]): Placement[] | null {
  const order = [...options.ships.entries()].sort(([, one], [, other]) => other - one);
  const sorted = { ...options, ships: order.map(([, length]) => length) };
  const placed: Placement[] = [];
  const fleet: Placement[] = [];
  for (const [ship] of order) {
    const place = candidates().find((candidate) => fits(sorted, [...placed, candidate]));
    if (!place) return null;
    placed.push(place);
    fleet[ship] = place;
  }
  return fleet;
}

export function randomFleet(options: Options, dice: Dice): Placement[] {
  const facing = (heading: Placement['heading']) =>
    cellsOfSea(options.side).map((start) => ({ start, heading }));
  const anywhere = [...facing('Across'), ...facing('Down')];
  for (let tries = 0; tries < RANDOM_TRIES; tries++) {
    const fleet = layOut(options, () => shuffled(anywhere, dice));
    if (fleet) return fleet;
  }
  // Ships that cover half of the board at most always fit in rows.
  return layOut(options, () => facing('Across')) ?? [];
}

/** A hit shows a ship's index, which must not tell in what order equal ships were placed. */
export function shuffleEqualShips(
  { ships }: Options,
  placements: Placement[],
  dice: Dice,
): Placement[] {
  const pool = shuffled([...placements.entries()], dice);
  return ships.flatMap((length) => {
    const index = pool.findIndex(([ship]) => ships[ship] === length);
    return pool.splice(index, 1).map(([, placement]) => placement);
  });
}
