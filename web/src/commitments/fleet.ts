import type { Battleship, Placement, Point, ShotAnswer } from '../chain/games';
import type { Hex } from '../chain/types';
import { range } from '../support/random';
import { type Binding, commit, hash, tagged } from './commit';
import { cellsOfSea, shipAt } from './layout';

const NO_PARTNER: Hex = `0x${'00'.repeat(32)}`;

/** A fleet's Merkle tree, with one salted leaf for each cell. */
export class Fleet {
  readonly root: Hex;
  /** Every level below the root, the leaves first. */
  private readonly levels: Hex[][] = [];

  constructor(
    private readonly binding: Binding,
    private readonly options: Battleship['options'],
    readonly seed: Hex,
    readonly placements: Placement[],
  ) {
    let level = cellsOfSea(options.side).map((cell) => this.leaf(cell));
    while (level.length > 1) {
      this.levels.push(level);
      level = parentsOf(level);
    }
    this.root = level[0] ?? NO_PARTNER;
  }

  answer(cell: Point): ShotAnswer {
    const ship = shipAt(this.options, this.placements, cell);
    const index = cell.row * this.options.side + cell.column;
    return {
      cell,
      content: ship < 0 ? { type: 'Water', value: null } : { type: 'Ship', value: ship },
      salt: this.salt(cell),
      proof: this.levels.map((level, height) => level[(index >> height) ^ 1] ?? NO_PARTNER),
    };
  }

  private salt({ column, row }: Point): Hex {
    return commit('parlour/battleship/salt/v1', this.binding, 0, [column, row], this.seed);
  }

  private leaf(cell: Point): Hex {
    const ship = shipAt(this.options, this.placements, cell);
    const secret = [cell.column, cell.row, ...(ship < 0 ? [0] : [1, ship])];
    return commit('parlour/battleship/leaf/v1', this.binding, 0, secret, this.salt(cell));
  }
}

function parentsOf(level: Hex[]): Hex[] {
  return range(Math.ceil(level.length / 2)).map((index) => {
    const [left = NO_PARTNER, right = NO_PARTNER] = level.slice(2 * index, 2 * index + 2);
    return hash(tagged('parlour/battleship/node/v1', left, right));
  });
}
