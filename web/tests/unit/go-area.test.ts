import { expect, test } from 'vitest';
import { samePoint } from '../../src/chain/games';
import { cellsOfSea } from '../../src/commitments/layout';
import { areasOf } from '../../src/records/go-area';

/** X and O are living stones, and x and o dead ones. In the answer, b and w are the areas. */
function shaded(rows: string[]): string[] {
  const drawn = (marks: string) =>
    cellsOfSea(rows.length).filter(({ column, row }) => marks.includes(rows[row]?.[column] ?? '.'));
  const areas = areasOf(rows.length, { black: drawn('Xx'), white: drawn('Oo') }, drawn('xo'));
  return rows.map((line, row) =>
    [...line]
      .map((_, column) => {
        const here = (side: 'black' | 'white') =>
          areas[side].some((point) => samePoint(point, { column, row }));
        return here('black') ? 'b' : here('white') ? 'w' : '.';
      })
      .join(''),
  );
}

test('a point that reaches both colours is nobody’s', () => {
  // prettier-ignore
  expect(shaded([
    '.X.O.',
    '.X.O.',
    '.XXO.',
    '.XO..',
    '.XO..',
  ])).toEqual([
    'bb.ww',
    'bb.ww',
    'bbbww',
    'bbwww',
    'bbwww',
  ]);
});

test('a dead stone’s point goes to whoever surrounds it, and a living one spoils the territory', () => {
  expect(shaded(['oXO.', '.XO.', '.XO.', '.XO.'])).toEqual(['bbww', 'bbww', 'bbww', 'bbww']);
  expect(shaded(['OXO.', '.XO.', '.XO.', '.XO.'])).toEqual(['wbww', '.bww', '.bww', '.bww']);
});

test('an empty board is nobody’s', () => {
  expect(shaded(['..', '..'])).toEqual(['..', '..']);
});
