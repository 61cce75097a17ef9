// Wallet extensions, through the interface that they inject as `window.injectedWeb3`.

import type { Signer } from '@polkadot/types/types';
import type { Chain } from '../chain/connection';
import { Fault } from '../support/fault';
import { sleep } from '../support/tasks';
import { type Account, canonicalAddress } from './account';
import { type MetadataStore, offerMetadata } from './metadata';

interface Injected {
  accounts: { get(): Promise<{ address: string; name?: string; genesisHash?: string | null }[]> };
  signer: Required<Pick<Signer, 'signPayload'>>;
  metadata?: MetadataStore;
}

interface Extension {
  enable?(appName: string): Promise<Injected>;
  connect?(appName: string): Promise<Injected>;
}

export interface WalletAccount extends Account {
  name: string;
}

function extensions(): Record<string, Extension | undefined> {
  return (window as { injectedWeb3?: Record<string, Extension> }).injectedWeb3 ?? {};
}

export function walletNames(): string[] {
  return Object.keys(extensions());
}

async function open(wallet: string): Promise<Injected> {
  // An extension may inject itself a moment after the page has loaded.
  for (let waits = 0; waits < 10 && !extensions()[wallet]; waits++) await sleep(100);
  const extension = extensions()[wallet];
  const opening = extension?.enable?.('Parlour') ?? extension?.connect?.('Parlour');
  const injected = await opening?.catch(() => null);
  if (!injected)
    throw new Fault('The wallet did not let Parlour in. Allow this site in it, and try again.');
  return injected;
}

export async function walletAccounts(wallet: string, chain: Chain): Promise<WalletAccount[]> {
  const { accounts, signer, metadata } = await open(wallet);
  // Not awaited: the chores must not wait for somebody to answer a prompt.
  if (metadata) void offerMetadata(chain, metadata);
  const signTransaction: Account['signTransaction'] = async (payload) => {
    try {
      return await signer.signPayload(payload);
    } catch {
      throw new Fault('Your wallet did not sign, so nothing was sent.', 'NotSigned');
    }
  };
  return (await accounts.get()).flatMap((entry) => {
    const address = canonicalAddress(entry.address);
    if (!address || (entry.genesisHash && entry.genesisHash !== chain.genesis)) return [];
    return [{ address, name: entry.name ?? 'Account', prompts: true, signTransaction }];
  });
}
