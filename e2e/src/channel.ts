// The bytes that players sign in off-chain play.

import type { Codec } from '@polkadot/types/types';
import { stringToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import { blake2AsU8a } from '@polkadot/util-crypto';
import { matchIdBytes } from './commitments';
import type { Move } from './games/chess';
import type { Match, Seat } from './match';

/** A value with its signer's word for it, as the `opponent_signature` argument takes that. */
export interface Signed {
  value: Codec;
  endorsement: { genesisHash: string; id: number; signature: { Sr25519: string } };
}

export async function openChannel(match: Match): Promise<void> {
  await Promise.all([
    match.call('creator', 'openChannel'),
    match.call('challenger', 'openChannel'),
  ]);
}

function sign(match: Match, seat: Seat, tag: string, value: Codec, bytes: Uint8Array): Signed {
  const { api, pair } = match.players[seat];
  const message = u8aConcat(stringToU8a(tag), api.genesisHash, matchIdBytes(match.id), bytes);
  const signature = { Sr25519: u8aToHex(pair.sign(message)) };
  return { value, endorsement: { genesisHash: api.genesisHash.toHex(), id: match.id, signature } };
}

export function digestOf(transcript: Codec): Uint8Array {
  return blake2AsU8a(transcript.toU8a(), 256);
}

export function signTranscript(match: Match, seat: Seat, moves: Move[]): Signed {
  const entries = moves.map((move) => ({ Act: { Chess: { Move: move } } }));
  // The call's own argument supplies the type, whatever name the library has given it.
  const [, transcript] = match.transaction(seat, 'submitTranscript', entries, null).args;
  return sign(match, seat, 'parlour/transcript/v1', transcript, digestOf(transcript));
}

export function signResult(match: Match, seat: Seat, fields: object): Signed {
  const [, result] = match.transaction(seat, 'closeChannel', fields, {}).args;
  return sign(match, seat, 'parlour/result/v1', result, result.toU8a());
}
