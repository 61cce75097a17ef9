import { parseFen } from 'chessops/fen';
import type { Role } from 'chessops/types';
import { makeSquare, parseSquare } from 'chessops/util';
import type { ChessMove } from '../../chain/games';
import { movesIn, plies, sanOf, START } from '../../records/chess';
import type { Line } from '../../records/lines';
import type { Narrator } from './narrator';

const ROLES: Role[] = ['king', 'queen', 'rook', 'bishop', 'knight', 'pawn'];

const fenAfter = (lines: Line<'Chess'>[]) => (plies(movesIn(lines)).at(-1) ?? START).fen;

/** Squares are in capitals, or “a4” would be read as an article and a number. */
function moveWords(fen: string, move: ChessMove): string {
  const { board } = parseFen(fen).unwrap();
  const roleOn = (square: string) => board.getRole(parseSquare(square.toLowerCase()) ?? 0);
  const { from, to, promotion } = move;
  const san = sanOf(fen, move);
  const taken = roleOn(to) ? `${roleOn(to)} on ${to}` : `en passant on ${to}`;
  const deed = san.startsWith('O-O')
    ? `castled ${san.startsWith('O-O-O') ? 'queenside' : 'kingside'}`
    : `played ${roleOn(from)} ${from} ${san.includes('x') ? `takes ${taken}` : `to ${to}`}`;
  const promoted = promotion ? `, and promoted to a ${promotion.toLowerCase()}` : '';
  const check = san.endsWith('#') ? ' Checkmate.' : san.endsWith('+') ? ' Check.' : '';
  return `${deed}${promoted}.${check}`;
}

/** Each side's pieces. */
export function pieceWords(fen: string): string[] {
  const { board } = parseFen(fen).unwrap();
  return (['white', 'black'] as const).map((colour) => {
    const kinds = ROLES.flatMap((role) => {
      const squares = [...board.pieces(colour, role)].map((at) => makeSquare(at).toUpperCase());
      return squares.length > 0
        ? `${role}${squares.length > 1 ? 's' : ''} ${squares.sort().join(', ')}`
        : [];
    });
    return `${colour === 'white' ? 'White' : 'Black'}: ${kinds.join('; ')}.`;
  });
}

export const chess: Narrator<'Chess'> = {
  move: ({ seat, report }, earlier, who) =>
    `${who(seat)} ${report.type === 'Moved' ? moveWords(fenAfter(earlier), report.value) : 'claimed a draw.'}`,

  position: (_, lines, shown) => {
    const { fen, check } = plies(movesIn(lines.slice(0, shown))).at(-1) ?? START;
    const side = fen.includes(' w ') ? 'White' : 'Black';
    return [...pieceWords(fen), `${side} ${check ? 'is in check' : 'to move'}.`];
  },
};
