// Standard terms, as rules/src/standard.rs defines them. docs/vectors/terms.json holds both to account.

import type { Battleship, Game, Mastermind } from '../chain/games';
import type { Clock } from '../chain/types';
import { windowOf } from './facts';

/** In half points. */
export const KOMI = { least: 11, most: 15 };
const LEAST_WINDOW = 30;
const LEAST_BASE = 60;
const LEAST_INCREMENT = 3;
/** A base that lasts a long game without any increment. */
const AMPLE_BASE = 3_600;

export const MASTERMIND: Mastermind['options'] = {
  pegs: 4,
  colours: 6,
  rounds: 4,
  guesses: 12,
  bonus: 6,
  disputeWindow: 90,
  strict: false,
};

export const LOOSE_FLEET: Battleship['options'] = { side: 8, ships: Array(20).fill(1) };

/** Each way in which terms may not be standard, and who gains by it. */
export const FAVOURS = {
  Handicap: 'Starter',
  LowKomi: 'Starter',
  HighKomi: 'Second',
  Code: 'Neither',
  Scoring: 'Neither',
  ShortDispute: 'Faster',
  Fleet: 'Starter',
  ShortClock: 'Faster',
  SmallIncrement: 'Faster',
} as const;

export type Unusual = keyof typeof FAVOURS;
type Checks = Partial<Record<Unusual, boolean>>;

/** All that is unusual in a game and its clock. Standard terms give nothing. */
export function unusual({ game, clock }: { game: Game; clock: Clock }): Unusual[] {
  const checks = { ...inGame(game), ...inClock(clock) };
  return (Object.keys(checks) as Unusual[]).filter((name) => checks[name]);
}

function inGame({ type, value }: Game): Checks {
  switch (type) {
    case 'Chess':
      return {};
    case 'Go':
      return {
        Handicap: value.handicap > 0,
        LowKomi: value.komi < KOMI.least,
        HighKomi: value.komi > KOMI.most,
      };
    case 'Mastermind':
      return {
        Code: value.pegs !== MASTERMIND.pegs || value.colours !== MASTERMIND.colours,
        Scoring: value.guesses !== MASTERMIND.guesses || value.bonus !== MASTERMIND.bonus,
        ShortDispute: !value.strict && value.disputeWindow < LEAST_WINDOW,
      };
    case 'Battleship':
      return { Fleet: !isUsualFleet(value) };
  }
}

function inClock(clock: Clock): Checks {
  if (clock.type !== 'Bank') return { ShortClock: windowOf(clock) < LEAST_WINDOW };
  const { base, increment } = clock.value;
  return {
    ShortClock: base < LEAST_BASE,
    SmallIncrement: increment < LEAST_INCREMENT && base < AMPLE_BASE,
  };
}

/** The loose fleet, or several ships of two cells to half a side on at most a fifth of the board. */
function isUsualFleet({ side, ships }: Battleship['options']): boolean {
  if (side === LOOSE_FLEET.side && `${ships}` === `${LOOSE_FLEET.ships}`) return true;
  const cells = ships.reduce((sum, length) => sum + length, 0);
  const fits = (length: number) => length >= 2 && length <= Math.ceil(side / 2);
  return ships.length >= 2 && ships.every(fits) && 5 * cells <= side * side;
}
