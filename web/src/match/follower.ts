import { computed, effect, signal } from '@preact/signals';
import type { Chain } from '../chain/connection';
import type { Action, Point } from '../chain/games';
import { Channel } from '../offchain/channel';
import { tableOfTranscript } from '../offchain/table';
import type { Vault } from '../secrets/vault';
import { tell } from '../support/notices';
import { coalesced, ignore } from '../support/tasks';
import { readSnapshot, reasonForRemoval, type Snapshot } from './snapshot';

/** Keeps one match up to date, block by block and message by message. */
export class Follower {
  /** The match as the chain has it. */
  readonly onChain = signal<Snapshot | null>(null);
  /** Set while the chain has no such match, since which block, and why if it was seen to go. */
  readonly gone = signal<{ since: number; reason: string | null } | null>(null);
  /** The user's action, from when they make it until it is in a block or refused. */
  readonly pending = signal<{ turn: number; action: Action } | null>(null);
  /** The user's next shot, chosen ahead so that it can go out with their answer. */
  readonly aim = signal<Point | null>(null);
  /** Off chain, what the user wants to say about a draw with their next move. */
  readonly drawPlan = signal({ offer: false, decline: false });
  readonly channel: Channel;

  /** The match as it is shown: with the moves made off chain. */
  readonly view = computed((): Snapshot | null => {
    const snapshot = this.onChain.value;
    const table = snapshot && tableOfTranscript(snapshot.info, this.channel.transcript.value);
    return snapshot && table ? { ...snapshot, table } : snapshot;
  });

  private readonly unwatch: () => void;

  constructor(
    private readonly chain: Chain,
    readonly id: number,
    vault: Vault | null,
  ) {
    this.channel = new Channel(chain, this.onChain, vault);
    this.unwatch = effect(() => {
      if (chain.online.value && chain.head.value) this.refresh().catch(ignore);
    });
  }

  readonly refresh = coalesced(async () => {
    const last = this.onChain.peek();
    const head = this.chain.head.peek();
    if (last?.at.hash === head.hash) return;
    const snapshot = await readSnapshot(this.chain, this.id, last);
    if (snapshot?.table && last?.table && snapshot.table.turn < last.table.turn) {
      tell(
        `The chain has replaced a block, which took back a move of match ${this.id}.`,
        'trouble',
      );
    }
    if (snapshot) this.gone.value = null;
    else
      this.gone.value ??= {
        since: head.number,
        reason: last && (await reasonForRemoval(this.chain, last).catch(() => null)),
      };
    this.onChain.value = snapshot;
  });

  stop(): void {
    this.unwatch();
    this.channel.stop();
  }
}
