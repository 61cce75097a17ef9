// The accounts that every dev chain funds. Their secrets are public.

import { DEV_SEED } from '@polkadot/keyring/defaults';
import { type Account, localAccount } from './account';

export const DEV_NAMES = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'];

export function devAccount(name: string): Account {
  return localAccount(`${DEV_SEED}//${name}`);
}

export function devLabel(address: string): string | null {
  return DEV_NAMES.find((name) => devAccount(name).address === address) ?? null;
}

export function devAddress(label: string): string | null {
  const name = DEV_NAMES.find((name) => name.toLowerCase() === label.toLowerCase());
  return name ? devAccount(name).address : null;
}
