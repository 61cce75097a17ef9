import { expect, test } from 'vitest';
import type { Point, Report } from '../../src/chain/games';
import type { Played, Seat } from '../../src/chain/types';
import { happenings } from '../../src/match/happenings';
import type { Snapshot } from '../../src/match/snapshot';
import { cueFor } from '../../src/ui/alerts/cues';
import { alternating, chessHistory, finished, matchWith, playing, snapshotOf } from './samples';

const after = (history: Played[], left: number | null = null) =>
  snapshotOf(
    matchWith({ phase: playing() }, { timeLeft: { creator: null, challenger: left } }),
    history,
  );
const heard = (before: Snapshot, now: Snapshot, seat: Seat | null = 'Challenger') =>
  cueFor(happenings(before, now, seat), now.table, seat);
const heardLast = (history: Played[], seat?: Seat | null) =>
  heard(after(history.slice(0, -1)), after(history), seat);

test('a move is heard once: by its maker as it is sent, and by the others as it arrives', () => {
  const history = chessHistory('E2E4');
  expect(heardLast(history)).toBe('move');
  expect(heardLast(history, null)).toBe('move');
  expect(heardLast(history, 'Creator')).toBeNull();
  expect(heard(after(history), after(history))).toBeNull();
});

test('taking a piece, taking stones and hitting a ship are captures', () => {
  const point = { column: 0, row: 0 };
  const stone = (captured: Point[]): Report => ({
    type: 'Go',
    value: { type: 'Played', value: { point, captured } },
  });
  const hit: Report = {
    type: 'Battleship',
    value: { type: 'Answered', value: { cell: point, impact: { type: 'Hit', value: 0 } } },
  };
  expect(heardLast(chessHistory('E2E4 A7A6 E4E5 D7D5 E5D6'))).toBe('capture');
  expect(
    [stone([point]), stone([]), hit].map((report) => heardLast(alternating([report]))),
  ).toEqual(['capture', 'move', 'capture']);
});

test('low time is heard once, by the player who is short of it', () => {
  expect(heard(after([], 21), after([], 20))).toBe('lowTime');
  expect(heard(after([], 20), after([], 19))).toBeNull();
  expect(heard(after([], 21), after([], 20), 'Creator')).toBeNull();
});

test('the start and the end are heard, and nothing after the end', () => {
  const over = (history: Played[]) => snapshotOf(matchWith({ phase: finished() }), history);
  expect(heard(snapshotOf(matchWith({})), after([]))).toBe('start');
  expect(heard(after([]), over(chessHistory('E2E4')))).toBe('end');
  expect(heard(over([]), over(chessHistory('E2E4')))).toBeNull();
});
