// Written from docs/commitments.md, and shares no code with the chain or the web app.

import { bnToU8a, stringToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import { blake2AsU8a } from '@polkadot/util-crypto';
import type { Seat } from './match';

/** Whose commitment it is, and in which match. */
export interface Owner {
  match: number | bigint;
  seat: Seat;
}

export interface Cell {
  column: number;
  row: number;
}

export interface Placement {
  start: Cell;
  heading: 'Across' | 'Down';
}

export interface Fleet {
  side: number;
  ships: number[];
  placements: Placement[];
  seed: Uint8Array;
}

/** What proves a cell's content. `ship` is null for water. */
export interface Answer {
  cell: Cell;
  ship: number | null;
  salt: string;
  leaf: string;
  proof: string[];
}

type Bytes = Uint8Array | number[];

const NO_PARTNER = new Uint8Array(32);

export function matchIdBytes(id: number | bigint): Uint8Array {
  return bnToU8a(id, { bitLength: 64, isLe: true });
}

function hash(tag: string, ...parts: Bytes[]): Uint8Array {
  return blake2AsU8a(u8aConcat(stringToU8a(tag), ...parts), 256);
}

function commit(tag: string, owner: Owner, round: number, secret: Bytes, salt: Bytes): Uint8Array {
  const seat = owner.seat === 'creator' ? 0 : 1;
  return hash(tag, matchIdBytes(owner.match), [seat, round], secret, salt);
}

export function tossCommitment(owner: Owner, secret: Bytes, salt: Bytes): string {
  return u8aToHex(commit('parlour/toss/v1', owner, 0, secret, salt));
}

export function codeCommitment(owner: Owner, round: number, code: number[], salt: Bytes): string {
  return u8aToHex(commit('parlour/mastermind/v1', owner, round, code, salt));
}

function shipAt({ ships, placements }: Fleet, cell: Cell): number | null {
  const ship = placements.findIndex(({ start, heading }, index) => {
    const [right, down] = [cell.column - start.column, cell.row - start.row];
    const [along, aside] = heading === 'Across' ? [right, down] : [down, right];
    return aside === 0 && along >= 0 && along < ships[index];
  });
  return ship < 0 ? null : ship;
}

/** The Merkle tree over one player's board. */
export class FleetTree {
  /** From the leaves up to the root. */
  private readonly levels: Uint8Array[][];

  constructor(
    private readonly owner: Owner,
    readonly fleet: Fleet,
  ) {
    const { side } = fleet;
    let level = Array.from({ length: side * side }, (_, index) =>
      this.leaf({ column: index % side, row: Math.floor(index / side) }),
    );
    this.levels = [level];
    while (level.length > 1) {
      const below = level;
      level = Array.from({ length: Math.ceil(below.length / 2) }, (_, index) =>
        hash('parlour/battleship/node/v1', below[2 * index], below[2 * index + 1] ?? NO_PARTNER),
      );
      this.levels.push(level);
    }
  }

  get root(): string {
    return u8aToHex(this.levels[this.levels.length - 1][0]);
  }

  answer(cell: Cell): Answer {
    const index = cell.row * this.fleet.side + cell.column;
    const partners = this.levels.slice(0, -1).map((level, height) => level[(index >> height) ^ 1]);
    return {
      cell,
      ship: shipAt(this.fleet, cell),
      salt: u8aToHex(this.salt(cell)),
      leaf: u8aToHex(this.leaf(cell)),
      proof: partners.map((partner) => u8aToHex(partner ?? NO_PARTNER)),
    };
  }

  private salt({ column, row }: Cell): Uint8Array {
    return commit('parlour/battleship/salt/v1', this.owner, 0, [column, row], this.fleet.seed);
  }

  private leaf(cell: Cell): Uint8Array {
    const ship = shipAt(this.fleet, cell);
    const secret = [cell.column, cell.row, ...(ship === null ? [0] : [1, ship])];
    return commit('parlour/battleship/leaf/v1', this.owner, 0, secret, this.salt(cell));
  }
}
