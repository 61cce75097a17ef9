import { expect, test } from 'vitest';
import { candidates, MATCHES_READ } from '../../src/match/watchable';
import { range } from '../../src/support/random';

test('a game is found however old it is, and however many newer matches await an opponent', () => {
  const unanswered = range(64).map((index) => 1_000 + index);
  expect(candidates([[3, 900], unanswered, [3], [900]], true, [])).toEqual([900, 3]);
});

test('where some accounts are unread, a match on one list is tried after those on two', () => {
  expect(candidates([[3, 8], [3], [9]], false, [])).toEqual([3, 9, 8]);
});

test('no more matches are read for there being more, and none of the user’s own', () => {
  const lists = range(200).map((account) => range(64).map((slot) => 64 * (account >> 1) + slot));
  expect(candidates(lists, false, [6_399])).toEqual(
    range(MATCHES_READ).map((rank) => 6_398 - rank),
  );
});
