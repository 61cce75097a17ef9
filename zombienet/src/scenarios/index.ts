import type { Network } from '../network';
import { games } from './games';
import { halt } from './halt';
import { kill } from './kill';
import { pause } from './pause';
import { relay } from './relay';
import { sync } from './sync';
import { upgrade } from './upgrade';
import { validators } from './validators';

/** A scenario's steps by name. tests.zndsl calls them, and injects the faults between them. */
export type Steps = Record<string, () => Promise<void>>;

export const SCENARIOS: Record<string, (network: Network) => Steps> = {
  games,
  kill,
  pause,
  halt,
  validators,
  relay,
  upgrade,
  sync,
};
