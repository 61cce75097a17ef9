// The tab's connection and account.

import { effect, signal } from '@preact/signals';
import type { Account } from '../accounts/account';
import { type Choice, remember, remembered, rememberedAccount } from '../accounts/choice';
import { kept, loadKept } from '../accounts/kept';
import { Chain } from '../chain/connection';
import { nodeAddress } from '../chain/node-address';
import type { User } from '../match/play-key';
import { Session } from '../match/session';
import { messageOf } from '../support/fault';
import { complain, tell } from '../support/notices';
import { mindClosing, reloadPage } from './closing';

export const nodeUrl = signal<string | null>(null);
export const startFailure = signal<string | null>(null);
export const session = signal<Session | null>(null);
/** Set while the account dialog is open: what to do with its answer. */
export const accountQuestion = signal<((user: User | null) => void) | null>(null);

export async function start(): Promise<void> {
  try {
    nodeUrl.value = await nodeAddress();
    const chain = await Chain.connect(nodeUrl.value);
    effect(() => {
      if (chain.replaced.value) reloadPage();
    });
    mindClosing(session);
    await loadKept().catch(complain);
    session.value = new Session(chain, null);
    // Any tab may make, restore or forget the kept account.
    kept.subscribe((now) => {
      if (remembered(chain) === 'Kept') switchTo(now?.account ?? null);
    });
    const account = await rememberedAccount(chain).catch(complain);
    if (account && !session.value.user) switchTo(account);
  } catch (error) {
    startFailure.value = messageOf(error);
  }
}

/** For the pages, which show only once there is a connection. */
export function currentSession(): Session {
  if (!session.value) throw new Error('There is no connection yet.');
  return session.value;
}

function switchTo(account: Account | null): void {
  const before = currentSession();
  if (account === (before.user?.account ?? null)) return;
  before.stop();
  session.value = new Session(before.chain, account);
}

export function chooseAccount(choice: Choice, account: Account | null): void {
  if (currentSession().seeker?.placing.peek())
    return tell('Your seek is still being sent. Change the account after that.', 'trouble');
  remember(choice);
  switchTo(account);
  closeAccountDialog();
}

export function closeAccountDialog(): void {
  accountQuestion.value?.(currentSession().user);
  accountQuestion.value = null;
}

export function askForAccount(): Promise<User | null> {
  return new Promise((resolve) => (accountQuestion.value = resolve));
}

/** Runs `task` as the user, asking first who that is if need be. */
export async function asUser(task: (user: User) => Promise<unknown>): Promise<void> {
  const user = currentSession().user ?? (await askForAccount());
  if (user) await task(user);
}
