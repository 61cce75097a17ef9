import type { Chain } from '../chain/connection';
import { eventsAt, named } from '../chain/events';
import type { Legal, Position } from '../chain/games';
import { toJson } from '../chain/plain';
import { history, legalActions, matchInfo } from '../chain/queries';
import type { Block, MatchInfo, Played, Seat, Status } from '../chain/types';
import { playOf } from './facts';

/** How far back to look for the event that says why a match is gone. */
const MAX_BLOCKS_SEARCHED = 32;

/** A game as it stands, whether the chain or a transcript says so. */
export interface Table {
  first: Seat;
  turn: number;
  position: Position;
  status: Status | null;
  drawOffer: Seat | null;
  history: Played[];
  legal: Partial<Record<Seat, Legal>>;
}

/** A match as one block has it. */
export interface Snapshot {
  at: Block;
  info: MatchInfo;
  table: Table | null;
}

/** All that a table depends on. Most blocks change none of it, and only move the clocks. */
function fingerprint({ phase, status, timing }: MatchInfo): string {
  const { windowLeft, timeLeft } = timing;
  return toJson([
    phase,
    status,
    windowLeft === null,
    timeLeft.creator === 0,
    timeLeft.challenger === 0,
  ]);
}

export async function readSnapshot(
  chain: Chain,
  id: number,
  previous: Snapshot | null,
): Promise<Snapshot | null> {
  const at = chain.head.peek();
  const info = await matchInfo(chain, id, at);
  if (!info) return null;
  const play = playOf(info);
  if (!play) return { at, info, table: null };
  if (previous && fingerprint(previous.info) === fingerprint(info))
    return { at, info, table: previous.table };

  const [played, legal] = await Promise.all([history(chain, id, at), legalActions(chain, id, at)]);
  const table = {
    first: play.first,
    turn: play.turn,
    position: play.position,
    status: info.status,
    drawOffer: info.phase.type === 'Playing' ? info.phase.value.drawOffer : null,
    history: played,
    legal: Object.fromEntries(legal),
  };
  return { at, info, table };
}

/** Why a match that was there in `last` has since been removed, if a recent block says. */
export async function reasonForRemoval(chain: Chain, last: Snapshot): Promise<string | null> {
  const end = Math.min(chain.head.peek().number, last.at.number + MAX_BLOCKS_SEARCHED);
  for (let number = last.at.number + 1; number <= end; number++) {
    const hash = await chain.hashOf(number);
    const events = hash ? await eventsAt(chain, hash) : [];
    const endings = named<{ id: number; reason: string }>(events, 'games.MatchEnded');
    const ending = endings.find(({ id }) => id === last.info.id);
    if (ending) return ending.reason;
  }
  return null;
}
