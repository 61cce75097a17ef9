import { hexToU8a, u8aToHex } from '@polkadot/util';
import { sr25519Verify } from '@polkadot/util-crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { DEV_SEED } from '@polkadot/keyring/defaults';
import { localAccount } from '../../src/accounts/account';
import { actionCall, actionOf, call, inOrder } from '../../src/chain/calls';
import { carriedMessage, signCarried } from '../../src/chain/carried';
import { Carrier } from '../../src/chain/carrier';
import type { Action } from '../../src/chain/games';
import { vectorFile } from './vectors';

const { genesis_hash: genesis, carrier: ferdie, signer, cases } = JSON.parse(vectorFile('carried'));
const FERDIE = '5CiPPseXPECbkjWCa6MnjNokrgYjMqmKndv2rSnekmSK2DjL';
const SIGNATURE_BYTES = 64;

afterEach(() => void vi.useRealTimers());

test('a carried action has the bytes of the documented vectors', () => {
  expect.hasAssertions();
  for (const { id, turn, action, anchor, anchor_hash: hash, message, carried } of cases) {
    const unsigned = {
      id,
      turn,
      carrier: ferdie,
      action: hexToU8a(action),
      anchor: { hash, number: anchor },
    };
    expect(u8aToHex(carriedMessage(genesis, unsigned))).toBe(message);
    const bytes = hexToU8a(signCarried(genesis, unsigned, localAccount(`${DEV_SEED}//Alice`)));
    expect(bytes.slice(0, -SIGNATURE_BYTES)).toEqual(hexToU8a(carried).slice(0, -SIGNATURE_BYTES));
    expect(sr25519Verify(message, bytes.slice(-SIGNATURE_BYTES), signer)).toBe(true);
  }
});

test('every game action is read back from its call, and no other call is taken for one', () => {
  const [cell, salt] = [{ column: 3, row: 0 }, '0x01'];
  const actions = {
    Chess: {
      Move: { from: 'E7', to: 'E8', promotion: 'Knight' },
      MoveAndClaimDraw: { from: 'G1', to: 'F3', promotion: null },
      ClaimDraw: null,
    },
    Go: { Play: cell, MarkDead: [cell], Pass: null, Resume: null },
    Mastermind: {
      Commit: salt,
      Guess: [0, 1],
      Dispute: [0],
      Feedback: { guess: [0, 1], feedback: { exact: 1, misplaced: 0 } },
      Reveal: { code: [1, 0], salt },
    },
    Battleship: {
      Commit: salt,
      Fire: cell,
      Answer: { cell, content: { type: 'Ship', value: 0 }, salt, proof: ['0x02'] },
      Reveal: { seed: salt, placements: [{ start: cell, heading: 'Down' }] },
    },
  };
  for (const [kind, ofKind] of Object.entries(actions)) {
    for (const [type, value] of Object.entries(ofKind)) {
      const action = { type: kind, value: { type, value } } as Action;
      expect(actionOf(actionCall(7, 2, action))).toEqual(action);
    }
  }
  const others = [call('games.resign', 7), call('games.revealToss', 7, salt, salt), inOrder([])];
  expect(others.map(actionOf)).toEqual([null, null, null]);
});

test('a carrier is rested after two failures in a row, and then has one more try', async () => {
  vi.useFakeTimers();
  const carrier = new Carrier({ send: async <T>() => ({ account: FERDIE }) as T });
  await carrier.inquire();
  carrier.noteFailure();
  carrier.noteSuccess();
  carrier.noteFailure();
  expect(carrier.available()).toBe(FERDIE);
  carrier.noteFailure();
  vi.advanceTimersByTime(299_000);
  expect(carrier.available()).toBeNull();
  vi.advanceTimersByTime(1_000);
  expect(carrier.available()).toBe(FERDIE);
  carrier.noteFailure();
  expect(carrier.available()).toBeNull();
});

test.each([
  ['offers nothing for now', async () => null],
  ['names no account', async () => ({ account: 7 })],
  ['knows no such method', () => Promise.reject(new Error('Method not found'))],
])('there is no carrier at a node that %s', async (_, answer) => {
  const carrier = new Carrier({ send: answer as <T>() => Promise<T> });
  await carrier.inquire();
  expect(carrier.available()).toBeNull();
});
