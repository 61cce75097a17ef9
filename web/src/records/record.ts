// A match's moves as a list to step through.

import type { Table } from '../match/snapshot';
import { battleshipLabel } from './battleship';
import { movesIn, plies } from './chess';
import { goLabel } from './go';
import { linesOf, type Step, stepsFrom } from './lines';
import { mastermindLabel } from './mastermind';

export function stepsOf({ position, history }: Table): Step[] {
  switch (position.type) {
    case 'Chess':
      return stepsFrom(plies(movesIn(linesOf('Chess', history))).map(({ san }) => san));
    case 'Go':
      return stepsFrom(linesOf('Go', history).map(goLabel));
    case 'Mastermind':
      return stepsFrom(linesOf('Mastermind', history).map(mastermindLabel));
    case 'Battleship':
      return stepsFrom(linesOf('Battleship', history).map(battleshipLabel));
  }
}
