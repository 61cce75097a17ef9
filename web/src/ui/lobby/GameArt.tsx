// A glimpse of each game, for its card.

import type { JSX } from 'preact';
import type { Kind } from '../../chain/games';
import { range } from '../../support/random';
import { Piece } from '../boards/chess/Piece';
import { Peg } from '../boards/mastermind/Pegs';

const STONES = [
  [2, 1, 'b'],
  [3, 1, 'w'],
  [1, 2, 'b'],
  [2, 2, 'w'],
  [4, 2, 'w'],
  [3, 2, 'b'],
  [3, 3, 'w'],
  [2, 3, 'b'],
  [6, 1, 'b'],
] as const;
const SPLASHES = [
  [0, 0],
  [5, 0],
  [2, 3],
  [7, 2],
  [4, 2],
] as const;

function Lines({ offset }: { offset: number }): JSX.Element {
  const path = range(9).map((line) => `M${line + offset} -1V6M-1 ${line + offset}H9`);
  return <path class="art-lines" d={path.join('')} />;
}

const ART: Record<Kind, () => JSX.Element> = {
  Chess: () => (
    <div class="cg-wrap">
      <Piece colour="white" role="knight" />
      <Piece colour="black" role="queen" />
      <Piece colour="white" role="king" />
    </div>
  ),
  Go: () => (
    <svg viewBox="0 0 8 4">
      <Lines offset={0.5} />
      {STONES.map(([x, y, colour]) => (
        <circle class={`art-${colour}`} cx={x + 0.5} cy={y - 0.5} r="0.47" />
      ))}
    </svg>
  ),
  Mastermind: () => (
    <div>
      {[0, 1, 2, 3, 2, 4, 0, 5].map((colour) => (
        <Peg colour={colour} />
      ))}
    </div>
  ),
  Battleship: () => (
    <svg viewBox="0 0 8 4">
      <Lines offset={0} />
      <rect class="art-ship" x="1.12" y="1.12" width="3.76" height="0.76" rx="0.38" />
      <rect class="art-ship" x="6.12" y="1.12" width="0.76" height="2.76" rx="0.38" />
      {SPLASHES.map(([x, y]) => (
        <circle class="art-w" cx={x + 0.5} cy={y + 0.5} r="0.13" />
      ))}
      {[2.5, 3.5].map((x) => (
        <circle class="art-hit" cx={x} cy="1.5" r="0.24" />
      ))}
    </svg>
  ),
};

export function GameArt({ kind }: { kind: Kind }): JSX.Element {
  return (
    <div class={`art art-${kind.toLowerCase()}`} aria-hidden="true">
      {ART[kind]()}
    </div>
  );
}
