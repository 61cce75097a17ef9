// Seeing one game action into a block by way of the carrier, or else without it.

import { signal } from '@preact/signals';
import type { LocalAccount } from '../accounts/account';
import { ignore, until } from '../support/tasks';
import { CARRIED_LIFETIME, signCarried } from './carried';
import type { Chain } from './connection';
import type { Action, Report } from './games';
import { toJson } from './plain';
import { history, preview } from './queries';
import { LIFETIME } from './signing';
import type { Bidding } from './tips';
import { onceOnline } from './transactions';
import type { Block, Seat } from './types';

const PATIENCE_BLOCKS = 2;
/** For a chain whose blocks come only on request, or have stopped. */
const PATIENCE_MS = 2_500;

/** A game action, and the position that it was chosen in. */
export interface Chosen {
  id: number;
  seat: Seat;
  turn: number;
  action: Action;
  anchor: Block;
  /** The length of the game's history at `anchor`. */
  lines: number;
  carrier: string;
}

/** Sends the action as a transaction, until it is in a block or `race` is aborted. */
export type OwnWay = (race: AbortController) => Promise<unknown>;

/** The carrier's account, if there is one and the wait for it can't cost a deadline. */
export function carrierFor(chain: Chain, anchor: Block, bidding: Bidding): string | null {
  const giveUpAt = chain.head.peek().number + PATIENCE_BLOCKS;
  const isFresh = giveUpAt <= anchor.number + CARRIED_LIFETIME;
  const isSafe = chain.online.peek() && isFresh && bidding.canBeginAt(giveUpAt);
  return isSafe ? chain.carrier.available() : null;
}

export function encodeAction(chain: Chain, action: Action): Uint8Array {
  const [, , type = ''] = chain.signatureOf('GamesApi_preview').inputs;
  return chain.encode(type, action);
}

export class Carriage {
  private expected?: Report[];

  constructor(
    private readonly chain: Chain,
    private readonly chosen: Chosen,
    private readonly ownWay: OwnWay,
  ) {}

  /** Resolves once a best block has the action. If it throws, the player's own transaction did. */
  async run(signer: LocalAccount): Promise<void> {
    const { carrier } = this.chain;
    if (await this.tryCarrier(signer)) return carrier.noteSuccess();
    carrier.noteFailure();
    await this.sendItself();
  }

  /** Sends the action again if a fork loses it, as `submit` does a transaction. */
  async keepUntilFinal(): Promise<void> {
    const { chain } = this;
    const madeBy = chain.head.peek().number;
    const expiry = this.chosen.anchor.number + LIFETIME;
    for (let isFinal = false; !isFinal && chain.head.peek().number < expiry;) {
      const [head, finalized] = [chain.head.peek(), chain.finalized.peek()];
      await until(() => chain.head.value !== head || chain.finalized.value !== finalized);
      isFinal = chain.finalized.peek() >= madeBy;
      if (!(await this.isMade())) return this.sendItself();
    }
  }

  private async tryCarrier(signer: LocalAccount): Promise<boolean> {
    const { chain, chosen } = this;
    const giveUpAt = chain.head.peek().number + PATIENCE_BLOCKS;
    const action = encodeAction(chain, chosen.action);
    const hopeless = signal(false);
    const giveUp = () => (hopeless.value = true);
    chain.carrier.handIn(signCarried(chain.genesis, { ...chosen, action }, signer)).catch(giveUp);
    const timer = setTimeout(giveUp, PATIENCE_MS);
    const isOver = () => hopeless.value || chain.head.value.number >= giveUpAt;
    return this.watch(isOver).finally(() => clearTimeout(timer));
  }

  /** The carrier's copy may yet land, and the chain then refuses this one although the action is made. */
  private async sendItself(): Promise<void> {
    const race = new AbortController();
    const ended = signal(false);
    const own = onceOnline(this.chain, async () => {
      const attempt = new AbortController();
      race.signal.addEventListener('abort', () => attempt.abort());
      if (!race.signal.aborted) await this.ownWay(attempt);
    });
    own.catch(ignore).finally(() => (ended.value = true));
    if (await this.watch(() => ended.value)) race.abort();
    else await own;
  }

  /** Looks for the action in each new block until `isOver`, which reads signals, and then once more. */
  private async watch(isOver: () => boolean): Promise<boolean> {
    const { head } = this.chain;
    for (;;) {
      const [seen, isLast] = [head.peek(), isOver()];
      if (await this.isMade()) return true;
      if (isLast) return false;
      await until(() => head.value !== seen || isOver());
    }
  }

  /** Whether the player's next line in the history is the one that this action writes, and no other's. */
  private isMade(): Promise<boolean> {
    const { chain } = this;
    const { id, seat, action, anchor, lines } = this.chosen;
    return onceOnline(chain, async () => {
      const head = chain.head.peek();
      if (head.hash === anchor.hash) return false;
      const [expected, played] = await Promise.all([
        this.expected ?? preview(chain, id, seat, action, anchor),
        history(chain, id, head),
      ]);
      this.expected = expected;
      const next = played.slice(lines).find((line) => line.seat === seat);
      return next !== undefined && toJson(next.report) === toJson(expected[0]);
    }).catch(() => false);
  }
}
