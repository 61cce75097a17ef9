import { expect, test } from 'vitest';
import type { Hex } from '../../src/chain/types';
import { noSecrets, parseSecrets, printSecrets } from '../../src/secrets/format';
import { merge } from '../../src/secrets/merge';
import { vectorFile } from './vectors';

const sample = vectorFile('secrets-v1');
const filled = (byte: string): Hex => `0x${byte.repeat(32)}`;
const blank = noSecrets(filled('00'), 7, parseSecrets(sample).account);
const moves = (transcript: Hex, entries?: number) => ({
  channel: {
    transcript,
    opponent_signed: entries ? { entries, signature: filled(`0${entries}`) } : null,
    opponent_result_signature: null,
  },
});

test('the command’s sample file opens, and is written back the same', () => {
  expect(JSON.parse(printSecrets(parseSecrets(sample)))).toEqual(JSON.parse(sample));
  expect(parseSecrets(`\uFEFF${sample}`)).toEqual(parseSecrets(sample));
});

test.each([
  [{ version: 2 }, 'of version 2'],
  [{ format: 'other' }, 'not a Parlour secrets file'],
  [{ match: -1 }, '“match”'],
  [{ account: 'Alice' }, '“account”'],
  [{ toss: { secret: '0x00', salt: filled('01') } }, '“toss.secret”'],
  [{ mastermind: [{ round: 0, code: [256], salt: filled('01') }] }, '“mastermind.code”'],
])('a file with %j is refused by name', (change, message) => {
  expect(() => parseSecrets(JSON.stringify({ ...JSON.parse(sample), ...change }))).toThrow(message);
});

test.each(['', 'null', '[]', '{'])('%j is no secrets file', (text) => {
  expect(() => parseSecrets(text)).toThrow('not a Parlour secrets file');
});

test.each([
  (salt: Hex) => ({ play_key: salt }),
  (salt: Hex) => ({ toss: { secret: salt, salt } }),
  (salt: Hex) => ({ mastermind: [{ round: 0, code: [1, 2], salt }] }),
  (seed: Hex) => ({ battleship: { seed, placements: [] } }),
])('a stored secret is neither replaced nor lost (%#)', (secret) => {
  const held = merge(blank, secret(filled('01')));
  expect(merge(held, secret(filled('01')))).toEqual(held);
  expect(merge(held, blank)).toEqual(held);
  expect(() => merge(held, secret(filled('02')))).toThrow('already holds a different');
});

test('a stored transcript only grows, and keeps the longest signature', () => {
  const held = merge(blank, moves('0x08aabb', 2));
  expect(merge(held, moves('0x0caabbcc'))).toMatchObject(moves('0x0caabbcc', 2));
  expect(merge(held, moves('0x04aa', 1))).toEqual(held);
  expect(() => merge(held, moves('0x0caaffcc', 3))).toThrow('different list of moves');
});
