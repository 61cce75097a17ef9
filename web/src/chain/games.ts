// The four games as the runtime describes them, in the shape that `plain` gives.

import type { BySeat, Hex, Seat, Variant } from './types';

export const KINDS = ['Chess', 'Go', 'Mastermind', 'Battleship'] as const;
export type Kind = (typeof KINDS)[number];

/** A point in Go, from the lower left, or a cell in Battleship, from the upper left. */
export interface Point {
  column: number;
  row: number;
}

export type Promotion = 'Queen' | 'Rook' | 'Bishop' | 'Knight';
export interface ChessMove {
  from: string;
  to: string;
  promotion: Promotion | null;
}
export interface Chess {
  options: null;
  action: Variant<'Move' | 'MoveAndClaimDraw', ChessMove> | Variant<'ClaimDraw'>;
  report: Variant<'Moved', ChessMove> | Variant<'DrawClaimed'>;
  view: { white: Seat; fen: string };
  legal: { moves: ChessMove[]; claimDraw: boolean; claimDrawWith: ChessMove[] };
}

export interface GoScore {
  black: number;
  white: number;
  /** Black's lead after komi, in half points. */
  margin: number;
}
export interface Go {
  options: { size: number; komi: number; handicap: number };
  action: Variant<'Play', Point> | Variant<'MarkDead', Point[]> | Variant<'Pass' | 'Resume'>;
  report:
    | Variant<'Played', { point: Point; captured: Point[] }>
    | Variant<'Passed' | 'MarkingStarted' | 'Resumed'>
    | Variant<'Marked', { dead: Point[]; score: GoScore }>
    | Variant<'Counted', { removed: Point[]; score: GoScore }>;
  view: {
    options: Go['options'];
    blackSeat: Seat;
    black: Point[];
    white: Point[];
    capturedByBlack: number;
    capturedByWhite: number;
    movesLeft: number;
    passes: number;
    resumed: boolean;
    stage:
      | Variant<'Playing'>
      | Variant<
          'Marking',
          { proposal: { dead: Point[]; score: GoScore } | null; proposalsLeft: number }
        >
      | Variant<'Counted', { removed: Point[]; score: GoScore }>;
  };
  legal: Variant<'Play', Point[]> | Variant<'Mark', Point[][]>;
}

export interface Feedback {
  exact: number;
  misplaced: number;
}
export interface GuessRow {
  guess: number[];
  feedback: Feedback | null;
}
export interface Mastermind {
  options: {
    pegs: number;
    colours: number;
    rounds: number;
    guesses: number;
    bonus: number;
    disputeWindow: number;
    strict: boolean;
  };
  action:
    | Variant<'Commit', Hex>
    | Variant<'Guess' | 'Dispute', number[]>
    | Variant<'Feedback', { guess: number[]; feedback: Feedback }>
    | Variant<'Reveal', { code: number[]; salt: Hex }>;
  report:
    | Variant<'RoundStarted', { round: number; maker: Seat }>
    | Variant<'Guessed' | 'Revealed' | 'Disputed', number[]>
    | Variant<'Answered', Feedback>
    | Variant<'RoundEnded', { round: number; broken: boolean; points: number }>;
  view: {
    options: Mastermind['options'];
    round: number;
    maker: Seat;
    commitment: Hex | null;
    rows: GuessRow[];
    code: number[] | null;
    scores: BySeat<number>;
  };
  legal:
    | Variant<'Commit', { round: number; mayDispute: boolean }>
    | Variant<'Guess'>
    | Variant<'Feedback', number[]>
    | Variant<'Reveal', { round: number }>
    | Variant<'Settle', { mayDispute: boolean }>;
}

export interface Placement {
  start: Point;
  heading: 'Across' | 'Down';
}
export interface ShotAnswer {
  cell: Point;
  content: Variant<'Water'> | Variant<'Ship', number>;
  salt: Hex;
  proof: Hex[];
}
export interface Sea {
  root: Hex | null;
  misses: Point[];
  /** For each ship, where it was hit. */
  hits: Point[][];
  pending: Point | null;
  fleet: Placement[] | null;
}
export interface Battleship {
  options: { side: number; ships: number[] };
  action:
    | Variant<'Commit', Hex>
    | Variant<'Fire', Point>
    | Variant<'Answer', ShotAnswer>
    | Variant<'Reveal', { seed: Hex; placements: Placement[] }>;
  report:
    | Variant<'Committed'>
    | Variant<'Fired', Point>
    | Variant<
        'Answered',
        { cell: Point; impact: Variant<'Miss'> | Variant<'Hit' | 'Sunk', number> }
      >
    | Variant<'Revealed', Placement[]>;
  view: { options: Battleship['options']; seas: BySeat<Sea> };
  legal: Variant<'Commit' | 'Reveal'> | Variant<'Fire', Point[]> | Variant<'Answer', Point>;
}

export interface Games {
  Chess: Chess;
  Go: Go;
  Mastermind: Mastermind;
  Battleship: Battleship;
}

type OfAnyGame<Part extends keyof Chess> = { [K in Kind]: Variant<K, Games[K][Part]> }[Kind];

export type Game = OfAnyGame<'options'>;
export type Action = OfAnyGame<'action'>;
export type Report = OfAnyGame<'report'>;
export type Position = OfAnyGame<'view'>;
export type Legal = OfAnyGame<'legal'>;

export function samePoint(one: Point, other: Point): boolean {
  return one.column === other.column && one.row === other.row;
}
