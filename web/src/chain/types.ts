// Matches and players as the runtime describes them, in the shape that `plain` gives.

import type { Action, Game, Kind, Legal, Position, Report } from './games';

export type Hex = `0x${string}`;

/** One case of a Rust enum for each name in `Name`. An enum without any data is a bare string. */
export type Variant<Name extends string, Value = null> = Name extends string
  ? { type: Name; value: Value }
  : never;

export interface Block {
  hash: Hex;
  number: number;
}

export const SEATS = ['Creator', 'Challenger'] as const;
export type Seat = (typeof SEATS)[number];
export type BySeat<T> = Record<Lowercase<Seat>, T>;

export type Opponent = Variant<'Anyone' | 'Unlisted'> | Variant<'Only', string>;
export type First = Seat | 'Toss';
export type Clock =
  | Variant<'OnRequest', { window: number }>
  | Variant<'PerMove', { limit: number }>
  | Variant<'Bank', { base: number; increment: number }>;

export interface Outcome {
  verdict: Variant<'Win', Seat> | Variant<'Draw' | 'Refund'>;
  reason: string;
}

export type Owed = Variant<'By', Seat> | Variant<'ByBoth'>;
export type Status =
  | Variant<'Turn' | 'Reveal', Owed>
  | Variant<'TurnAfterWindow', { seat: Seat }>
  | Variant<'Proof', Seat>
  | Variant<'Closing', { outcome: Outcome; disputer: Seat }>
  | Variant<'Over', Outcome>;

export type Venue =
  | Variant<'Chain' | 'Channel'>
  | Variant<'Submitted', { entries: number; outcome: Outcome | null }>
  | Variant<'Closed', { transcript: Hex }>;

export interface Play {
  first: Seat;
  turn: number;
  /** Who has taken a game action, or may have done so off chain. */
  acted: BySeat<boolean>;
  venue: Venue;
  position: Position;
}

export type Toss =
  | Variant<'Committing', BySeat<Hex | null>>
  | Variant<'Revealing', { hashes: BySeat<Hex>; secrets: BySeat<Hex | null> }>;

export type Phase =
  | Variant<'Open', { opponent: Opponent; stake: bigint }>
  | Variant<'Negotiating', { proposals: BySeat<bigint>; last: Seat }>
  | Variant<'Paying', { stake: bigint; paid: Seat | null }>
  | Variant<'Toss', { stake: bigint; toss: Toss; drawOffer: Seat | null }>
  | Variant<'Playing', { stake: bigint; play: Play; drawOffer: Seat | null }>
  | Variant<'Finished', { stake: bigint; play: Play | null; outcome: Outcome; ended: number }>;

export interface Player {
  account: string;
  playKey: string | null;
  deposit: bigint;
  wantsChannel: boolean;
}

export interface Timing {
  block: number;
  since: number;
  owed: Owed | null;
  clock: Clock;
  afkCheck: boolean;
  windowLeft: number | null;
  timeLeft: BySeat<number | null>;
  bank: BySeat<number> | null;
}

export interface MatchInfo {
  id: number;
  game: Game;
  clock: Clock;
  first: First;
  creator: Player;
  challenger: Player | null;
  phase: Phase;
  status: Status | null;
  timing: Timing;
}

/** The lengths, in blocks, that a match's clock gives to its waits. */
export interface Deadlines {
  /** What the clock gives each player for a move. No wait that the opponent starts is shorter. */
  allowance: BySeat<number>;
  reveal: BySeat<number>;
  transcript: number;
  /** How long a payment binds. */
  payment: number;
  /** What is left of that, while exactly one player has paid. At 0 the payment has lapsed. */
  paymentLeft: number | null;
  /** Who has yet to accept the standing transcript, while its window is open. */
  mayAccept: BySeat<boolean>;
}

export interface Page {
  items: MatchInfo[];
  next: number | null;
}

export interface Played {
  seat: Seat;
  report: Report;
}

export type Entry =
  Variant<'Act', Action> | Variant<'OfferDraw' | 'AcceptDraw' | 'DeclineDraw' | 'Resign'>;

export interface Judgement {
  position: Position;
  status: Status;
  turn: number;
  drawOffer: Seat | null;
  lastAuthor: Seat | null;
  legal: Legal | null;
  history: Played[];
}

export interface ChannelResult {
  outcome: Outcome;
  turns: number;
  transcript: Hex;
}

export type Result<Value, Refusal> = Variant<'Ok', Value> | Variant<'Err', Refusal>;

export interface Rating {
  kind: Kind;
  standing: { rating: number; wins: number; draws: number; losses: number };
  provisional: boolean;
}

export interface Profile {
  account: string;
  nickname: number[] | null;
  ratings: Rating[];
}
