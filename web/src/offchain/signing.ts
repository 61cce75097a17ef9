// The bytes that players sign off chain, as docs/off-chain.md gives them.

import { hexToU8a, u8aToBigInt } from '@polkadot/util';
import {
  decodeAddress,
  ed25519Verify,
  secp256k1Verify,
  sr25519Verify,
} from '@polkadot/util-crypto';
import type { Hex } from '../chain/types';
import { hash, idBytes, tagged } from '../commitments/commit';

export type MessageKind = 'transcript' | 'result';

const HALF_SECP256K1_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

export function digest(transcript: Hex): Hex {
  return hash(hexToU8a(transcript));
}

/** `payload` is an encoded transcript or result. */
export function signedBytes(
  kind: MessageKind,
  genesis: Hex,
  id: number | bigint,
  payload: Hex,
): Uint8Array {
  return tagged(
    `parlour/${kind}/v1`,
    genesis,
    idBytes(id),
    kind === 'transcript' ? digest(payload) : payload,
  );
}

/**
 * Checks a `MultiSignature`, and passes none that the chain would refuse. polkadot.js's own
 * `signatureVerify` won't do: it also passes a signature of the message wrapped in `<Bytes>`.
 */
export function isSignedBy(address: string, message: Uint8Array, multiSignature: Hex): boolean {
  try {
    const bytes = hexToU8a(multiSignature);
    const [scheme, signature, key] = [bytes[0], bytes.subarray(1), decodeAddress(address)];
    if (scheme === 0) return ed25519Verify(message, signature, key);
    if (scheme === 1) return sr25519Verify(message, signature, key);
    const canonical =
      u8aToBigInt(signature.subarray(32, 64), { isLe: false }) <= HALF_SECP256K1_ORDER;
    return (
      scheme === 2 &&
      canonical &&
      (signature[64] ?? 2) < 2 &&
      secp256k1Verify(message, signature, key, 'blake2')
    );
  } catch {
    return false;
  }
}
