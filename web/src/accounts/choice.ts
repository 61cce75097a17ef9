// The chosen account belongs to the tab, so that two tabs can play each other.

import type { Chain } from '../chain/connection';
import type { Account } from './account';
import { devAccount } from './dev';
import { walletAccounts } from './wallets';

const KEY = 'parlour/v1/account';

export type Choice = { dev: string } | { wallet: string; address: string };

export function remember(choice: Choice | null): void {
  sessionStorage.setItem(KEY, JSON.stringify(choice));
}

export async function rememberedAccount(chain: Chain): Promise<Account | null> {
  const choice = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Choice | null;
  if (!choice) return null;
  if ('dev' in choice) return chain.isDev ? devAccount(choice.dev) : null;
  const accounts = await walletAccounts(choice.wallet, chain);
  return accounts.find(({ address }) => address === choice.address) ?? null;
}
