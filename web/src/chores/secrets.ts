// The chores that commit to, answer from and open a player's secrets.

import { actionCall, type Call, call, inOrder } from '../chain/calls';
import type { Battleship, Mastermind } from '../chain/games';
import type { Toss } from '../chain/types';
import { codeCommitment, tossCommitment } from '../commitments/commit';
import { falseFeedbacks, feedbackFor } from '../commitments/feedback';
import { of } from '../match/facts';
import { codeOpening, fleetOpening, savedCode } from '../secrets/openings';
import { mayAnswer, mayOpen } from './finality';
import type { Situation } from './situation';

export function tossChore(now: Situation, toss: Toss): Call | null {
  const { seat, secrets } = now;
  const { id } = now.seen.info;
  if (!secrets.toss) return null;
  const commitment = tossCommitment({ id, seat }, secrets.toss);
  if (toss.type === 'Committing')
    return of(toss.value, seat) ? null : call('games.commitToss', id, commitment);
  const due = !of(toss.value.secrets, seat) && of(toss.value.hashes, seat) === commitment;
  return due && mayOpen(now)
    ? call('games.revealToss', id, secrets.toss.secret, secrets.toss.salt)
    : null;
}

export function mastermindChore(
  now: Situation,
  turn: number,
  view: Mastermind['view'],
  legal: Mastermind['legal'],
): Call | null {
  const binding = { id: now.seen.info.id, seat: now.seat };
  const act = (value: Mastermind['action']) =>
    actionCall(binding.id, turn, { type: 'Mastermind', value });
  if (legal.type === 'Guess') return null;
  if (legal.type === 'Commit' || legal.type === 'Settle') {
    // Committing or settling gives up the right to dispute, so this comes first.
    const lies = legal.value.mayDispute ? falseFeedbacks(view) : [];
    if (lies.length > 0) return act({ type: 'Dispute', value: lies });
    if (legal.type === 'Settle') return call('games.settle', binding.id);
    const next = savedCode(now.secrets, legal.value.round);
    return next && act({ type: 'Commit', value: codeCommitment(binding, next) });
  }
  const opening = codeOpening(binding, now.secrets, view);
  if (!opening) return null;
  if (legal.type === 'Reveal') return mayOpen(now) ? act({ type: 'Reveal', value: opening }) : null;
  if (!mayAnswer(now)) return null;
  const guess = legal.value;
  return act({ type: 'Feedback', value: { guess, feedback: feedbackFor(opening.code, guess) } });
}

export function battleshipChore(
  now: Situation,
  turn: number,
  view: Battleship['view'],
  legal: Battleship['legal'],
): Call | null {
  const { id } = now.seen.info;
  const act = (value: Battleship['action'], at = turn) =>
    actionCall(id, at, { type: 'Battleship', value });
  const fleet = legal.type !== 'Fire' && fleetOpening({ id, seat: now.seat }, now.secrets, view);
  if (!fleet) return null;
  if (legal.type === 'Commit') return act({ type: 'Commit', value: fleet.root });
  if (legal.type !== 'Answer') {
    const { seed, placements } = fleet;
    return mayOpen(now) ? act({ type: 'Reveal', value: { seed, placements } }) : null;
  }
  if (!mayAnswer(now)) return null;
  const answer = act({ type: 'Answer', value: fleet.answer(legal.value) });
  // Not atomic: the answer must stand even if it ends the game and so voids the shot.
  return now.aim ? inOrder([answer, act({ type: 'Fire', value: now.aim }, turn + 1)]) : answer;
}
