import { Keyring } from '@polkadot/keyring';
import { u8aToHex, u8aWrapBytes } from '@polkadot/util';
import { cryptoWaitReady } from '@polkadot/util-crypto';
import { initBridge } from '@polkadot/wasm-crypto/init';
import { beforeAll, expect, test } from 'vitest';
import { devAccount } from '../../src/accounts/dev';
import { localAccount } from '../../src/accounts/account';
import type { Entry, Hex, Seat } from '../../src/chain/types';
import { authentic } from '../../src/offchain/relay';
import { isSignedBy, signedBytes } from '../../src/offchain/signing';
import { vet } from '../../src/offchain/vetting';
import { GENESIS, matchWith } from './samples';
import { createWasm } from '../../src/support/no-wasm';
import { vectorFile } from './vectors';

// As in the page, signatures are checked without WebAssembly.
beforeAll(async () => {
  await cryptoWaitReady();
  await initBridge(createWasm);
});

test('the signed bytes and their signatures match the documented vectors', () => {
  expect.hasAssertions();
  const { genesis, match, games } = JSON.parse(vectorFile('channel'));
  for (const game of games) {
    for (const kind of ['transcript', 'result'] as const) {
      const { payload, message, signer, signature } = game[kind];
      const bytes = signedBytes(kind, genesis, match, payload);
      expect(u8aToHex(bytes)).toBe(message);
      expect(isSignedBy(signer, bytes, signature)).toBe(true);
    }
  }
});

test.each(['sr25519', 'ed25519', 'ecdsa'] as const)(
  'an %s signature passes only for the very bytes',
  (type) => {
    const pair = new Keyring({ type }).createFromUri('//Signer');
    const sign = (bytes: Uint8Array) => u8aToHex(pair.sign(bytes, { withType: true }));
    const message = signedBytes('transcript', GENESIS, 7, '0x00');
    expect(isSignedBy(pair.address, message, sign(message))).toBe(true);
    expect(isSignedBy(pair.address, message, sign(u8aWrapBytes(message)))).toBe(false);
    expect(isSignedBy(devAccount('Bob').address, message, sign(message))).toBe(false);
    expect(isSignedBy(pair.address, message, '0x01')).toBe(false);
  },
);

test('a relayed message counts only for its own seat, kind, match and chain', () => {
  const key = localAccount(`0x${'07'.repeat(32)}`);
  const info = matchWith({
    creator: { account: '', playKey: key.address, deposit: 0n, wantsChannel: true },
  });
  const signature = key.signMessage(signedBytes('transcript', GENESIS, info.id, '0x0404'));
  const raw = {
    version: 1,
    match: info.id,
    seat: 'creator',
    kind: 'transcript',
    payload: '0x0404',
    signature,
  };
  expect(authentic(raw, GENESIS, info)).toMatchObject({ seat: 'Creator', payload: '0x0404' });
  for (const change of [
    { seat: 'challenger' },
    { kind: 'result' },
    { payload: '0x0401' },
    { version: 2 },
    { payload: 4 },
  ]) {
    expect(authentic({ ...raw, ...change }, GENESIS, info)).toBeNull();
  }
  expect(authentic(raw, GENESIS, { ...info, id: info.id + 1 })).toBeNull();
  expect(authentic(raw, `0x${'ff'.repeat(32)}`, info)).toBeNull();
  expect(authentic(null, GENESIS, info)).toBeNull();
});

/** The creator holds `held` and gets `sent` from the challenger. Each digit is a move, and they alternate. */
function vetted(held: string, sent: string) {
  const bytes = (moves: string): Hex =>
    `0x${(moves.length * 4).toString(16).padStart(2, '0')}${moves.replace(/./g, '0$&')}`;
  const entries = (moves: string) => [...moves].map((): Entry => ({ type: 'Resign', value: null }));
  const authorOfLast = async ({ length }: Entry[]): Promise<Seat> =>
    length % 2 ? 'Creator' : 'Challenger';
  const message = {
    seat: 'Challenger',
    kind: 'transcript',
    payload: bytes(sent),
    signature: '0x01',
  } as const;
  return vet(
    'Creator',
    { bytes: bytes(held), entries: entries(held) },
    message,
    entries(sent),
    authorOfLast,
  );
}

test('the opponent’s reply is stored with its signature', async () => {
  expect(await vetted('1', '12')).toMatchObject({
    transcript: '0x080102',
    opponent_signed: { entries: 2 },
  });
});

test.each([
  ['changes an earlier move', '123', '1934'],
  ['takes its own move back', '12', '13'],
  ['makes up a move of the user’s', '1', '1234'],
  ['ends with the user’s move', '12', '123'],
])('a transcript that %s is ignored', async (_, held, sent) => {
  expect(await vetted(held, sent)).toBeNull();
});
