import type { Extrinsic } from '@polkadot/types/interfaces';
import type { SignerPayloadJSON } from '@polkadot/types/types';
import { hexToU8a, u8aEq } from '@polkadot/util';
import type { Account } from '../accounts/account';
import { Fault } from '../support/fault';
import { type Call, extrinsicOf } from './calls';
import type { Chain } from './connection';
import type { Block, Hex } from './types';

/** The blocks for which a transaction stays valid: long enough to read a wallet's prompt. */
export const LIFETIME = 256;
const SIGNATURE_SIZED: Hex = `0x${'01'.repeat(65)}`;

/** Answers of the runtime's `validate_transaction`, in SCALE. */
const BAD_PROOF = '0x010004';
const CANNOT_LOOK_UP = '0x010100';

/** All of a transaction but its tip. Of its copies with different tips, the chain takes one at most. */
export interface Draft {
  signer: Account;
  call: Call;
  anchor: Block;
  nonce: number;
}

export function lifetimeOf({ signer }: Draft): number {
  return signer.lifetime ?? LIFETIME;
}

function payloadOf(chain: Chain, draft: Draft, tip: bigint): SignerPayloadJSON {
  const { api } = chain;
  const { signer, call, anchor, nonce } = draft;
  const { method, type } = extrinsicOf(chain, call);
  return api.registry
    .createType('SignerPayload', {
      address: signer.address,
      blockHash: anchor.hash,
      blockNumber: anchor.number,
      era: api.createType('ExtrinsicEra', { current: anchor.number, period: lifetimeOf(draft) }),
      genesisHash: chain.genesis,
      method,
      nonce,
      runtimeVersion: api.runtimeVersion,
      signedExtensions: api.registry.signedExtensions,
      tip,
      version: type,
      withSignedTransaction: true,
    })
    .toPayload();
}

function assemble(chain: Chain, { call }: Draft, payload: SignerPayloadJSON, signature: Hex): Hex {
  return extrinsicOf(chain, call).addSignature(payload.address, signature, payload).toHex();
}

/** A transaction as long and as heavy as the signed one will be. */
export function lookalike(chain: Chain, draft: Draft, tip: bigint): Hex {
  return assemble(chain, draft, payloadOf(chain, draft, tip), SIGNATURE_SIZED);
}

export async function sign(chain: Chain, draft: Draft, tip: bigint): Promise<Hex> {
  const payload = payloadOf(chain, draft, tip);
  const signed = await draft.signer.signTransaction({ ...payload }, chain.api.registry);
  const whole = signed.signedTransaction;
  return whole ? vetted(chain, payload, whole) : assemble(chain, draft, payload, signed.signature);
}

function altered(what: string): Fault {
  return new Fault(`Your wallet signed ${what}, so nothing was sent.`, 'NotSigned');
}

function decoded(chain: Chain, whole: Hex | Uint8Array): Extrinsic {
  try {
    const bytes = typeof whole === 'string' ? hexToU8a(whole) : whole;
    const extrinsic = chain.api.registry.createType('Extrinsic', bytes);
    if (extrinsic.isSigned && u8aEq(extrinsic.toU8a(), bytes)) return extrinsic;
  } catch {
    // Reported below, like any other answer that is no transaction.
  }
  throw altered('something that is not a transaction');
}

/** A wallet that builds the transaction itself may change its tip and its metadata mode, and no more. */
async function vetted(
  chain: Chain,
  asked: SignerPayloadJSON,
  whole: Hex | Uint8Array,
): Promise<Hex> {
  const extrinsic = decoded(chain, whole);
  if (extrinsic.method.toHex() !== asked.method) throw altered('another call than was asked for');
  if (extrinsic.signer.toString() !== asked.address || !extrinsic.nonce.eq(Number(asked.nonce)))
    throw altered('with another account or nonce than was asked for');
  if (extrinsic.era.toHex() !== asked.era) throw altered('for another block than was asked for');

  // The anchor's hash is signed but not sent, so only a check of the signature on top of it shows it.
  const bytes = extrinsic.toHex();
  const external = `0x02${bytes.slice(2)}${asked.blockHash.slice(2)}`;
  const method = 'TaggedTransactionQueue_validate_transaction';
  const verdict = await chain.rpc<Hex>('state_call', method, external, asked.blockHash);
  if (verdict === BAD_PROOF) throw altered('for another block or metadata than was asked for');
  if (verdict === CANNOT_LOOK_UP)
    throw altered('with a hash of the metadata, which this chain can’t check until it is upgraded');
  return bytes;
}
