import { h, type JSX } from 'preact';

/** One of chessground's pieces, which get their pictures inside a `.cg-wrap`. */
export function Piece({ colour, role }: { colour: string; role: string }): JSX.Element {
  return h('piece', { class: `${colour} ${role}` });
}
