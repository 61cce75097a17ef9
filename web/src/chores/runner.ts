import { effect } from '@preact/signals';
import { matchInfo, nextMatchId } from '../chain/queries';
import { inChannel, isAgreed, of, seatOf } from '../match/facts';
import type { Follower } from '../match/follower';
import { payStake } from '../match/lobby';
import { fireAim, send } from '../match/moves';
import { emptyKey, type User } from '../match/play-key';
import type { Snapshot } from '../match/snapshot';
import type { Transcript } from '../offchain/transcript';
import type { Saved } from '../secrets/vault';
import { awaitsArrival } from '../seeks/presence';
import { hasCode, messageOf } from '../support/fault';
import { withLock } from '../support/locks';
import { complain, tell } from '../support/notices';
import { randomSecret } from '../support/random';
import { coalesced, ignore } from '../support/tasks';
import { isEndingTrusted } from './finality';
import { nextChore } from './next';

const TICK_MS = 1_000;
const RESEND_MS = 3_000;
const LONGEST_PAUSE_MS = 10_000;
const PAUSE_AFTER_REFUSED_PROMPT_MS = 30_000;

/** Whether the stake is paid without a click: only the amount named, and never by a surprise prompt. */
export function paysUnasked({ account, vault }: User, { info }: Snapshot): boolean {
  const notes = vault.matches.value.get(info.id);
  return !account.prompts && notes !== undefined && isAgreed(info, notes);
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
  private saved: Saved | undefined;
  private waiting = { step: '', since: Date.now() };
  private announced = { transcript: '', time: 0 };

  constructor(
    private readonly user: User,
    private readonly match: Follower,
  ) {}

  async step(): Promise<void> {
    // Silence while this side is cut off or behind says nothing about the opponent.
    if (this.user.chain.behind.peek()) this.waiting.since = Date.now();
    if (!this.user.chain.online.peek() || Date.now() < this.pausedUntil) return;
    try {
      const saved = this.user.vault.matches.peek().get(this.match.id);
      // Another tab may have noted a move or a payment in a block that this one has yet to hear of.
      if (saved !== this.saved) await this.user.chain.readHead();
      this.saved = saved;
      await this.match.refresh();
      if (saved && !saved.closed) await this.work(saved);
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

  private async work(saved: Saved): Promise<void> {
    const { user, match } = this;
    const [seen, gone] = [match.onChain.peek(), match.gone.peek()];
    const finalized = user.chain.finalized.peek();
    if (isEndingTrusted(seen?.info ?? null, gone?.since ?? Infinity, finalized))
      return this.close(finalized);
    const seat = seen && seatOf(seen.info, user.account.address);
    if (!seat) return;
    const { phase } = seen.info;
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
    const transcript = match.channel.transcript.peek();
    const silence = transcript && inChannel(seen.info) ? await this.mindChannel(transcript) : 0;
    const chore = nextChore({
      seen,
      seat,
      secrets: user.vault.secretsOf(match.id) ?? saved.secrets,
      notes: user.account.prompts ? { ...saved, agreedStake: null } : saved,
      finalized,
      aim: match.aim.peek(),
      transcript,
      silence,
    });
    if (chore?.name === 'games.commitToss' && awaitsArrival(seen, seat, saved.hereAt, Date.now()))
      return;
    if (chore?.name === 'games.payStake') await this.pay(seen);
    else if (chore) {
      const me = { ...user, match, seat };
      await send(me, seen, chore);
      fireAim(me).catch(complain);
    }
  }

  private async pay(seen: Snapshot): Promise<void> {
    try {
      await payStake(this.user, seen, false);
    } catch (error) {
      if (hasCode(error, 'Offline', 'Dropped', 'Expired', 'Slow', 'NonceTaken')) throw error;
      if (hasCode(error, 'AlreadyPaid')) return;
      // Each refusal costs a fee, so the next try is the user's.
      await this.user.vault.note(this.match.id, { agreedStake: null });
      complain(error);
    }
  }

  /** Repeats the user's last message now and then, and returns the seconds of silence. */
  private async mindChannel({ bytes, judgement }: Transcript): Promise<number> {
    const step = `${judgement.turn} ${judgement.status.type}`;
    if (step !== this.waiting.step) this.waiting = { step, since: Date.now() };
    if (bytes !== this.announced.transcript)
      this.announced = {
        transcript: bytes,
        time: judgement.status.type === 'Over' ? 0 : Date.now(),
      };
    const silence = (Date.now() - this.waiting.since) / 1_000;
    if (Date.now() - this.announced.time >= RESEND_MS) {
      this.announced.time = Date.now();
      await this.match.channel.announce().catch(ignore);
    }
    return silence;
  }

  /**
   * Asks the final block itself first: news of finality can overtake that of the fork which it
   * decides, and a node that is catching up lacks matches that are still to come.
   */
  private async close(number: number): Promise<void> {
    const { chain, vault } = this.user;
    const { id } = this.match;
    const hash = await chain.hashOf(number);
    if (!hash) return;
    const at = { hash, number };
    const [final, nextId] = await Promise.all([matchInfo(chain, id, at), nextMatchId(chain, at)]);
    if (final ? final.phase.type !== 'Finished' : id >= nextId) return;
    const key = vault.secretsOf(id)?.play_key;
    if (key) await emptyKey(this.user, key);
    await vault.note(id, { closed: true });
  }
}
