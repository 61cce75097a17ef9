// The house bots: a club's, or else the well-known ones of a dev chain.

import type { Chain } from '../chain/connection';
import { KINDS, type Kind } from '../chain/games';
import { devAccount } from './dev';

export function houseBot({ club, isDev }: Chain, kind: Kind): string | null {
  if (club) return club.house[kind];
  return isDev ? devAccount(`House/${kind.toLowerCase()}`).address : null;
}

export function isHouseBot(chain: Chain, address: string): boolean {
  return KINDS.some((kind) => houseBot(chain, kind) === address);
}
