// docs/chores.md states the policy, and docs/vectors/chores.json holds the Rust client to the same.

import { type Call, call } from '../chain/calls';
import { inChannel, inTranscriptWindow, isAgreed, of, other, owes } from '../match/facts';
import { offChainChore, unansweredMove } from './channel';
import { lostMove } from './moves';
import { battleshipChore, mastermindChore, tossChore } from './secrets';
import type { Situation } from './situation';

/** The call that a player's client should now make unasked, if any. */
export function nextChore(now: Situation): Call | null {
  const { info } = now.seen;
  const { id, phase, timing } = info;
  const [ours, theirs] = [of(timing.timeLeft, now.seat), of(timing.timeLeft, other(now.seat))];
  // One's own timeout can't be undone, and the opponent may never come to claim it.
  if (theirs === 0 || (ours === 0 && theirs === null)) return call('games.claimTimeout', id);
  // If they run out too, the stakes go back.
  if (ours === 0) return null;
  switch (phase.type) {
    case 'Paying':
      return owes(timing.owed, now.seat) && isAgreed(info, now.notes)
        ? call('games.payStake', id)
        : null;
    case 'Toss':
      return tossChore(now, phase.value.toss);
    case 'Playing':
      return inChannel(info) || inTranscriptWindow(info) ? offChainChore(now) : onChainChore(now);
    default:
      return null;
  }
}

function onChainChore(now: Situation): Call | null {
  const { info, table } = now.seen;
  const over = info.status?.type === 'Closing' || info.status?.type === 'Over';
  if (over && info.timing.windowLeft === null) return call('games.settle', info.id);
  const legal = table?.legal[now.seat];
  if (!table || !legal) return null;
  const { position, turn } = table;
  let secret: Call | null = null;
  if (position.type === 'Mastermind' && legal.type === 'Mastermind')
    secret = mastermindChore(now, turn, position.value, legal.value);
  if (position.type === 'Battleship' && legal.type === 'Battleship')
    secret = battleshipChore(now, turn, position.value, legal.value);
  return secret ?? lostMove(now.notes.moves ?? [], table) ?? unansweredMove(now, table);
}
