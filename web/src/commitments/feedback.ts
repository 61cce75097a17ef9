// The chain never sees a code in time to answer for it, so a client has to count the pegs itself.

import type { Feedback, GuessRow } from '../chain/games';

export function feedbackFor(code: number[], guess: number[]): Feedback {
  const count = (pegs: number[], colour: number) => pegs.filter((peg) => peg === colour).length;
  const exact = code.filter((colour, index) => guess[index] === colour).length;
  let shared = 0;
  for (const colour of new Set(code)) shared += Math.min(count(code, colour), count(guess, colour));
  return { exact, misplaced: shared - exact };
}

/** The indices of the answers that a revealed code contradicts. */
export function falseFeedbacks({
  code,
  rows,
}: {
  code: number[] | null;
  rows: GuessRow[];
}): number[] {
  return rows.flatMap(({ guess, feedback }, index) => {
    if (!code || !feedback) return [];
    const truth = feedbackFor(code, guess);
    return truth.exact === feedback.exact && truth.misplaced === feedback.misplaced ? [] : [index];
  });
}
