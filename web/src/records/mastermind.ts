import type { GuessRow } from '../chain/games';
import type { Seat } from '../chain/types';
import type { Line } from './lines';

export interface Round {
  maker: Seat;
  rows: GuessRow[];
  code: number[] | null;
  /** What the maker scored, once the round is over. */
  points: number | null;
}

export function roundsOf(lines: Line<'Mastermind'>[]): Round[] {
  const rounds: Round[] = [];
  for (const { report } of lines) {
    if (report.type === 'RoundStarted')
      rounds.push({ maker: report.value.maker, rows: [], code: null, points: null });
    const round = rounds.at(-1);
    const row = round?.rows.at(-1);
    if (!round) continue;
    if (report.type === 'Guessed') round.rows.push({ guess: report.value, feedback: null });
    if (report.type === 'Answered' && row) row.feedback = report.value;
    if (report.type === 'Revealed') round.code = report.value;
    if (report.type === 'RoundEnded') round.points = report.value.points;
  }
  return rounds;
}

export function mastermindLabel({ report }: Line<'Mastermind'>): string | null {
  if (report.type === 'RoundStarted') return `Round ${report.value.round + 1}`;
  if (report.type === 'Guessed') return report.value.map((colour) => colour + 1).join('');
  return report.type === 'Disputed' ? 'dispute' : null;
}
