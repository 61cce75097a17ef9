import { expect, test } from 'vitest';
import type { Phase } from '../../src/chain/types';
import { isRated } from '../../src/match/rating';
import { signed } from '../../src/ui/words';
import { finished, matchWith } from './samples';

const rated = (phase: Phase) => isRated(matchWith({ phase }));

test('a friendly game is rated, whether it is won or drawn', () => {
  expect(isRated(matchWith({}))).toBe(true);
  expect(rated(finished())).toBe(true);
  expect(rated(finished({}, { verdict: { type: 'Draw', value: null }, reason: '' }))).toBe(true);
});

test('a refund is not rated, nor a match that ends before both have acted', () => {
  expect(rated(finished({}, { verdict: { type: 'Refund', value: null }, reason: '' }))).toBe(false);
  expect(rated(finished({ acted: { creator: true, challenger: false } }))).toBe(false);
  expect(rated(finished(null))).toBe(false);
});

test('a change of rating always has a sign', () => {
  expect([20, -7, 0].map(signed)).toEqual(['+20', '−7', '±0']);
});
