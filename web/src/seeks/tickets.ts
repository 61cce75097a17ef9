import { signal } from '@preact/signals';
import { localAccount } from '../accounts/account';
import type { Hex } from '../chain/types';
import { Database } from '../support/database';
import { ignore } from '../support/tasks';

const VERSION = 1;

const database = new Database('parlour-seeks', 'tickets');

/** A seek's play key, from before the seek is sent until a match has the key or it is empty. */
export interface Ticket {
  version: number;
  secret: Hex;
  /** The height of the block on top of which the seek is valid. */
  anchor: number;
  /** False once the user has withdrawn it, so that no fork or reload brings it back. */
  wanted: boolean;
}

export function keyOf({ secret }: Ticket): string {
  return localAccount(secret).address;
}

export function ticketFor(secret: Hex, anchor: number): Ticket {
  return { version: VERSION, secret, anchor, wanted: true };
}

/** One account's tickets on one chain. */
export class Tickets {
  /** By the key's address. One that another tab discards stays, until this tab has seen why. */
  readonly all = signal(new Map<string, Ticket>());
  private readonly tabs = new BroadcastChannel('parlour/seeks');
  private readonly prefix: string;

  constructor(genesis: Hex, account: string) {
    this.prefix = `${genesis}/${account}/`;
    this.tabs.onmessage = () => void this.load().catch(ignore);
  }

  async load(): Promise<void> {
    const stored = await database.readAll<Ticket>(this.prefix);
    stored.filter(({ version }) => version === VERSION).forEach((ticket) => this.hold(ticket));
  }

  /** Resolves once it is on disk. */
  async save(ticket: Ticket): Promise<void> {
    this.hold(ticket);
    await database.update(this.prefix + keyOf(ticket), () => ticket);
    this.tabs.postMessage(null);
  }

  /** This tab acts on it even if it can't be stored. */
  async disown(ticket: Ticket): Promise<void> {
    await this.save({ ...ticket, wanted: false }).catch(ignore);
  }

  async discard(key: string): Promise<void> {
    await database.update(this.prefix + key, () => undefined);
    this.all.value = new Map([...this.all.peek()].filter(([held]) => held !== key));
  }

  close(): void {
    this.tabs.onmessage = null;
  }

  private hold(ticket: Ticket): void {
    const held = this.all.peek().get(keyOf(ticket));
    if (!held || (held.wanted && !ticket.wanted))
      this.all.value = new Map(this.all.peek()).set(keyOf(ticket), ticket);
  }
}
