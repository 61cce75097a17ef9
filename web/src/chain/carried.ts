// The bytes of a game action that somebody else sends, as docs/carrier.md gives them.

import { bnToU8a, hexToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import { decodeAddress } from '@polkadot/util-crypto';
import type { LocalAccount } from '../accounts/account';
import { idBytes, tagged } from '../commitments/commit';
import type { Block, Hex } from './types';

/** The blocks after its anchor in which a carried action is valid. */
export const CARRIED_LIFETIME = 16;

export interface Unsigned {
  id: number;
  turn: number;
  /** In SCALE. */
  action: Uint8Array;
  anchor: Block;
  /** The only account that may send it. */
  carrier: string;
}

const u32 = (value: number) => bnToU8a(value, { bitLength: 32 });

export function carriedMessage(genesis: Hex, unsigned: Unsigned): Uint8Array {
  const { id, turn, action, anchor, carrier } = unsigned;
  const where = [genesis, anchor.hash, decodeAddress(carrier)];
  return tagged('parlour/carried/v1', ...where, idBytes(id), u32(turn), action);
}

export function signCarried(genesis: Hex, unsigned: Unsigned, signer: LocalAccount): Hex {
  const { id, turn, action, anchor } = unsigned;
  // Only sr25519 is carried, so the byte that names the scheme is left out.
  const signature = hexToU8a(signer.signMessage(carriedMessage(genesis, unsigned))).subarray(1);
  const key = decodeAddress(signer.address);
  return u8aToHex(u8aConcat(idBytes(id), u32(turn), action, u32(anchor.number), key, signature));
}
