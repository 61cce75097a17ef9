import type { Feedback } from '../../chain/games';
import { roundsOf } from '../../records/mastermind';
import { pegName } from '../boards/mastermind/colours';
import { counted } from '../words';
import { listed, type Narrator } from './narrator';

const pegWords = (pegs: number[]) => listed(pegs.map(pegName));

export function feedbackWords(feedback: Feedback | null): string {
  return feedback ? `${feedback.exact} exact, ${feedback.misplaced} misplaced` : 'no answer yet';
}

export const mastermind: Narrator<'Mastermind'> = {
  move: ({ seat, report }, earlier, who) => {
    switch (report.type) {
      case 'RoundStarted':
        return `${who(report.value.maker)} sealed the code of round ${report.value.round + 1}.`;
      case 'Guessed':
        return `${who(seat)} guessed ${pegWords(report.value)}.`;
      case 'Answered':
        return `The answer is ${feedbackWords(report.value)}.`;
      case 'Revealed':
        return `The code was ${pegWords(report.value)}.`;
      case 'RoundEnded':
        return `${who(roundsOf(earlier).at(-1)?.maker ?? seat)} scored ${counted(report.value.points, 'point')}.`;
      case 'Disputed':
        return `${who(seat)} disputed the answers.`;
    }
  },

  position: ({ options }, lines, shown, who) => {
    const rounds = roundsOf(lines.slice(0, shown));
    const round = rounds.at(-1);
    if (!round) return ['The first code is not sealed yet.'];
    const { maker, rows, code } = round;
    return [
      `${who(maker)} made the code of round ${rounds.length} of ${options.rounds}.`,
      ...rows.map(
        ({ guess, feedback }, index) =>
          `Guess ${index + 1}, ${pegWords(guess)}: ${feedbackWords(feedback)}.`,
      ),
      code
        ? `The code was ${pegWords(code)}.`
        : `${counted(options.guesses - rows.length, 'guess', 'guesses')} left.`,
    ];
  },
};
