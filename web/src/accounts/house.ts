// The house bots: a club's, or else the well-known ones of a dev chain.

import type { Chain } from '../chain/connection';
import { KINDS, type Kind } from '../chain/games';
import { devAccount } from './dev';

/** How well a bot plays. Only the strongest plays for a stake: the others counter one with 0. */
export type Level = 1 | 2 | 3;

export const LEVELS: Level[] = [1, 2, 3];

/** What a dev chain's bot is derived by. */
export function housePath(kind: Kind, level: Level): string {
  return `House/${kind.toLowerCase()}${level === 3 ? '' : `//level-${level}`}`;
}

export function houseBot({ club, isDev }: Chain, kind: Kind, level: Level = 3): string | null {
  if (club) return club.house[kind][level - 1] ?? null;
  return isDev ? devAccount(housePath(kind, level)).address : null;
}

/** Null unless the account is a house bot. */
export function houseLevel(chain: Chain, address: string): Level | null {
  const playsAt = (level: Level) => KINDS.some((kind) => houseBot(chain, kind, level) === address);
  return LEVELS.find(playsAt) ?? null;
}
