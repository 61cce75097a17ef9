import { u8aToHex } from '@polkadot/util';
import type { Hex } from '../chain/types';

/** Draws a whole number from 0 up to `bound`, which is left out. */
export type Dice = (bound: number) => number;

export function randomSecret(): Hex {
  return u8aToHex(crypto.getRandomValues(new Uint8Array(32)));
}

export const secureDice: Dice = (bound) => {
  const [draw = 0] = crypto.getRandomValues(new Uint32Array(1));
  return Math.floor((draw / 2 ** 32) * bound);
};

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function shuffled<T>(items: readonly T[], dice: Dice): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(dice(left.length), 1));
}
