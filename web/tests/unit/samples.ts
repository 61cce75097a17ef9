import type { Promotion, Report } from '../../src/chain/games';
import type { Hex, MatchInfo, Outcome, Phase, Play, Played, Timing } from '../../src/chain/types';
import { playOf } from '../../src/match/facts';
import type { Snapshot } from '../../src/match/snapshot';
import { START } from '../../src/records/chess';

export const GENESIS: Hex = `0x${'ab'.repeat(32)}`;

/** An open match of chess at block 100, with some fields changed. */
export function matchWith(change: Partial<MatchInfo>, timing: Partial<Timing> = {}): MatchInfo {
  const clock = { type: 'PerMove', value: { limit: 60 } } as const;
  const player = { account: '', playKey: null, deposit: 0n, wantsChannel: false };
  const timeLeft = { creator: null, challenger: null };
  return {
    id: 7,
    game: { type: 'Chess', value: null },
    clock,
    first: 'Creator',
    creator: player,
    challenger: player,
    phase: { type: 'Open', value: { opponent: { type: 'Anyone', value: null }, stake: 0n } },
    status: null,
    timing: {
      block: 100,
      since: 100,
      owed: null,
      clock,
      afkCheck: false,
      windowLeft: null,
      timeLeft,
      bank: null,
      ...timing,
    },
    ...change,
  };
}

function playWith(change: Partial<Play>): Play {
  return {
    first: 'Creator',
    turn: 0,
    acted: { creator: true, challenger: true },
    venue: { type: 'Chain', value: null },
    position: { type: 'Chess', value: { white: 'Creator', fen: START.fen } },
    ...change,
  };
}

export function playing(change: Partial<Play> = {}): Phase {
  return { type: 'Playing', value: { stake: 0n, play: playWith(change), drawOffer: null } };
}

/** With null for `change`, a match that ended during the toss. */
export function finished(
  change: Partial<Play> | null = {},
  outcome: Outcome = { verdict: { type: 'Win', value: 'Creator' }, reason: 'Resignation' },
  stake = 0n,
): Phase {
  const play = change && playWith(change);
  return { type: 'Finished', value: { stake, play, outcome, ended: 100 } };
}

/** A history in which the players take turns, the creator first. */
export function alternating(reports: Report[]): Played[] {
  return reports.map((report, index) => ({ seat: index % 2 ? 'Challenger' : 'Creator', report }));
}

/** From moves such as `E2E4` and `G7H8Rook`. */
export function chessHistory(moves: string): Played[] {
  return alternating(
    moves.split(' ').map((move) => {
      const promotion = (move.slice(4) || null) as Promotion | null;
      const value = { from: move.slice(0, 2), to: move.slice(2, 4), promotion };
      return { type: 'Chess', value: { type: 'Moved', value } };
    }),
  );
}

export function snapshotOf(info: MatchInfo, history: Played[] = []): Snapshot {
  const play = playOf(info);
  const drawOffer = info.phase.type === 'Playing' ? info.phase.value.drawOffer : null;
  const table = play && { ...play, status: info.status, drawOffer, history, legal: {} };
  return { at: { hash: GENESIS, number: info.timing.block }, info, table };
}
