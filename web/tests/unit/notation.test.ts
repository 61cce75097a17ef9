import { expect, test } from 'vitest';
import type { ChessMove, Promotion } from '../../src/chain/games';
import { materialLead, plies, START, typedMove } from '../../src/records/chess';
import { chips, parseChips } from '../../src/support/amounts';
import { clockFace } from '../../src/ui/words';

const move = (squares: string, promotion: Promotion | null = null): ChessMove => ({
  from: squares.slice(0, 2),
  to: squares.slice(2),
  promotion,
});

test('a move is understood however players type it', () => {
  const fen = 'k7/4P3/8/8/8/2p5/1P1B4/4K2R w K - 0 1';
  const [pawn, bishop, castle, queen] = [
    move('B2C3'),
    move('D2C3'),
    move('E1G1'),
    move('E7E8', 'Queen'),
  ];
  const typed = {
    bxc3: pawn,
    Bxc3: bishop,
    d2c3: bishop,
    'O-O': castle,
    '0-0': castle,
    e1g1: castle,
    e8Q: queen,
    'e8=q+': queen,
    e8: null,
    Ke2: null,
  };
  for (const [text, meant] of Object.entries(typed)) {
    expect(typedMove(text, fen, [bishop, pawn, castle, queen]), text).toBe(meant);
  }
});

test('the chain’s two-square king move is written as castling', () => {
  const moves = 'E2E4 E7E5 G1F3 G8F6 F1C4 F8C5 E1G1'.split(' ').map((squares) => move(squares));
  expect(plies(moves).at(-1)).toMatchObject({
    san: 'O-O',
    fen: expect.stringContaining('RNBQ1RK1 b kq'),
  });
});

test('amounts are read and written exactly', () => {
  expect(parseChips(' 2.5 ')).toBe(2_500_000_000_000n);
  expect(parseChips('.000000000001')).toBe(1n);
  expect(['0', '100', '1234.50'].map((text) => chips(parseChips(text)))).toEqual([
    '0 CHIP',
    '100 CHIP',
    '1,234.5 CHIP',
  ]);
  for (const text of ['', '.', '-1', '1e3', '1,5', '0.0000000000001', '9'.repeat(21)]) {
    expect(() => parseChips(text), text).toThrow('as a number');
  }
});

test('clocks show minutes and seconds', () => {
  expect([0, 59, 300, 3_661].map(clockFace)).toEqual(['0:00', '0:59', '5:00', '1:01:01']);
});

test('the lead in material counts what is on the board, in pawns', () => {
  expect(materialLead(START.fen)).toBe(0);
  expect(materialLead('kq6/8/8/8/8/8/P7/KRN5 w - - 0 1')).toBe(0);
  expect(materialLead('kq6/8/8/8/8/8/8/KB6 w - - 0 1')).toBe(-6);
});
