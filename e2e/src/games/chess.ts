import type { Match, Played, Seat } from '../match';
import type { Receipt } from '../receipt';

export interface Move {
  from: string;
  to: string;
  promotion: null;
}

function line(text: string): Move[] {
  const words = text.trim().toUpperCase().split(/\s+/);
  return words.map((word) => ({ from: word.slice(0, 2), to: word.slice(2), promotion: null }));
}

/** Morphy against the Duke of Brunswick and Count Isouard, Paris 1858. White mates. */
export const OPERA_GAME = line(`
  e2e4 e7e5  g1f3 d7d6  d2d4 c8g4  d4e5 g4f3  d1f3 d6e5  f1c4 g8f6
  f3b3 d8e7  b1c3 c7c6  c1g5 b7b5  c3b5 c6b5  c4b5 b8d7  e1c1 a8d8
  d1d7 d8d7  h1d1 e7e6  b5d7 f6d7  b3b8 d7b8  d1d8
`);

/** The shortest game. Black mates. */
export const FOOLS_MATE = line('f2f3 e7e5  g2g4 d8h4');

/** Whose ply this is, when the creator has White. */
export function moverOf(ply: number): Seat {
  return ply % 2 === 0 ? 'creator' : 'challenger';
}

/** Plays `game` from where the match stands until `plies` have been made. Returns the last. */
export async function playChess(match: Match, game: Move[], plies = game.length): Promise<Receipt> {
  const { from, to, promotion } = game[match.turn];
  const receipt = await match.act(moverOf(match.turn), 'chessMove', from, to, promotion);
  return match.turn < plies ? playChess(match, game, plies) : receipt;
}

export function movesIn(history: Played[]): unknown[] {
  return history.map(({ report }) => report.chess.moved);
}
