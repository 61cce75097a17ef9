import { expect, test } from 'vitest';
import { codeCommitment, tossCommitment } from '../../src/commitments/commit';
import { falseFeedbacks, feedbackFor } from '../../src/commitments/feedback';
import { Fleet } from '../../src/commitments/fleet';
import { fits, randomFleet, shuffleEqualShips } from '../../src/commitments/layout';
import type { Dice } from '../../src/support/random';
import { vectorFile } from './vectors';

const vectors = JSON.parse(vectorFile('commitments'));

function seededDice(seed: number): Dice {
  return (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
}

test('toss and code commitments match the documented vectors', () => {
  expect.assertions(vectors.toss.length + vectors.mastermind.length);
  for (const [list, commit] of [
    ['toss', tossCommitment],
    ['mastermind', codeCommitment],
  ] as const) {
    for (const vector of vectors[list]) {
      expect(commit({ id: BigInt(vector.match), seat: vector.seat }, vector)).toBe(
        vector.commitment,
      );
    }
  }
});

test('fleets give the documented roots and proofs', () => {
  expect.hasAssertions();
  for (const vector of vectors.battleship) {
    const fleet = new Fleet(
      { id: BigInt(vector.match), seat: vector.seat },
      vector,
      vector.seed,
      vector.placements,
    );
    expect(fleet.root).toBe(vector.root);
    for (const { cell, ship, salt, proof } of vector.answers) {
      const content = { type: ship === null ? 'Water' : 'Ship', value: ship };
      expect(fleet.answer(cell)).toEqual({ cell, content, salt, proof });
    }
  }
});

test('no peg counts twice in a feedback', () => {
  expect(feedbackFor([0, 1, 2, 2], [2, 1, 0, 5])).toEqual({ exact: 1, misplaced: 2 });
  expect(feedbackFor([0, 1, 1, 1], [0, 0, 0, 0])).toEqual({ exact: 1, misplaced: 0 });
  expect(feedbackFor([0, 0, 1, 1], [1, 1, 0, 0])).toEqual({ exact: 0, misplaced: 4 });
});

test('only the feedbacks that a revealed code contradicts are disputed', () => {
  const rows = [0, 1].map((misplaced) => ({ guess: [0, 0], feedback: { exact: 1, misplaced } }));
  expect(falseFeedbacks({ code: [0, 1], rows })).toEqual([1]);
  expect(falseFeedbacks({ code: null, rows })).toEqual([]);
});

test.each([
  { side: 10, ships: [5, 4, 3, 3, 2] },
  { side: 8, ships: Array(32).fill(1) },
  { side: 5, ships: [2, 5, 5] },
  { side: 12, ships: Array(6).fill(12) },
])(
  'a random fleet is whole and legal on a side of $side, and stays so when shuffled',
  (options) => {
    const dice = seededDice(options.side);
    for (let round = 0; round < 20; round++) {
      const fleet = randomFleet(options, dice);
      const shuffled = shuffleEqualShips(options, fleet, dice);
      expect(fleet).toHaveLength(options.ships.length);
      expect(fits(options, fleet) && fits(options, shuffled)).toBe(true);
      expect(new Set(shuffled)).toEqual(new Set(fleet));
    }
  },
);

test('ships that overlap or overhang do not fit', () => {
  const options = { side: 5, ships: [3, 2] };
  const across = { start: { column: 0, row: 0 }, heading: 'Across' } as const;
  const down = (column: number, row: number) =>
    ({ start: { column, row }, heading: 'Down' }) as const;
  expect(fits(options, [across, down(3, 0)])).toBe(true);
  expect(fits(options, [across, down(2, 0)])).toBe(false);
  expect(fits(options, [across, down(0, 4)])).toBe(false);
});
