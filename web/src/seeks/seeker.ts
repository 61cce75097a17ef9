import { computed, effect, signal } from '@preact/signals';
import { atomically, call } from '../chain/calls';
import { nonceAt } from '../chain/delivery';
import { nextMatchId } from '../chain/queries';
import type { RatingRange, Seek, SeekTerms } from '../chain/seeks';
import { LIFETIME } from '../chain/signing';
import { submit } from '../chain/transactions';
import type { MatchInfo } from '../chain/types';
import { stakeOf } from '../match/facts';
import { funding, type User } from '../match/play-key';
import { askToPersist } from '../support/database';
import { Fault, hasCode } from '../support/fault';
import { withLock } from '../support/locks';
import { randomSecret } from '../support/random';
import { ignore, until } from '../support/tasks';
import { costOf, heldBy } from './cost';
import { seekWithKey, type Sight, sightAt } from './fate';
import { Lookout } from './lookout';
import { Minder } from './minder';
import { sameTerms } from './terms';
import { keyOf, type Ticket, ticketFor } from './tickets';

/** A flood could hold a seek back until its owner has left, and a challenger gets no refund. */
const SEEK_LIFETIME = { silent: 16, prompted: 64 };

/** A tab's part in its account's seeks. The browser has one seek at a time. */
export class Seeker {
  /** The terms of a seek that this tab is sending. */
  readonly placing = signal<SeekTerms | null>(null);
  /** All of the account's seeks, wherever they were made. */
  readonly seeks = computed(() => this.lookout.sight.value?.seeks ?? []);
  /** Those that this browser made. */
  readonly own = computed(() => this.seeks.value.filter((seek) => this.ticketOf(seek)));
  readonly paired = computed(() => this.lookout.paired.value);

  private readonly lookout: Lookout;
  private readonly minders = new Map<string, Minder>();
  private readonly unwatch: () => void;
  private readonly stopped = signal(false);
  /** The standing seeks that `placing` is to replace. */
  private replaced: Seek[] = [];

  constructor(private readonly user: User) {
    const { chain } = user;
    const lookout = (this.lookout = new Lookout(user));
    this.unwatch = effect(() => {
      this.assignMinders(lookout.tickets.all.value);
      if (chain.online.value && chain.head.value) lookout.look().catch(ignore);
    });
  }

  ticketOf({ playKey }: Seek): Ticket | undefined {
    return this.lookout.tickets.all.value.get(playKey ?? '');
  }

  /** Whether the user waited for this match, with a seek that they had not tried to take back. */
  waitedFor({ creator: { account, playKey } }: MatchInfo): boolean {
    if (account !== this.user.account.address || !playKey) return false;
    const ticket = this.lookout.tickets.all.peek().get(playKey);
    return ticket?.wanted === true && !seekWithKey(playKey, this.replaced);
  }

  /** Whether a seek is on its way from this tab, or depends on it. */
  needsPage(): boolean {
    const minded = ({ playKey }: Seek) => this.minders.get(playKey ?? '')?.inCharge.value;
    return this.placing.value !== null || this.own.value.some(minded);
  }

  /**
   * Seeks in place of the browser's standing seek, in one transaction. `known` is what `paired` held
   * when the user asked. After any later pairing it does nothing: they wanted one match.
   */
  async place(
    terms: SeekTerms,
    ratings: RatingRange | null,
    known: MatchInfo | null,
  ): Promise<void> {
    if (this.placing.peek()) return;
    const { lookout } = this;
    this.placing.value = terms;
    this.replaced = this.own.peek();
    try {
      await withLock(`seeking/${this.user.account.address}`, async () => {
        await lookout.tickets.load();
        const isBusy = await this.mayBeOnItsWay();
        const sight = await lookout.lookAfresh();
        if (this.paired.peek() !== known) return;
        if (isBusy) throw new Fault('Your last seek may still be on its way. Try again shortly.');
        await this.send(terms, ratings, sight).finally(() => lookout.lookAfresh().catch(ignore));
      });
    } catch (error) {
      if (!hasCode(error, 'UnknownSeek', 'NotYourSeek')) throw error;
      if (this.paired.peek() === known)
        throw new Fault('Your last seek had just ended, so the new one was not made. Try again.');
    } finally {
      this.replaced = [];
      this.placing.value = null;
    }
  }

  /** Resolves once the seek is gone: to true, unless it was paired first. */
  async withdraw(seek: Seek): Promise<boolean> {
    const known = this.paired.peek();
    const ticket = this.ticketOf(seek);
    if (ticket) {
      await this.lookout.tickets.disown(ticket);
      await until(() => this.stopped.value || !seekWithKey(keyOf(ticket), this.seeks.value));
    } else await this.withdrawAsAccount(seek);
    return !this.stopped.peek() && this.paired.peek() === known;
  }

  /** Resolves to true once the browser has no seek, unless one was paired first. */
  async withdrawOwn(): Promise<boolean> {
    const known = this.paired.peek();
    await until(() => this.placing.value === null);
    const gone = await Promise.all(this.own.peek().map((seek) => this.withdraw(seek)));
    return gone.every(Boolean) && this.paired.peek() === known;
  }

  /** Tries to withdraw what this tab minds, as the page goes. */
  leave(): void {
    this.minders.forEach((minder) => minder.leave());
  }

  stop(): void {
    this.leave();
    this.stopped.value = true;
    this.unwatch();
    this.minders.forEach((minder) => minder.stop());
    this.lookout.tickets.close();
  }

  private assignMinders(tickets: Map<string, Ticket>): void {
    for (const [key, minder] of this.minders) {
      if (tickets.has(key)) continue;
      minder.stop();
      this.minders.delete(key);
    }
    for (const [key, ticket] of tickets)
      if (!this.minders.has(key))
        this.minders.set(key, new Minder(this.user, this.lookout, ticket));
  }

  /** Whether the pool may hold a seek that nobody waits for any more, as after a reload. */
  private async mayBeOnItsWay(): Promise<boolean> {
    const { chain, account } = this.user;
    const isRecent = ({ anchor }: Ticket) => chain.head.peek().number < anchor + LIFETIME;
    if (![...this.lookout.tickets.all.peek().values()].some(isRecent)) return false;
    const next = await chain.rpc<number>('system_accountNextIndex', account.address);
    return next > (await nonceAt(chain, account.address, await chain.readHead()));
  }

  /** If a standing seek is paired first, its withdrawal fails, and all the rest with it. */
  private async send(terms: SeekTerms, ratings: RatingRange | null, sight: Sight): Promise<void> {
    const { user } = this;
    const { game, stake } = terms;
    const standing = sight.seeks.filter((seek) => this.ticketOf(seek));
    const ticket = ticketFor(randomSecret(), sight.at.number);
    const key = keyOf(ticket);
    const { margin } = await costOf(user.chain, terms);
    const fund = await funding(user, key, game, stake, heldBy(user.chain, terms) + margin);
    await this.lookout.tickets.save(ticket);
    askToPersist();
    const calls = [
      ...standing.map(({ id }) => call('pairing.withdrawSeek', id)),
      ...fund,
      call('pairing.seek', terms, ratings, key),
    ];
    const lifetime = user.account.prompts ? SEEK_LIFETIME.prompted : SEEK_LIFETIME.silent;
    try {
      await submit(user.chain, { ...user.account, lifetime }, atomically(calls), sight.at);
    } catch (error) {
      // The user is told that it failed, so if it should arrive after all, it is withdrawn.
      await this.lookout.tickets.disown(ticket);
      if (!hasCode(error, 'Expired')) throw error;
      throw new Fault(
        `Your seek was not made: it has ${lifetime} blocks to be signed and reach the chain, and it expired. Try again.`,
      );
    }
  }

  /** For a seek that was made elsewhere, whose key is not here. */
  private async withdrawAsAccount({ id, terms }: Seek): Promise<void> {
    const { user, lookout } = this;
    const { chain } = user;
    const at = lookout.sight.peek()?.at ?? chain.head.peek();
    const firstNew = await nextMatchId(chain, at);
    try {
      await submit(chain, user.account, call('pairing.withdrawSeek', id), at);
    } catch (error) {
      if (!hasCode(error, 'UnknownSeek')) throw error;
      const isOfSeek = (info: MatchInfo) =>
        info.id >= firstNew && sameTerms({ ...terms, ...info, stake: stakeOf(info) }, terms);
      const match = (await sightAt(user, chain.head.peek())).matches.find(isOfSeek);
      if (match) lookout.paired.value = match;
    }
  }
}
