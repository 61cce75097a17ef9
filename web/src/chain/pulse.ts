// Finds out whether what the page shows is current. An open socket does not prove that.

import { signal } from '@preact/signals';
import { coalesced, ignore } from '../support/tasks';
import type { Hex } from './types';

const BEAT_MS = 2_000;
/** How old the last answered question may be. */
const FRESH_MS = 8_000;
/** How long a chain that makes a block a second may go without one. */
const STALL_MS = 20_000;

/** Why the page may be showing the past. */
export type Lag = 'Lost' | 'Slow' | 'Syncing' | 'Stalled';

export interface Vitals {
  best: Hex;
  syncing: boolean;
}

export interface Patient {
  examine(): Promise<Vitals>;
  /** The newest block that the subscription has announced. */
  announced(): Hex | null;
  reconnect(): void;
  /** Whether the chain makes blocks even when nobody sends anything. */
  steady: boolean;
}

/** Lasts for one connection. */
export class Pulse {
  readonly lag = signal<Lag | null>(null);
  private freshAt = Date.now();
  private askedAt = Date.now();
  private last: (Vitals & { since: number; announced: Hex | null }) | null = null;
  private readonly timer = setInterval(() => {
    this.judge();
    this.beat().catch(ignore);
  }, BEAT_MS);

  constructor(private readonly patient: Patient) {}

  stop(): void {
    clearInterval(this.timer);
  }

  /** A hidden tab's timers may run only once a minute, so each block keeps time too. */
  nudge(): void {
    if (Date.now() - this.askedAt > BEAT_MS) this.beat().catch(ignore);
  }

  private readonly beat = coalesced(async () => {
    const askedAt = (this.askedAt = Date.now());
    const vitals = await this.patient.examine();
    const { last } = this;
    const announced = this.patient.announced();
    // A node ends the subscription of a reader that falls behind, and does not say so.
    const unannounced = ({ best, syncing }: Vitals) => !syncing && best !== announced;
    if (last?.announced === announced && unannounced(last) && unannounced(vitals))
      return this.patient.reconnect();
    this.freshAt = askedAt;
    this.last = { ...vitals, announced, since: last?.best === vitals.best ? last.since : askedAt };
    this.judge();
  });

  private judge(): void {
    const { last, patient } = this;
    const now = Date.now();
    if (now - this.freshAt > FRESH_MS) this.lag.value = 'Slow';
    else if (last?.syncing) this.lag.value = 'Syncing';
    else this.lag.value = patient.steady && last && now - last.since > STALL_MS ? 'Stalled' : null;
  }
}
