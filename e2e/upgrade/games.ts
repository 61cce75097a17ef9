// The shortest match of each game, as it is typed at `parlour play`.

import { NINE_BY_NINE } from '../src/games/go';
import { TWO_ROUNDS } from '../src/games/mastermind';

/** The player who starts, or the other. */
export type Role = 'first' | 'second';

export interface Ending {
  winner: Role;
  /** As `parlour --json` spells it. */
  reason: string;
}

export interface Script {
  name: string;
  game: unknown;
  /** Long enough that no match runs out of time while the others use up blocks. */
  clock: unknown;
  lines: Record<Role, string[]>;
  /** How many lines of each player bring the match into play, and the turn that it then has. */
  opening: { first: number; second: number; turn: number };
  ending: Ending;
}

export const DAY = 86_400;

export const CHESS: Script = {
  name: 'chess',
  game: 'Chess',
  clock: { Bank: { base: DAY, increment: 5 } },
  lines: { first: ['f3', 'g4'], second: ['e5', 'Qh4'] },
  opening: { first: 1, second: 1, turn: 2 },
  ending: { winner: 'second', reason: 'checkmate' },
};

export const GO: Script = {
  name: 'Go',
  game: NINE_BY_NINE,
  clock: { PerMove: { limit: DAY } },
  lines: { first: ['E5', 'pass', 'done'], second: ['pass', 'done'] },
  opening: { first: 1, second: 1, turn: 2 },
  ending: { winner: 'first', reason: 'score' },
};

/** The first code falls to one guess, and the second to two. */
export const MASTERMIND: Script = {
  name: 'Mastermind',
  game: { Mastermind: { ...TWO_ROUNDS, disputeWindow: 180 } },
  clock: { OnRequest: { window: DAY } },
  lines: { first: ['1234', '1111', '4321'], second: ['1234', '4321'] },
  opening: { first: 1, second: 0, turn: 1 },
  ending: { winner: 'second', reason: 'score' },
};

export const BATTLESHIP: Script = {
  name: 'Battleship',
  game: { Battleship: { side: 5, ships: [2] } },
  clock: { PerMove: { limit: DAY } },
  lines: { first: ['A1 across', 'done', 'A1', 'B1'], second: ['A1 across', 'done', 'E5'] },
  opening: { first: 2, second: 2, turn: 1 },
  ending: { winner: 'first', reason: 'fleet_sunk' },
};
