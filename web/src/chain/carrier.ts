// The node's carrier, and whether it is worth using.

import { canonicalAddress } from '../accounts/account';
import { ignore } from '../support/tasks';
import type { Socket } from './socket';
import type { Hex } from './types';

/** Each action that it fails to carry may cost a clock two blocks. */
const FAILURES_TO_REST = 2;
const REST_MS = 300_000;

export class Carrier {
  private offered: string | null = null;
  private failures = 0;
  private restsUntil = 0;

  constructor(private readonly socket: Pick<Socket, 'send'>) {}

  /** A node without a carrier knows no such method. */
  async inquire(): Promise<void> {
    const offer = await this.socket
      .send<{ account: string } | null>('carrier_offer', [])
      .catch(ignore);
    this.offered = offer ? canonicalAddress(offer.account) : null;
  }

  /**
   * Its account, unless it can't carry or is resting. This goes by the node's last answer, so that
   * no move waits for one, and asks anew for the next.
   */
  available(): string | null {
    void this.inquire();
    return Date.now() >= this.restsUntil ? this.offered : null;
  }

  /** Its answer is no proof of anything: only a block is. */
  async handIn(carried: Hex): Promise<void> {
    await this.socket.send('carrier_send', [carried]);
  }

  noteSuccess(): void {
    this.failures = 0;
  }

  /** After a rest, one more failure earns it the next. */
  noteFailure(): void {
    if (++this.failures >= FAILURES_TO_REST) this.restsUntil = Date.now() + REST_MS;
  }
}
