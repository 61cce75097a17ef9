import { compactFromU8a, hexToU8a } from '@polkadot/util';
import type { Hex } from '../chain/types';
import { Fault } from '../support/fault';
import type { SavedChannel, Secrets } from './format';

function conflict(what: string): never {
  throw new Fault(
    `This browser already holds a different ${what} for that match, and keeps it.`,
    'Conflict',
  );
}

function either<T>(held: T | null, added: T | null, what: string): T | null {
  if (held && added && JSON.stringify(held) !== JSON.stringify(added)) conflict(what);
  return held ?? added;
}

/** Whether one encoded transcript begins with every entry of another. */
export function startsWith(transcript: Hex, prefix: Hex): boolean {
  const entries = (list: Hex) => list.slice(2 + 2 * compactFromU8a(hexToU8a(list))[0]);
  return entries(transcript).startsWith(entries(prefix));
}

function mergeChannels(held: SavedChannel | null, added: SavedChannel | null): SavedChannel | null {
  if (!held || !added) return held ?? added;
  const grows = startsWith(added.transcript, held.transcript);
  if (!grows && !startsWith(held.transcript, added.transcript)) conflict('list of moves');
  const signed = (channel: SavedChannel) => channel.opponent_signed?.entries ?? 0;
  return {
    transcript: (grows ? added : held).transcript,
    opponent_signed: (signed(added) > signed(held) ? added : held).opponent_signed,
    opponent_result_signature: held.opponent_result_signature ?? added.opponent_result_signature,
  };
}

/** Adds to what is held. Every write goes through here, so no secret is ever replaced or lost. */
export function merge(held: Secrets, added: Partial<Secrets>): Secrets {
  const mastermind = [...held.mastermind];
  for (const code of added.mastermind ?? []) {
    const known = mastermind.find(({ round }) => round === code.round);
    if (known) either(known, code, 'code');
    else mastermind.push(code);
  }
  return {
    ...held,
    play_key: either(held.play_key, added.play_key ?? null, 'play key'),
    toss: either(held.toss, added.toss ?? null, 'toss'),
    mastermind,
    battleship: either(held.battleship, added.battleship ?? null, 'fleet'),
    channel: mergeChannels(held.channel, added.channel ?? null),
  };
}
