// The accounts that every dev chain funds. Their secrets are public.

import { DEV_SEED } from '@polkadot/keyring/defaults';
import { KINDS, type Kind } from '../chain/games';
import { type Account, localAccount } from './account';

export const DEV_NAMES = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'];

export function devAccount(name: string): Account {
  return localAccount(`${DEV_SEED}//${name}`);
}

export function houseBot(kind: Kind): string {
  return devAccount(`House/${kind.toLowerCase()}`).address;
}

export function devLabel(address: string): string | null {
  if (KINDS.some((kind) => houseBot(kind) === address)) return 'House bot';
  return DEV_NAMES.find((name) => devAccount(name).address === address) ?? null;
}
