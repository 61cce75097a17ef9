import { Chessground } from 'chessground';
import type { Api } from 'chessground/api';
import type { Color, Key } from 'chessground/types';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { ChessMove } from '../../../chain/games';
import type { Ply } from '../../../records/chess';
import { pieceWords } from '../../speech/chess';

interface Props {
  ply: Ply;
  orientation: Color;
  /** The colour that the user may move or premove. */
  colour: Color | undefined;
  moves: ChessMove[] | undefined;
  /** Changing this puts back a piece that was dropped but not played. */
  revision: number;
  onMove: (from: string, to: string) => void;
}

const keyOf = (square: string) => square.toLowerCase() as Key;

function destinations(moves: ChessMove[]): Map<Key, Key[]> {
  const targets = new Map<Key, Key[]>();
  for (const { from, to } of moves)
    targets.set(keyOf(from), [...(targets.get(keyOf(from)) ?? []), keyOf(to)]);
  return targets;
}

export function Ground({ ply, orientation, colour, moves, revision, onMove }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const ground = useRef<Api>();
  const latestOnMove = useRef(onMove);
  latestOnMove.current = onMove;

  useLayoutEffect(() => {
    if (!element.current) return;
    const after = (from: Key, to: Key) =>
      latestOnMove.current(from.toUpperCase(), to.toUpperCase());
    ground.current = Chessground(element.current, {
      fen: ply.fen,
      orientation,
      movable: { free: false, rookCastle: false, events: { after } },
      animation: { enabled: !matchMedia('(prefers-reduced-motion)').matches, duration: 180 },
      disableContextMenu: true,
    });
    return () => ground.current?.destroy();
  }, []);

  // chessground remembers where the board is, which a banner appearing above it changes.
  useEffect(() => ground.current?.state.dom.bounds.clear());

  useLayoutEffect(() => {
    const { fen, check, move } = ply;
    ground.current?.set({
      fen,
      orientation,
      check,
      turnColor: fen.includes(' w ') ? 'white' : 'black',
      lastMove: move ? [keyOf(move.from), keyOf(move.to)] : undefined,
      movable: { color: colour, dests: destinations(moves ?? []) },
    });
    if (!colour) ground.current?.cancelMove();
    else if (moves) ground.current?.playPremove();
  }, [ply.fen, orientation, colour, moves, revision]);

  return (
    <div ref={element} role="img" aria-label={`Chess board. ${pieceWords(ply.fen).join(' ')}`} />
  );
}
