import { effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Chain } from '../chain/connection';
import type { Entry, Hex, MatchInfo, Seat } from '../chain/types';
import { inChannel, other, playOf, seatOf } from '../match/facts';
import { heldPlayKey } from '../match/play-key';
import type { Snapshot } from '../match/snapshot';
import type { Vault } from '../secrets/vault';
import { Fault, hasCode } from '../support/fault';
import { coalesced, ignore } from '../support/tasks';
import { authentic, listen, type Message, publish } from './relay';
import {
  decodeEntries,
  EMPTY_TRANSCRIPT,
  encodeResult,
  judged,
  resultOf,
  type Transcript,
} from './transcript';
import { vet } from './vetting';

/** A match's off-chain moves: a player's stored ones, or what a spectator overhears. */
export class Channel {
  readonly transcript = signal<Transcript | null>(null);
  /** The latest authentic message of each kind from each seat, until it has been dealt with. */
  private readonly inbox = new Map<string, Message>();
  private readonly unwatch: () => void;
  private unlisten: (() => void) | null = null;

  constructor(
    private readonly chain: Chain,
    private readonly onChain: ReadonlySignal<Snapshot | null>,
    private readonly vault: Vault | null,
  ) {
    this.unwatch = effect(() => {
      const info = onChain.value?.info;
      const venue = info && playOf(info)?.venue.type;
      if (!info || !venue || vault?.loaded.value === false) return;
      // A game that is back on chain may still lack the user's last move.
      if (!vault?.secretsOf(info.id)?.channel && venue === 'Chain') return;
      if (venue !== 'Chain') {
        this.unlisten ??= listen(
          chain,
          info.id,
          (raw) => this.receive(raw),
          () => (this.unlisten = null),
        );
      }
      this.catchUp().catch(ignore);
    });
  }

  canSign(): boolean {
    return this.player() !== null;
  }

  /** Adds the user's entries to the transcript that they saw at `turn`: stored first, then sent. */
  async add(turn: number, added: Entry[]): Promise<void> {
    const [player, held] = [this.player(), this.transcript.peek()];
    if (!player || !held)
      throw new Fault('This browser doesn’t hold the key that signs your moves.');
    const next = await judged(this.chain, player.info, [...held.entries, ...added]);
    const info = this.onChain.peek()?.info;
    if (!info || !inChannel(info)) throw new Fault('The match has just been brought to the chain.');
    await player.vault.add(info.id, ({ channel }) => {
      const current =
        (channel?.transcript ?? EMPTY_TRANSCRIPT) === held.bytes && held.judgement.turn === turn;
      if (!current || next.judgement.lastAuthor !== player.seat)
        throw new Fault('The position has changed.');
      return {
        channel: { transcript: next.bytes, opponent_signed: null, opponent_result_signature: null },
      };
    });
    await this.catchUp();
    await this.announce().catch(ignore);
  }

  /** Sends whatever the opponent may still need: the user's last move, and the result. */
  async announce(): Promise<void> {
    const [player, held] = [this.player(), this.transcript.peek()];
    if (!player || !held || !inChannel(player.info)) return;
    const { info, key, seat } = player;
    const send = (kind: Message['kind'], payload: Hex) =>
      publish(this.chain, info.id, key, { seat, kind, payload });
    const result = resultOf(held);
    await Promise.all([
      held.judgement.lastAuthor === seat && send('transcript', held.bytes),
      result && send('result', encodeResult(this.chain, result)),
    ]);
  }

  stop(): void {
    this.unwatch();
    this.unlisten?.();
  }

  private player() {
    const { vault } = this;
    const info = this.onChain.peek()?.info;
    const [seat, key] =
      info && vault ? [seatOf(info, vault.account), heldPlayKey(vault, info)] : [];
    return info && vault && seat && key ? { info, vault, seat, key } : null;
  }

  private receive(raw: unknown): void {
    const info = this.onChain.peek()?.info;
    const message = info && authentic(raw, this.chain.genesis, info);
    if (!message) return;
    this.inbox.set(`${message.seat}/${message.kind}`, message);
    this.catchUp().catch(ignore);
  }

  private readonly catchUp = coalesced(async () => {
    const info = this.onChain.peek()?.info;
    if (!info) return;
    // A message can build on a shorter one that arrived after it, and a result on both.
    const order = ({ kind, payload }: Message) =>
      kind === 'result' ? Number.MAX_SAFE_INTEGER : payload.length;
    for (const [slot, message] of [...this.inbox].sort(
      ([, one], [, next]) => order(one) - order(next),
    )) {
      const done = await this.take(info, await this.load(info), message).catch((error) => {
        if (error instanceof Fault && !hasCode(error, 'Offline')) return true;
        throw error;
      });
      if (done && this.inbox.get(slot) === message) this.inbox.delete(slot);
    }
    await this.load(info);
  });

  /** Brings `transcript` level with what is stored. */
  private async load(info: MatchInfo): Promise<Transcript> {
    const shown = this.transcript.peek();
    const stored = this.vault?.secretsOf(info.id)?.channel?.transcript;
    const bytes = stored ?? (this.canSign() ? null : shown?.bytes) ?? EMPTY_TRANSCRIPT;
    if (shown?.bytes === bytes) return shown;
    return (this.transcript.value = await judged(
      this.chain,
      info,
      decodeEntries(this.chain, bytes),
    ));
  }

  /** Returns false for a message that may make sense later. */
  private async take(info: MatchInfo, held: Transcript, message: Message): Promise<boolean> {
    const player = this.player();
    if (message.kind === 'result')
      return !player || this.takeResult(player.vault, info, player.seat, held, message);
    const entries = decodeEntries(this.chain, message.payload);
    if (!player) {
      if (entries.length > held.entries.length)
        this.transcript.value = await judged(this.chain, info, entries);
      return true;
    }
    // A move that comes after a submission would only make its window start again, or keep the
    // user's last move from being made on chain.
    if (message.seat !== player.seat && info.phase.type === 'Playing' && !inChannel(info))
      return true;
    const signed = player.vault.secretsOf(info.id)?.channel?.opponent_signed?.entries ?? 0;
    if (entries.length <= (message.seat === player.seat ? held.entries.length : signed))
      return true;
    const author = async (part: Entry[]) =>
      (await judged(this.chain, info, part)).judgement.lastAuthor;
    const channel = await vet(player.seat, held, message, entries, author);
    if (channel) await player.vault.add(info.id, () => ({ channel }));
    return true;
  }

  private async takeResult(
    vault: Vault,
    info: MatchInfo,
    seat: Seat,
    held: Transcript,
    message: Message,
  ): Promise<boolean> {
    const known = vault.secretsOf(info.id)?.channel?.opponent_result_signature;
    if (known || message.seat !== other(seat)) return true;
    const result = resultOf(held);
    if (!result) return false;
    if (encodeResult(this.chain, result) === message.payload) {
      const channel = {
        transcript: held.bytes,
        opponent_signed: null,
        opponent_result_signature: message.signature,
      };
      await vault.add(info.id, () => ({ channel }));
    }
    return true;
  }
}
