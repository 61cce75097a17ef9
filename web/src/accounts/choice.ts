// The chosen account belongs to the tab, so that two tabs can play each other.

import type { Chain } from '../chain/connection';
import type { Account } from './account';
import { devAccount } from './dev';
import { kept } from './kept';
import { walletAccounts } from './wallets';

const KEY = 'parlour/v1/account';

/** `Kept` is whichever account the browser keeps, and is how a tab begins. Null only watches. */
export type Choice = 'Kept' | { dev: string } | { wallet: string; address: string } | null;

export function remember(choice: Choice): void {
  if (choice === 'Kept') sessionStorage.removeItem(KEY);
  else sessionStorage.setItem(KEY, JSON.stringify(choice));
}

export function remembered(chain: Chain): Choice {
  const choice = JSON.parse(sessionStorage.getItem(KEY) ?? '"Kept"') as Choice;
  return choice && choice !== 'Kept' && 'dev' in choice && !chain.isDev ? 'Kept' : choice;
}

export async function rememberedAccount(chain: Chain): Promise<Account | null> {
  const choice = remembered(chain);
  if (!choice) return null;
  if (choice === 'Kept') return kept.peek()?.account ?? null;
  if ('dev' in choice) return devAccount(choice.dev);
  const accounts = await walletAccounts(choice.wallet, chain);
  return accounts.find(({ address }) => address === choice.address) ?? null;
}
