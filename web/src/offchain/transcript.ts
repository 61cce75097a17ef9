import { u8aToHex } from '@polkadot/util';
import type { Chain } from '../chain/connection';
import { judge } from '../chain/queries';
import type { ChannelResult, Entry, Hex, Judgement, MatchInfo } from '../chain/types';
import { playOf } from '../match/facts';
import { Fault } from '../support/fault';
import { digest } from './signing';

export const EMPTY_TRANSCRIPT: Hex = '0x00';

/** A list of entries that the rules have accepted. */
export interface Transcript {
  bytes: Hex;
  entries: Entry[];
  judgement: Judgement;
}

function transcriptType(chain: Chain): string {
  return chain.signatureOf('GamesApi_judge').inputs[2] ?? '';
}

export function encodeEntries(chain: Chain, entries: Entry[]): Hex {
  return u8aToHex(chain.encode(transcriptType(chain), entries));
}

/** Refuses any spelling but the one that the chain would hash. */
export function decodeEntries(chain: Chain, bytes: Hex): Entry[] {
  try {
    const entries = chain.decode(transcriptType(chain), bytes) as Entry[];
    if (encodeEntries(chain, entries) === bytes) return entries;
  } catch {
    // Reported below.
  }
  throw new Fault('This is not a list of moves.', 'Malformed');
}

/** Throws if the rules refuse an entry. */
export async function judged(chain: Chain, info: MatchInfo, entries: Entry[]): Promise<Transcript> {
  const judgement = await judge(chain, info.game, playOf(info)?.first ?? 'Creator', entries);
  return { bytes: encodeEntries(chain, entries), entries, judgement };
}

export function resultOf({ bytes, judgement: { status, turn } }: Transcript): ChannelResult | null {
  return status.type === 'Over'
    ? { outcome: status.value, turns: turn, transcript: digest(bytes) }
    : null;
}

export function encodeResult(chain: Chain, result: ChannelResult): Hex {
  const type = chain.api.tx.games?.closeChannel?.meta.args[1]?.type.toString() ?? '';
  return u8aToHex(chain.encode(type, result));
}
