import { type Call, call } from '../chain/calls';
import { of, other, playOf } from '../match/facts';
import { channelChore } from './channel';
import { battleshipChore, mastermindChore, tossChore } from './secrets';
import type { Situation } from './situation';

/** The call that a player's client should now make unasked, if any. */
export function nextChore(now: Situation): Call | null {
  const { id, phase, status, timing } = now.seen.info;
  if (phase.type === 'Finished') return null;
  if (of(timing.timeLeft, other(now.seat)) === 0) return call('games.claimTimeout', id);
  if (of(timing.timeLeft, now.seat) === 0) return null;
  if (phase.type === 'Toss') return tossChore(now, phase.value.toss);
  const onlyWaited = status?.type === 'Closing' || status?.type === 'Over';
  if (onlyWaited && timing.windowLeft === null) return call('games.settle', id);
  const venue = playOf(now.seen.info)?.venue;
  return venue && venue.type !== 'Chain' ? channelChore(now, venue) : gameChore(now);
}

function gameChore(now: Situation): Call | null {
  const { table } = now.seen;
  const legal = table?.legal[now.seat];
  if (!table || !legal) return null;
  const { position, turn } = table;
  if (position.type === 'Mastermind' && legal.type === 'Mastermind') {
    return mastermindChore(now, turn, position.value, legal.value);
  }
  if (position.type === 'Battleship' && legal.type === 'Battleship') {
    return battleshipChore(now, turn, position.value, legal.value);
  }
  return null;
}
