// Chess notation. What is legal is the chain's to say, never this module's.

import { Chess } from 'chessops/chess';
import { makeFen, parseFen } from 'chessops/fen';
import { makeSan, makeSanAndPlay } from 'chessops/san';
import type { Move } from 'chessops/types';
import { parseUci } from 'chessops/util';
import type { ChessMove } from '../chain/games';
import type { Line } from './lines';

const PROMOTION_LETTERS = { Queen: 'q', Rook: 'r', Bishop: 'b', Knight: 'n' };
const WORTH = { pawn: 1, knight: 3, bishop: 3, rook: 5, queen: 9, king: 0 };

export interface Ply {
  move: ChessMove | null;
  san: string;
  fen: string;
  check: boolean;
}

export const START: Ply = {
  move: null,
  san: '',
  fen: makeFen(Chess.default().toSetup()),
  check: false,
};

export function uci({ from, to, promotion }: ChessMove): string {
  return `${from}${to}${promotion ? PROMOTION_LETTERS[promotion] : ''}`.toLowerCase();
}

function notated(move: ChessMove): Move {
  return parseUci(uci(move)) as Move;
}

export function movesIn(lines: Line<'Chess'>[]): ChessMove[] {
  return lines.flatMap(({ report }) => (report.type === 'Moved' ? [report.value] : []));
}

/** The position after each move. */
export function plies(moves: ChessMove[]): Ply[] {
  const position = Chess.default();
  return moves.map((move) => {
    const san = makeSanAndPlay(position, notated(move));
    return { move, san, fen: makeFen(position.toSetup()), check: position.isCheck() };
  });
}

export function sanOf(fen: string, move: ChessMove): string {
  return makeSan(Chess.fromSetup(parseFen(fen).unwrap()).unwrap(), notated(move));
}

/** The legal move that a player means by `Nf3`, `nf3`, `g1f3`, `0-0` or `e8Q`. */
export function typedMove(text: string, fen: string, legal: ChessMove[]): ChessMove | null {
  const bare = (name: string) => name.replace(/0/g, 'O').replace(/[\sx=+#!?-]/g, '');
  const wanted = bare(text);
  const names = legal.map((move) => ({ move, san: bare(sanOf(fen, move)) }));
  // Letter case alone tells the pawn's bxc3 from the bishop's Bxc3.
  const found =
    names.find(({ san }) => san === wanted) ??
    names.find(({ move, san }) => [san.toLowerCase(), uci(move)].includes(wanted.toLowerCase()));
  return found?.move ?? null;
}

/** White's lead in material, in pawns. */
export function materialLead(fen: string): number {
  const pieces = [...parseFen(fen).unwrap().board].map(([, piece]) => piece);
  return pieces.reduce(
    (lead, { color, role }) => lead + WORTH[role] * (color === 'white' ? 1 : -1),
    0,
  );
}
