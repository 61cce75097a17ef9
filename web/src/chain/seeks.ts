// Seeks as the runtime describes them.

import type { Chain } from './connection';
import type { Game } from './games';
import { hasApi } from './queries';
import type { Block, Clock, Hex, MatchInfo, Seat } from './types';

const SEEK_PAGE = 100;

export interface SeekTerms {
  game: Game;
  clock: Clock;
  stake: bigint;
  offChain: boolean;
}

export interface RatingRange {
  min: number;
  max: number;
}

export interface Seek {
  /** A fork may change it. */
  id: number;
  player: string;
  playKey: string | null;
  terms: SeekTerms;
  rating: number;
  ratings: RatingRange | null;
  blocksLeft: number;
}

export function hasSeeks(chain: Chain): boolean {
  return hasApi(chain, 'PairingApi');
}

async function read(chain: Chain, method: string, args: unknown[], at?: Block): Promise<Seek[]> {
  return hasSeeks(chain) ? chain.call(`PairingApi_${method}`, args, at) : [];
}

/** One page of all seeks, in no useful order. */
export function someSeeks(chain: Chain): Promise<Seek[]> {
  return read(chain, 'seeks', [null, SEEK_PAGE]);
}

export function seeksOn(chain: Chain, terms: SeekTerms[]): Promise<Seek[]> {
  return read(chain, 'seeks_on', [terms]);
}

export function seeksOf(chain: Chain, account: string, at?: Block): Promise<Seek[]> {
  return read(chain, 'seeks_of', [account], at);
}

/** The player whose seek waited, until they commit to the toss and so give up their refund. */
export async function whoMayStayAway(
  chain: Chain,
  { id, phase }: MatchInfo,
  at: Block,
): Promise<Seat | undefined> {
  const entry = chain.api.query.games?.mayHaveLeft;
  const toss = phase.type === 'Toss' ? phase.value.toss : null;
  if (!entry || toss?.type !== 'Committing' || toss.value.creator) return undefined;
  const noted = await chain.rpc<Hex | null>('state_getStorage', entry.key(id), at.hash);
  return noted ? 'Creator' : undefined;
}
