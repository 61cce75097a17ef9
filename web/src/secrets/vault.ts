import { signal } from '@preact/signals';
import type { Chain } from '../chain/connection';
import { coalesced, ignore } from '../support/tasks';
import { readAll, update } from './database';
import { noSecrets, refuseLaterVersion, type Secrets } from './format';
import { merge } from './merge';

/** What this browser knows of a match besides its secrets. It is not exported. */
export interface Notes {
  /** The stake that the user named, and that may be paid without asking again. */
  agreedStake: bigint | null;
  /** Whether the match is over for good and its play key is empty. */
  closed: boolean;
}

export interface Saved extends Notes {
  secrets: Secrets;
}

/** One account's secrets on one chain, kept in step with other tabs. */
export class Vault {
  readonly matches = signal(new Map<number, Saved>());
  readonly loaded = signal(false);
  private readonly tabs = new BroadcastChannel('parlour/secrets');

  constructor(
    private readonly chain: Chain,
    readonly account: string,
  ) {
    this.tabs.onmessage = () => void this.load().catch(ignore);
  }

  readonly load = coalesced(async () => {
    const all = await readAll<Saved>(await this.prefix());
    this.matches.value = new Map(all.map((saved) => [saved.secrets.match, saved]));
    this.loaded.value = true;
  });

  secretsOf(id: number): Secrets | null {
    return this.matches.value.get(id)?.secrets ?? null;
  }

  /** Stores what `more` makes of the secrets held, and returns them all once they are on disk. */
  async add(id: number, more: (held: Secrets) => Partial<Secrets>): Promise<Secrets> {
    const change = (saved: Saved) => ({
      ...saved,
      secrets: merge(saved.secrets, more(saved.secrets)),
    });
    return (await this.change(id, change)).secrets;
  }

  async note(id: number, notes: Partial<Notes>): Promise<void> {
    await this.change(id, (saved) => ({ ...saved, ...notes }));
  }

  close(): void {
    this.tabs.onmessage = null;
  }

  private async prefix(): Promise<string> {
    return `${await this.chain.identity()}/${this.account}/`;
  }

  private async change(id: number, change: (saved: Saved) => Saved): Promise<Saved> {
    const secrets = noSecrets(this.chain.genesis, id, this.account);
    const saved = await update<Saved>(`${await this.prefix()}${id}`, (held) => {
      refuseLaterVersion(held?.secrets.version);
      return change(held ?? { secrets, agreedStake: null, closed: false });
    });
    this.tabs.postMessage(id);
    await this.load();
    return saved;
  }
}
