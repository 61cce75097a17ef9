import { Keyring } from '@polkadot/keyring';
import type { Registry, SignerPayloadJSON } from '@polkadot/types/types';
import { u8aToHex } from '@polkadot/util';
import { decodeAddress, encodeAddress } from '@polkadot/util-crypto';
import type { Hex } from '../chain/types';

const SS58_PREFIX = 42;

export interface Signed {
  signature: Hex;
  /** The whole transaction, from a wallet that has built it itself. */
  signedTransaction?: Hex | Uint8Array;
}

/** Something that can sign for an address. Signatures are SCALE `MultiSignature`s. */
export interface Account {
  address: string;
  /** Whether each signature costs the user a prompt. */
  prompts: boolean;
  /** Set if nothing else signs for the address, so that what it has in the pool may be replaced. */
  exclusive?: boolean;
  /** The blocks for which its transactions are valid, if fewer than usual. A power of two. */
  lifetime?: number;
  /** What it keeps for later fees, and never spends on a tip. */
  reserve?(): Promise<bigint>;
  signTransaction(payload: SignerPayloadJSON, registry: Registry): Promise<Signed>;
}

/** An account whose secret this page holds. */
export interface LocalAccount extends Account {
  signMessage(message: Uint8Array): Hex;
}

export function isLocal(account: Account): account is LocalAccount {
  return 'signMessage' in account;
}

const derived = new Map<string, LocalAccount>();

/** `uri` is a recovery phrase or an sr25519 mini secret in hex, with or without a derivation path. */
export function localAccount(uri: string): LocalAccount {
  const known = derived.get(uri);
  if (known) return known;
  const pair = new Keyring({ type: 'sr25519', ss58Format: SS58_PREFIX }).createFromUri(uri);
  const account: LocalAccount = {
    address: pair.address,
    prompts: false,
    signMessage: (message) => u8aToHex(pair.sign(message, { withType: true })),
    signTransaction: async (payload, registry) =>
      registry.createType('ExtrinsicPayload', payload, { version: payload.version }).sign(pair),
  };
  derived.set(uri, account);
  return account;
}

/** The address as this chain writes it, or null if the text is none. */
export function canonicalAddress(text: string): string | null {
  try {
    const key = decodeAddress(text);
    return key.length === 32 ? encodeAddress(key, SS58_PREFIX) : null;
  } catch {
    return null;
  }
}

export function shortAddress(address: string): string {
  return `${address.slice(0, 6)}…${address.slice(-4)}`;
}
