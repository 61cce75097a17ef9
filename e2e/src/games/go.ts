import type { Cell as Point } from '../commitments';
import { opponentOf, type Match, type Seat } from '../match';
import type { Receipt } from '../receipt';

/** Komi is in half points. */
export const NINE_BY_NINE = { Go: { size: 9, komi: 15, handicap: 0 } };

/** Reads a name such as `E5`. The columns have no I. */
export function point(name: string): Point {
  return { column: 'ABCDEFGHJ'.indexOf(name[0]), row: Number(name.slice(1)) - 1 };
}

/** Places the stones in turn, passes twice and agrees on the dead. Returns the last action. */
export async function playGo(match: Match, stones: string[], dead: string[]): Promise<Receipt> {
  let seat: Seat = 'challenger';
  const next = (): Seat => (seat = opponentOf(seat));
  for (const stone of stones) await match.act(next(), 'goPlay', point(stone));
  await match.act(next(), 'goPass');
  await match.act(next(), 'goPass');
  await match.act(next(), 'goMarkDead', dead.map(point));
  return match.act(next(), 'goMarkDead', dead.map(point));
}
