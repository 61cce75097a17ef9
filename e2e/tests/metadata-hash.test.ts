// A hardware wallet signs in mode 1: over a digest of the metadata from which it showed the call.

import { merkleizeMetadata } from '@polkadot-api/merkleize-metadata';
import type { Option } from '@polkadot/types';
import type { OpaqueMetadata } from '@polkadot/types/interfaces';
import { u8aToHex } from '@polkadot/util';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, sendUnread } from '../src/chain';
import { INSTANT } from '../src/node';
import type { Transaction } from '../src/player';
import { devChain } from './dev-chain';

const { api, alice } = await devChain(INSTANT);

const metadata = (await api.call.metadata.metadataAtVersion<Option<OpaqueMetadata>>(15)).unwrap();

function signedFor(token: { tokenSymbol: string; decimals: number }): Promise<Transaction> {
  const metadataHash = u8aToHex(merkleizeMetadata(metadata.toHex(), token).digest());
  const transaction = api.tx.players.setNickname('Ledger');
  return transaction.signAsync(alice.pair, { nonce: -1, mode: 1, metadataHash });
}

test("a signature over the metadata's digest is accepted", async () => {
  await sendUnread(api, await signedFor({ tokenSymbol: 'CHIP', decimals: 12 }));
  assert.equal(await json(api.call.playersApi.accountNamed('Ledger')), alice.address);
});

test('a signature over the digest for another token is refused', async () => {
  for (const token of [
    { tokenSymbol: 'CHIP', decimals: 10 },
    { tokenSymbol: 'DOT', decimals: 12 },
  ]) {
    await assert.rejects(sendUnread(api, await signedFor(token)), /1010: .*bad signature/);
  }
});
