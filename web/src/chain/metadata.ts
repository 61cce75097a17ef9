// The runtime's metadata, of which the browser keeps the last between visits.

import { compactStripLength, hexToU8a, u8aToHex } from '@polkadot/util';
import { hash } from '../commitments/commit';
import { Refusal, type Socket } from './socket';
import type { Hex } from './types';

const KEY = 'parlour/v1/metadata';
/** The version that polkadot.js works in, in SCALE. */
const VERSION_16 = '0x10000000';

interface Kept {
  source: string;
  metadata: Hex;
  /** Damaged metadata would otherwise break every later visit. */
  digest: Hex;
}

const digestOf = (metadata: Hex) => hash(hexToU8a(metadata));

/** Null if the runtime has none of this version. */
export async function fetchMetadata(socket: Socket, at: Hex): Promise<Hex | null> {
  try {
    const params = ['Metadata_metadata_at_version', VERSION_16, at];
    const option = hexToU8a(await socket.send<Hex>('state_call', params));
    return option[0] === 1 ? u8aToHex(compactStripLength(option.subarray(1))[1]) : null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

export function keptMetadata(source: string): Hex | null {
  try {
    const kept = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Kept;
    return kept.source === source && kept.digest === digestOf(kept.metadata) ? kept.metadata : null;
  } catch {
    return null;
  }
}

export function keepMetadata(source: string, metadata: Hex): void {
  const kept: Kept = { source, metadata, digest: digestOf(metadata) };
  try {
    localStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // With storage full or forbidden, each visit fetches it.
  }
}
