// The `parlour-match` format of docs/command.md, for a game that is played on chain.

import { type BySeat, type Seat, SEATS } from '../../chain/types';
import { owes, playerAt, stakeOf, winnerOf } from '../../match/facts';
import { FAVOURS, unusual } from '../../match/standard';
import { chipDigits } from '../../support/amounts';
import { outcomeOf, spelled, type Subject } from './heading';

const RESULTS = { Win: 'won', Draw: 'drawn', Refund: 'refunded' };

/** The fields that each game fills in its own way. */
export interface GameParts {
  options: object;
  position: object;
  history: object[];
}

export function bySeat<T>(value: (seat: Seat) => T): BySeat<T> {
  return { creator: value('Creator'), challenger: value('Challenger') };
}

export function json({ genesis, date, nicknames, info, table }: Subject, parts: GameParts): string {
  const { timing, clock } = info;
  const outcome = outcomeOf(info);
  const winner = outcome && winnerOf(outcome);
  const player = (seat: Seat) => {
    const { account = '', wantsChannel } = playerAt(info, seat) ?? {};
    return {
      address: account,
      nickname: nicknames[account] ?? null,
      wants_off_chain: wantsChannel,
    };
  };
  const record = {
    format: 'parlour-match',
    version: 1,
    genesis,
    date,
    match: info.id,
    kind: spelled(info.game.type),
    clock: { type: spelled(clock.type), ...clock.value },
    stake: chipDigits(stakeOf(info)),
    unusual: unusual(info).map((term) => ({
      term: spelled(term),
      favours: spelled(FAVOURS[term]),
    })),
    ...bySeat(player),
    open_to: null,
    invitee: null,
    phase: spelled(info.phase.type),
    first: spelled(table.first),
    venue: 'chain',
    turn: table.turn,
    to_act: SEATS.filter((seat) => owes(timing.owed, seat)).map((seat) => spelled(seat)),
    time_left: timing.timeLeft,
    window_left: timing.windowLeft,
    draw_offer: table.drawOffer && spelled(table.drawOffer),
    result: outcome && RESULTS[outcome.verdict.type],
    winner: winner && player(winner).address,
    reason: outcome && spelled(outcome.reason),
    ...parts,
  };
  return `${JSON.stringify(record, inOrder)}\n`;
}

function inOrder(_: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}
