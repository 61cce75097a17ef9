// The terms that the lobby leads with. They are few, so that those who wait meet.

import type { Game, Kind } from '../../chain/games';
import type { SeekTerms } from '../../chain/seeks';
import type { Clock } from '../../chain/types';
import { MASTERMIND } from '../../match/standard';
import { CLASSIC, CLOCKS, GO } from '../lobby/terms';

export interface Tile {
  name: string;
  game: Game;
  clock: Clock;
}

const chess: Game = { type: 'Chess', value: null };
const go = (size: number): Game => ({ type: 'Go', value: { ...GO, size } });
const mastermind = (rounds: number): Game => ({
  type: 'Mastermind',
  value: { ...MASTERMIND, rounds },
});
const battleship: Game = { type: 'Battleship', value: CLASSIC };
const minute: Clock = { type: 'PerMove', value: { limit: 60 } };

/** The last of each game has the defaults of `parlour create`, where a terminal waits. */
export const TILES: Record<Kind, Tile[]> = {
  Chess: [
    { name: 'Blitz', game: chess, clock: CLOCKS.blitz },
    { name: 'Rapid', game: chess, clock: CLOCKS.rapid },
    { name: 'Relaxed', game: chess, clock: CLOCKS.brisk },
  ],
  Go: [
    { name: '9×9', game: go(9), clock: CLOCKS.blitz },
    { name: '13×13', game: go(13), clock: CLOCKS.rapid },
    { name: '19×19', game: go(19), clock: CLOCKS.slow },
  ],
  Mastermind: [
    { name: '2 rounds', game: mastermind(2), clock: CLOCKS.brisk },
    { name: '4 rounds', game: mastermind(4), clock: CLOCKS.untimed },
  ],
  Battleship: [
    { name: 'Brisk', game: battleship, clock: minute },
    { name: 'Relaxed', game: battleship, clock: CLOCKS.untimed },
  ],
};

export function termsOf({ game, clock }: Tile, stake: bigint): SeekTerms {
  return { game, clock, stake, offChain: false };
}

export function allTiles(stake: bigint): SeekTerms[] {
  return Object.values(TILES).flatMap((tiles) => tiles.map((tile) => termsOf(tile, stake)));
}
