import { expect, test } from 'vitest';
import type { Battleship, Go, Mastermind, Position, Report } from '../../src/chain/games';
import type { Phase, Played, Seat, Timing } from '../../src/chain/types';
import { happenings } from '../../src/match/happenings';
import type { Snapshot, Table } from '../../src/match/snapshot';
import { MASTERMIND } from '../../src/match/standard';
import { parseChips } from '../../src/support/amounts';
import { moveWords, newsWords, positionWords } from '../../src/ui/speech/game';
import { alternating, chessHistory, finished, matchWith, playing, snapshotOf } from './samples';

const who = (seat: Seat) => (seat === 'Creator' ? 'Ann' : 'You');
const at = (column: number, row: number) => ({ column, row });

function tableOf(history: Played[], position?: Position): Table {
  return snapshotOf(matchWith({ phase: playing(position && { position }) }), history)
    .table as Table;
}
const everyMove = (table: Table) =>
  table.history.map((_, index) => moveWords(table, index, index + 1, who));

test.each([
  ['G1F3', 'Ann played knight G1 to F3.'],
  ['E2E4 D7D5 E4D5 D8D5', 'You played queen D8 takes pawn on D5.'],
  ['E2E4 A7A6 E4E5 D7D5 E5D6', 'Ann played pawn E5 takes en passant on D6.'],
  ['E2E4 F7F5 D1H5', 'Ann played queen D1 to H5. Check.'],
  ['F2F3 E7E5 G2G4 D8H4', 'You played queen D8 to H4. Checkmate.'],
  ['E2E4 E7E5 G1F3 G8F6 F1C4 F8C5 E1G1', 'Ann castled kingside.'],
  [
    'E2E4 F7F5 E4F5 G7G6 F5G6 A7A6 G6G7 A6A5 G7H8Rook',
    'Ann played pawn G7 takes rook on H8, and promoted to a rook.',
  ],
])('the last of the chess moves %s is “%s”', (moves, words) => {
  expect(everyMove(tableOf(chessHistory(moves))).at(-1)).toBe(words);
});

test('a chess position names every piece, and says who is in check', () => {
  const table = tableOf(chessHistory('E2E4 F7F5 D1H5'));
  expect(positionWords(table, 3, who)).toEqual([
    'White: king E1; queen H5; rooks A1, H1; bishops C1, F1; knights B1, G1; pawns A2, B2, C2, D2, E4, F2, G2, H2.',
    'Black: king E8; queen D8; rooks A8, H8; bishops C8, F8; knights B8, G8; pawns A7, B7, C7, D7, E7, F5, G7, H7.',
    'Black is in check.',
  ]);
  expect(positionWords(table, 0, who).at(-1)).toBe('White to move.');
});

test('a capture and a proposal in Go name their stones', () => {
  const reports: Go['report'][] = [
    { type: 'Played', value: { point: at(8, 1), captured: [at(8, 0)] } },
    { type: 'Passed', value: null },
    {
      type: 'Marked',
      value: { dead: [at(4, 4), at(3, 4)], score: { black: 81, white: 0, margin: 147 } },
    },
  ];
  const view = {
    blackSeat: 'Creator',
    black: [at(8, 1), at(7, 0)],
    white: [] as unknown,
  } as Go['view'];
  const table = tableOf(alternating(reports.map((value): Report => ({ type: 'Go', value }))), {
    type: 'Go',
    value: view,
  });
  expect(everyMove(table)).toEqual([
    'Ann played J2, and captured 1 stone: J1.',
    'You passed.',
    'Ann named as dead: D5, E5. That gives Black by 73.5.',
  ]);
  expect(positionWords(table, 0, who)).toEqual(['Black: H1.', 'White: J1.']);
});

test('a round of Mastermind is told guess by guess, and its points go to the maker', () => {
  const reports: Mastermind['report'][] = [
    { type: 'RoundStarted', value: { round: 0, maker: 'Creator' } },
    { type: 'Guessed', value: [0, 1] },
    { type: 'Answered', value: { exact: 1, misplaced: 0 } },
    { type: 'RoundEnded', value: { round: 0, broken: false, points: 7 } },
  ];
  const table = tableOf(
    alternating(reports.map((value): Report => ({ type: 'Mastermind', value }))),
    {
      type: 'Mastermind',
      value: { options: MASTERMIND } as Mastermind['view'],
    },
  );
  expect(everyMove(table).slice(1)).toEqual([
    'You guessed 1 red, 2 green.',
    'The answer is 1 exact, 0 misplaced.',
    'Ann scored 7 points.',
  ]);
  expect(positionWords(table, 3, who)).toEqual([
    'Ann made the code of round 1 of 4.',
    'Guess 1, 1 red, 2 green: 1 exact, 0 misplaced.',
    '11 guesses left.',
  ]);
});

test('a shot’s effect is told of the player who fired it', () => {
  const reports: Battleship['report'][] = [
    { type: 'Fired', value: at(1, 3) },
    { type: 'Answered', value: { cell: at(1, 3), impact: { type: 'Sunk', value: 1 } } },
  ];
  const table = tableOf(
    alternating(reports.map((value): Report => ({ type: 'Battleship', value }))),
    {
      type: 'Battleship',
      value: { options: { side: 5, ships: [3, 1] } } as Battleship['view'],
    },
  );
  expect(everyMove(table)).toEqual(['Ann fired at B4.', 'Ann sank a ship at B4.']);
  expect(positionWords(table, 2, who)).toEqual([
    'Ann hit: none. Sank: B4. Missed: none. Lengths still to sink: 3.',
    'You hit: none. Sank: none. Missed: none. Lengths still to sink: 3, 1.',
  ]);
});

const creator = { ...matchWith({}).creator, deposit: 1n };
const seen = (phase: Phase, timing?: Partial<Timing>) =>
  snapshotOf(matchWith({ phase, creator }, timing));
const told = (before: Snapshot, now: Snapshot) =>
  happenings(before, now, 'Challenger').map((news) => newsWords(news, now, 'Challenger', who));

test('the start, low time and the result are announced', () => {
  const game = seen(playing());
  expect(told(snapshotOf(matchWith({})), game)).toEqual(['The game has started. Ann has White.']);
  expect(told(game, seen(playing(), { timeLeft: { creator: null, challenger: 19 } }))).toEqual([
    'Low time: 19 s left.',
  ]);
  expect(told(game, seen(finished({}, undefined, parseChips('5'))))).toEqual([
    'Ann won. You resigned. Ann received 10 CHIP: both stakes.',
  ]);
});

test('the end of a tournament’s game says nothing of stakes', () => {
  const fixture = (phase: Phase) =>
    snapshotOf(matchWith({ phase, creator: { ...creator, deposit: 0n } }));
  expect(told(fixture(playing()), fixture(finished({})))).toEqual(['Ann won. You resigned.']);
});

test('a draw offer is announced once, and as declined only if the game goes on', () => {
  const game = seen(playing());
  const offered = { ...game, table: { ...(game.table as Table), drawOffer: 'Creator' as const } };
  const drawn = seen(finished({}, { verdict: { type: 'Draw', value: null }, reason: 'Agreement' }));
  expect(told(game, offered)).toEqual(['Ann offered a draw.']);
  expect(told(offered, offered)).toEqual([]);
  expect(told(offered, game)).toEqual(['You declined the draw.']);
  expect(told(offered, drawn)).toEqual(['Draw. The players agreed a draw. No CHIP was at stake.']);
});
