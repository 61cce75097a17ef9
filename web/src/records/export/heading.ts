// What the formats say of a match besides its moves.

import type { Clock, Hex, MatchInfo, Outcome } from '../../chain/types';
import { other, playerAt, playOf } from '../../match/facts';
import type { Table } from '../../match/snapshot';

export const SITE = 'Parlour';

/** All that an export is written from. */
export interface Subject {
  genesis: Hex;
  /** As `2026-03-09`, unless the node lacks the block. */
  date: string | null;
  /** By address. The chain allows no character in either that a format would have to escape. */
  nicknames: Record<string, string | null>;
  info: MatchInfo;
  table: Pick<Table, 'first' | 'turn' | 'position' | 'drawOffer' | 'history'>;
}

export function eventOf({ id }: MatchInfo): string {
  return `Parlour match ${id}`;
}

export function outcomeOf({ phase }: MatchInfo): Outcome | null {
  return phase.type === 'Finished' ? phase.value.outcome : null;
}

/** The starter, and then the other player. */
export function namesOf({ info, table, nicknames }: Subject): string[] {
  return [table.first, other(table.first)].map((seat) => {
    const account = playerAt(info, seat)?.account ?? '';
    return nicknames[account] ? `${account} ${nicknames[account]}` : account;
  });
}

/** One of the chain's names, such as `FiftyMoves`, in small letters. */
export function spelled(name: string, separator = '_'): string {
  return name.replace(/\B[A-Z]/g, `${separator}$&`).toLowerCase();
}

/** How the match ended, given the starter's colour and the other: `White wins: checkmate`. */
export function endingOf({ info, table }: Subject, colours: [string, string]): string | null {
  const outcome = outcomeOf(info);
  if (!outcome) return null;
  const { verdict, reason } = outcome;
  const winner = colours[verdict.value === table.first ? 0 : 1];
  const result = { Win: `${winner} wins`, Draw: 'Draw', Refund: 'No result' }[verdict.type];
  return `${result}: ${spelled(reason, ' ')}`;
}

/** The clock, if it ran. None does off chain, nor before an AFK check. */
export function runningClock(info: MatchInfo): Exclude<Clock, { type: 'OnRequest' }> | null {
  const venue = playOf(info)?.venue;
  const onChain = venue?.type === 'Chain' || (venue?.type === 'Submitted' && !venue.value.outcome);
  return onChain && info.clock.type !== 'OnRequest' ? info.clock : null;
}

/** The words in lines of under 80 characters, each of which ends in a newline. */
export function wrap(words: string[], separator: string): string {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)}${separator}${word}`;
    if (lines.length > 0 && longer.length < 80) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => `${line}\n`).join('');
}
