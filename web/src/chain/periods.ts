import type { Codec } from '@polkadot/types/types';
import type { Chain } from './connection';
import { plain } from './plain';

export interface LeastLengths {
  reveal: number;
  /** A transcript's window. */
  channel: number;
}

/** On a chain that has yet to be upgraded, these are the lengths whatever the clock. */
export function leastLengths(chain: Chain): LeastLengths {
  return plain(chain.api.consts.games?.periods as Codec) as LeastLengths;
}
