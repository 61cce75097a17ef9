// The one account that this browser keeps, shared by all its tabs.

import { signal } from '@preact/signals';
import { mnemonicGenerate } from '@polkadot/util-crypto';
import { askToPersist, Database } from '../support/database';
import { Fault } from '../support/fault';
import { coalesced, ignore } from '../support/tasks';
import { type Account, localAccount } from './account';

const VERSION = 1;
const KEY = 'account';

interface Stored {
  version: typeof VERSION;
  phrase: string;
  /** Whether its owner has said that the phrase is written down. */
  saved: boolean;
}

export interface Kept {
  account: Account;
  phrase: string;
  saved: boolean;
}

export const kept = signal<Kept | null>(null);

const database = new Database('parlour-account', 'account');
const tabs = new BroadcastChannel('parlour/account');
tabs.onmessage = () => void loadKept().catch(ignore);

/** Throws for what it can't read, so that nothing is written over it. */
function opened({ version, phrase, saved }: Stored): Kept {
  if (version !== VERSION)
    throw new Fault('This browser keeps an account of a later Parlour, which this one can’t open.');
  return { account: localAccount(phrase), phrase, saved };
}

export const loadKept: () => Promise<void> = coalesced(async () => {
  const [stored] = await database.readAll<Stored>(KEY);
  kept.value = stored ? opened(stored) : null;
});

/** Resolves once the change is on disk. */
async function change(make: (held: Kept | null) => Omit<Kept, 'account'> | null): Promise<void> {
  await database.update<Stored | undefined>(KEY, (held) => {
    const next = make(held ? opened(held) : null);
    return next ? { version: VERSION, phrase: next.phrase, saved: next.saved } : undefined;
  });
  tabs.postMessage(null);
  await loadKept();
}

/** Makes an account unless there is one, and returns the one that is on disk. */
export async function keepAccount(): Promise<Account> {
  let phrase = mnemonicGenerate(12);
  await change((held) => {
    phrase = held?.phrase ?? phrase;
    return held ?? { phrase, saved: false };
  });
  askToPersist();
  return localAccount(phrase);
}

export async function restoreAccount(phrase: string): Promise<Account> {
  const account = localAccount(phrase);
  await change((held) => {
    if (held && held.account.address !== account.address)
      throw new Fault('This browser already keeps another account. Sign out of that one first.');
    return { phrase, saved: true };
  });
  askToPersist();
  return account;
}

export function markSaved({ phrase }: Kept): Promise<void> {
  return change((held) => (held?.phrase === phrase ? { phrase, saved: true } : held));
}

/** Another tab may have put another account in its place, and that one stays. */
export function forgetAccount({ phrase }: Kept): Promise<void> {
  return change((held) => (held?.phrase === phrase ? null : held));
}

/** What this browser keeps of `account`, if it is the kept one. */
export function keptAs(account: Account | undefined): Kept | null {
  return kept.value?.account === account ? kept.value : null;
}
