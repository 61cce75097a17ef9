// What the lobby remembers from one visit to the next.

import { type ReadonlySignal, signal } from '@preact/signals';
import { LEVELS } from '../../accounts/house';
import { parseChips } from '../../support/amounts';

export interface Choice<T> {
  options: T[];
  chosen: ReadonlySignal<T>;
  choose: (option: T) => void;
}

/** Other tabs keep theirs until they are reloaded, so that no stake changes under a tap. */
function choice<T>(name: string, options: T[], initial: T): Choice<T> {
  const key = `parlour/v1/${name}`;
  const stored = options.find((option) => `${option}` === localStorage.getItem(key));
  const chosen = signal(stored === undefined ? initial : stored);
  const choose = (option: T) => {
    chosen.value = option;
    localStorage.setItem(key, `${option}`);
  };
  return { options, chosen, choose };
}

const STAKES = ['0', '1', '5', '20'].map((amount) => parseChips(amount));

export const stakeChoice = choice('stake', STAKES, 0n);
/** How far an opponent's rating may be from one's own. */
export const reachChoice = choice('reach', [null, 100, 200, 400], null);
export const levelChoice = choice('level', LEVELS, 3);
