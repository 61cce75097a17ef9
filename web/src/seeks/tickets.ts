import { signal } from '@preact/signals';
import { localAccount } from '../accounts/account';
import type { Hex } from '../chain/types';
import { Database } from '../support/database';
import { readItem, writeItem } from '../support/items';
import { ignore } from '../support/tasks';

const VERSION = 1;
/** Before a key, marks its ticket as unwanted. A page that is closing can't wait for the database. */
const LEFT = 'parlour/left-seek/';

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
    addEventListener('storage', this.heedMarks);
  }

  /** Has whichever tab minds the account's seek withdraw it. */
  static async disownAll(genesis: Hex, account: string): Promise<void> {
    const tickets = new Tickets(genesis, account);
    tickets.close();
    await tickets.load().catch(ignore);
    for (const ticket of tickets.all.peek().values())
      if (ticket.wanted) await tickets.disown(ticket);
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
    writeItem(LEFT + keyOf(ticket), '1');
    await this.save({ ...ticket, wanted: false }).catch(ignore);
  }

  async discard(key: string): Promise<void> {
    await database.update(this.prefix + key, () => undefined);
    writeItem(LEFT + key, null);
    this.all.value = new Map([...this.all.peek()].filter(([held]) => held !== key));
  }

  close(): void {
    this.tabs.onmessage = null;
    removeEventListener('storage', this.heedMarks);
  }

  private readonly heedMarks = ({ key }: StorageEvent): void => {
    if (key?.startsWith(LEFT)) this.all.peek().forEach((ticket) => this.hold(ticket));
  };

  private hold(ticket: Ticket): void {
    const key = keyOf(ticket);
    const held = this.all.peek().get(key);
    const wanted = ticket.wanted && readItem(LEFT + key) === null;
    if (!held || (held.wanted && !wanted))
      this.all.value = new Map(this.all.peek()).set(key, { ...ticket, wanted });
  }
}
