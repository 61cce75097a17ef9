import { effect } from '@preact/signals';
import { matchInfo, nextMatchId } from '../chain/queries';
import type { Seat } from '../chain/types';
import { inChannel, of, owes, seatOf } from '../match/facts';
import type { Follower } from '../match/follower';
import { payStake } from '../match/lobby';
import { send } from '../match/moves';
import { emptyPlayKey, heldPlayKey, type User } from '../match/play-key';
import type { Snapshot } from '../match/snapshot';
import { hasCode, messageOf } from '../support/fault';
import { withLock } from '../support/locks';
import { complain, tell } from '../support/notices';
import { randomSecret } from '../support/random';
import { coalesced, ignore } from '../support/tasks';
import { nextChore } from './next';

const TICK_MS = 1_000;
const RESEND_MS = 3_000;
const LONGEST_PAUSE_MS = 10_000;
const PAUSE_AFTER_REFUSED_PROMPT_MS = 30_000;

/** Whether the stake is paid without a click: only the amount named, and never by a surprise prompt. */
export function paysUnasked({ account, vault }: User, { info }: Snapshot): boolean {
  const named = vault.matches.value.get(info.id)?.agreedStake;
  return !account.prompts && info.phase.type === 'Paying' && info.phase.value.stake === named;
}

/** Does a match's chores until the result is called. One tab does them; the rest queue to take over. */
export function runChores(user: User, match: Follower): () => void {
  const stopping = new AbortController();
  const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
  void withLock(`chores/${user.chain.genesis}/${user.account.address}/${match.id}`, async () => {
    if (stopping.signal.aborted) return;
    const runner = new Runner(user, match);
    const wake = coalesced(async () => (stopping.signal.aborted ? undefined : runner.step()));
    const timer = setInterval(wake, TICK_MS);
    const unwatch = effect(() => {
      const causes = [
        match.onChain,
        match.gone,
        match.channel.transcript,
        user.vault.matches,
        user.chain.finalized,
      ];
      causes.forEach((cause) => cause.value);
      void wake();
    });
    await stopped;
    clearInterval(timer);
    unwatch();
    // The next tab must not start while a transaction of this one is still on its way.
    await wake();
  });
  return () => stopping.abort();
}

class Runner {
  private failures = 0;
  private pausedUntil = 0;
  private lastGrowth = { transcript: '', time: Date.now() };
  private lastAnnounced = 0;

  constructor(
    private readonly user: User,
    private readonly match: Follower,
  ) {}

  async step(): Promise<void> {
    // Silence while this side is cut off says nothing about the opponent.
    if (!this.user.chain.online.peek()) this.lastGrowth.time = Date.now();
    if (!this.user.chain.online.peek() || Date.now() < this.pausedUntil) return;
    try {
      await this.match.refresh();
      await this.work();
      this.failures = 0;
    } catch (error) {
      this.failures++;
      const refused = hasCode(error, 'NotSigned');
      const pause = Math.min(250 * 2 ** this.failures, LONGEST_PAUSE_MS);
      this.pausedUntil = Date.now() + (refused ? PAUSE_AFTER_REFUSED_PROMPT_MS : pause);
      // A single failure is usually a race that the opponent won, and mends itself.
      if (refused || this.failures === 3)
        tell(`Match ${this.match.id} needs a step that failed. ${messageOf(error)}`, 'trouble');
    }
  }

  private async work(): Promise<void> {
    const { user, match } = this;
    const seen = match.onChain.peek();
    if (!seen) return match.gone.peek() ? this.close() : undefined;
    const { phase, timing } = seen.info;
    if (phase.type === 'Finished') return this.close();
    const seat = seatOf(seen.info, user.account.address);
    if (!seat) return;
    if (owes(timing.owed, seat) && paysUnasked(user, seen)) return this.pay(seen);
    const toss = phase.type === 'Toss' ? phase.value.toss : null;
    if (
      toss?.type === 'Committing' &&
      !of(toss.value, seat) &&
      !user.vault.secretsOf(match.id)?.toss
    ) {
      await user.vault.add(match.id, (held) => ({
        toss: held.toss ?? { secret: randomSecret(), salt: randomSecret() },
      }));
    }
    await this.play(seen, seat);
  }

  private async pay(seen: Snapshot): Promise<void> {
    try {
      await payStake(this.user, seen, false);
    } catch (error) {
      if (hasCode(error, 'Offline', 'Dropped')) throw error;
      await this.user.vault.note(this.match.id, { agreedStake: null });
      if (!hasCode(error, 'AlreadyPaid')) complain(error);
    }
  }

  private async play(seen: Snapshot, seat: Seat): Promise<void> {
    const { user, match } = this;
    const secrets = user.vault.secretsOf(match.id);
    if (!secrets) return;
    // Without the key, the off-chain game is being played elsewhere and is not this tab's to judge.
    const transcript = heldPlayKey(user.vault, seen.info) && match.channel.transcript.peek();
    if (transcript && transcript.bytes !== this.lastGrowth.transcript) {
      this.lastGrowth = { transcript: transcript.bytes, time: Date.now() };
      this.lastAnnounced = transcript.judgement.status.type === 'Over' ? 0 : Date.now();
    }
    if (inChannel(seen.info) && Date.now() - this.lastAnnounced >= RESEND_MS) {
      this.lastAnnounced = Date.now();
      await match.channel.announce().catch(ignore);
    }
    const silence = (Date.now() - this.lastGrowth.time) / 1_000;
    const finalized = user.chain.finalized.peek();
    const chore = nextChore({
      seen,
      seat,
      secrets,
      finalized,
      aim: match.aim.peek(),
      transcript,
      silence,
    });
    if (chore) await send({ ...user, match, seat }, seen, chore);
  }

  /** Waits until the end is final: a fork could bring the match back, and the key be needed. */
  private async close(): Promise<void> {
    const { chain, vault } = this.user;
    const { id } = this.match;
    if (vault.matches.peek().get(id)?.closed) return;
    const number = chain.finalized.peek();
    const hash = await chain.hashOf(number);
    if (!hash) return;
    const at = { hash, number };
    const [final, nextId] = await Promise.all([matchInfo(chain, id, at), nextMatchId(chain, at)]);
    if (final ? final.phase.type !== 'Finished' : id >= nextId) return;
    await emptyPlayKey(this.user, id);
    await vault.note(id, { closed: true });
  }
}
