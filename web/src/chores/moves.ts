// The user's latest moves on chain, so that one which a fork takes back is made again.

import { stringToU8a } from '@polkadot/util';
import type { Call } from '../chain/calls';
import { toJson } from '../chain/plain';
import type { Hex, Played } from '../chain/types';
import { hash } from '../commitments/commit';
import type { Table } from '../match/snapshot';

const REMEMBERED = 8;
/** The actions of a player's own choosing. Others follow from the state. */
const MOVE = /^games\.(chess|go[A-Z]|mastermindGuess|battleshipFire)/;

export interface Move {
  turn: number;
  /** The game as the user knew it. A shot is chosen before the answer that it goes out with. */
  after: { lines: number; digest: Hex };
  call: Call;
}

function digestOf(history: Played[]): Hex {
  return hash(stringToU8a(toJson(history)));
}

/** The moves in a transaction that was chosen after `history`. */
export function movesIn(call: Call, history: Played[]): Move[] {
  if ('calls' in call) return call.calls.flatMap((inner) => movesIn(inner, history));
  if (!MOVE.test(call.name)) return [];
  const after = { lines: history.length, digest: digestOf(history) };
  return [{ turn: Number(call.args[1]), after, call }];
}

export function remembering(earlier: Move[], made: Move[]): Move[] {
  const standing = earlier.filter(({ turn }) => made.every((move) => move.turn !== turn));
  return [...made, ...standing].slice(0, REMEMBERED);
}

/** The move that the user has made already in the game as it now stands. */
export function lostMove(moves: Move[], { turn, history }: Table): Call | null {
  const move = moves.find((made) => made.turn === turn);
  return move && digestOf(history.slice(0, move.after.lines)) === move.after.digest
    ? move.call
    : null;
}
