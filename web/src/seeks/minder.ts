import { effect, signal } from '@preact/signals';
import { type Account, localAccount } from '../accounts/account';
import { atomically, type Call, call } from '../chain/calls';
import { nonceAt } from '../chain/delivery';
import { balanceOf, matchesOf } from '../chain/queries';
import type { Seek } from '../chain/seeks';
import { type Draft, LIFETIME, sign } from '../chain/signing';
import { submit } from '../chain/transactions';
import type { Block } from '../chain/types';
import { emptyKey, handBack, type User } from '../match/play-key';
import { hasCode, messageOf } from '../support/fault';
import { withLock } from '../support/locks';
import { post, tell } from '../support/notices';
import { coalesced, ignore, until } from '../support/tasks';
import { dueFor, matchWithKey, seekWithKey, sightAt } from './fate';
import { handOver, type Lookout } from './lookout';
import { IDLE_MINUTES, isDeserted } from './presence';
import type { Ticket } from './tickets';

/** A refusal costs a fee, so a failure is not repeated in every block. */
const PAUSE_BLOCKS = 10;
const FINISHED_SEARCHED = 20;

/**
 * Renews or withdraws one ticket's seek, and sees its key into a match or emptied. One tab does so,
 * and the rest queue to take over. Blocks drive it, since a hidden tab's timers are slowed.
 */
export class Minder {
  /** Whether this tab is the one. */
  readonly inCharge = signal(false);
  private readonly stopped = signal(false);
  private readonly key: Account;
  /** The withdrawal, ready for a page that has no time left to ask the node anything. */
  private farewell: Draft | null = null;
  private pause = { until: 0, wanted: true };

  constructor(
    private readonly user: User,
    private readonly lookout: Lookout,
    ticket: Ticket,
  ) {
    this.key = { ...localAccount(ticket.secret), exclusive: true };
    void withLock(`seek/${this.key.address}`, () => this.run());
  }

  stop(): void {
    this.stopped.value = true;
  }

  /** Sends the withdrawal without waiting for anything. It may not arrive, so the next tab is told too. */
  leave(): void {
    const { chain } = this.user;
    const { tickets } = this.lookout;
    const ticket = tickets.all.peek().get(this.key.address);
    if (ticket?.wanted && this.inCharge.peek()) void tickets.disown(ticket);
    if (!this.farewell) return;
    sign(chain, this.farewell, 0n)
      .then((bytes) => chain.rpc('author_submitExtrinsic', bytes))
      .catch(ignore);
  }

  private async run(): Promise<void> {
    const { user, lookout } = this;
    const wake = coalesced(async () => (this.stopped.peek() ? undefined : this.step()));
    this.inCharge.value = true;
    const unwatch = effect(() => {
      [lookout.sight, lookout.tickets.all, user.chain.finalized].forEach((cause) => cause.value);
      wake().catch(ignore);
    });
    await until(() => this.stopped.value);
    unwatch();
    await wake();
  }

  private async step(): Promise<void> {
    const { chain } = this.user;
    const { address } = this.key;
    const ticket = this.lookout.tickets.all.peek().get(address);
    const sight = this.lookout.sight.peek();
    if (!ticket || !sight) return;
    const seek = seekWithKey(address, sight.seeks);
    if (!seek) {
      this.farewell = null;
      return this.settle(ticket);
    }
    if (ticket.wanted && isDeserted()) {
      const text = `You have been away for ${IDLE_MINUTES} minutes, so your seek is withdrawn.`;
      post({ text, tone: 'news' });
      return this.lookout.tickets.disown(ticket);
    }
    const nonce = await nonceAt(chain, address, sight.at);
    this.farewell = { signer: this.key, call: this.withdrawal(seek), anchor: sight.at, nonce };
    const due = dueFor(seek, ticket.wanted);
    const paused = sight.at.number < this.pause.until && ticket.wanted === this.pause.wanted;
    if (!due || paused) return;
    try {
      if (due === 'Withdraw') await this.withdraw(seek, sight.at);
      else await submit(chain, this.key, call('pairing.renewSeek', seek.id), sight.at);
    } catch (error) {
      await this.failed(ticket, error);
    }
    await this.lookout.lookAfresh();
  }

  /** If the seek has been paired, neither call takes effect, and the key keeps the match's fees. */
  private withdrawal({ id }: Seek): Call {
    return atomically([call('pairing.withdrawSeek', id), handBack(this.user)]);
  }

  private async withdraw(seek: Seek, at: Block): Promise<void> {
    const { chain, account } = this.user;
    try {
      await submit(chain, this.key, this.withdrawal(seek), at);
    } catch (error) {
      if (!hasCode(error, 'NoFee')) throw error;
      const now = await this.lookout.lookAfresh();
      const standing = seekWithKey(this.key.address, now.seeks);
      if (standing) await submit(chain, account, call('pairing.withdrawSeek', standing.id), now.at);
    }
  }

  private async failed(ticket: Ticket, error: unknown): Promise<void> {
    const { at, seeks } = await this.lookout.lookAfresh();
    if (!seekWithKey(this.key.address, seeks) || hasCode(error, 'Offline')) return;
    this.pause = { until: at.number + PAUSE_BLOCKS, wanted: ticket.wanted };
    const step = ticket.wanted ? 'renewed' : 'withdrawn';
    tell(`Your seek could not be ${step}. ${messageOf(error)}`, 'trouble');
    if (hasCode(error, 'RatingMoved')) await this.lookout.tickets.disown(ticket);
  }

  /** Only the final block is asked, since a fork can bring a seek back or pair it. */
  private async settle(ticket: Ticket): Promise<void> {
    const { user, lookout } = this;
    const { address } = this.key;
    const number = user.chain.finalized.peek();
    const hash = await user.chain.hashOf(number);
    if (!hash) return;
    const final = { hash, number };
    const expired = number >= ticket.anchor + LIFETIME;
    if (!expired && (await balanceOf(user.chain, address, final)).free === 0n) return;

    const { seeks, matches } = await sightAt(user, final);
    if (seekWithKey(address, seeks)) return;
    const live = matchWithKey(address, user.account.address, matches);
    if (live) {
      // The lookout knows a pairing by its ticket.
      await lookout.lookAfresh();
      if (await handOver(user, ticket, live.id)) await lookout.tickets.discard(address);
      return;
    }
    if (await this.reportEnded(ticket, final)) return lookout.tickets.discard(address);
    await emptyKey(user, ticket.secret);
    // Until then the seek may still be on its way, with the key funded by somebody else.
    if (expired) await lookout.tickets.discard(address);
  }

  /** Whether the key has gone to a match that began and ended while no page was open. */
  private async reportEnded(ticket: Ticket, at: Block): Promise<boolean> {
    const { chain, account, vault } = this.user;
    const { items } = await matchesOf(chain, account.address, 'Finished', FINISHED_SEARCHED, at);
    const ended = matchWithKey(this.key.address, account.address, items);
    if (!ended) return false;
    await vault.load();
    if (!vault.secretsOf(ended.id)) this.lookout.paired.value = ended;
    return handOver(this.user, ticket, ended.id);
  }
}
