import { randomAsU8a } from '@polkadot/util-crypto';
import { codeCommitment } from '../commitments';
import { opponentOf, type Match, type Seat } from '../match';
import type { Receipt } from '../receipt';

export const TWO_ROUNDS = {
  pegs: 4,
  colours: 6,
  rounds: 2,
  guesses: 12,
  bonus: 6,
  disputeWindow: 90,
  strict: false,
};

export interface Round {
  code: number[];
  /** The guesses before the right one, each with the maker's answer. */
  misses: { guess: number[]; exact: number; misplaced: number }[];
}

/** Plays a round in which the code is broken in the end. Returns the reveal. */
export async function playRound(match: Match, round: number, script: Round): Promise<Receipt> {
  const maker: Seat = round % 2 === 0 ? 'creator' : 'challenger';
  const { code, misses } = script;
  const salt = randomAsU8a(32);
  const commitment = codeCommitment({ match: match.id, seat: maker }, round, code, salt);
  await match.act(maker, 'mastermindCommit', commitment);

  const hit = { guess: code, exact: code.length, misplaced: 0 };
  for (const { guess, exact, misplaced } of [...misses, hit]) {
    await match.act(opponentOf(maker), 'mastermindGuess', guess);
    await match.act(maker, 'mastermindFeedback', guess, exact, misplaced);
  }
  return match.act(maker, 'mastermindReveal', code, salt);
}
