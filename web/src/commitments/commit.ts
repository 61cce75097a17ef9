// The hashes of docs/commitments.md.

import { bnToU8a, stringToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import { blake2AsU8a } from '@polkadot/util-crypto';
import { type Hex, type Seat, SEATS } from '../chain/types';

type Bytes = Uint8Array | Hex | number[];

/** Where a commitment is made. It opens nowhere else. */
export interface Binding {
  id: number | bigint;
  seat: Seat;
}

export function tagged(tag: string, ...parts: Bytes[]): Uint8Array {
  const arrays = parts.map((part) => (Array.isArray(part) ? Uint8Array.from(part) : part));
  return u8aConcat(stringToU8a(tag), ...arrays);
}

export function hash(bytes: Uint8Array): Hex {
  return u8aToHex(blake2AsU8a(bytes, 256));
}

export function idBytes(id: number | bigint): Uint8Array {
  return bnToU8a(id, { bitLength: 64 });
}

export function commit(
  tag: string,
  { id, seat }: Binding,
  round: number,
  secret: Bytes,
  salt: Hex,
): Hex {
  return hash(tagged(tag, idBytes(id), [SEATS.indexOf(seat), round], secret, salt));
}

export function tossCommitment(binding: Binding, toss: { secret: Hex; salt: Hex }): Hex {
  return commit('parlour/toss/v1', binding, 0, toss.secret, toss.salt);
}

export function codeCommitment(
  binding: Binding,
  secret: { round: number; code: number[]; salt: Hex },
): Hex {
  return commit('parlour/mastermind/v1', binding, secret.round, secret.code, secret.salt);
}
