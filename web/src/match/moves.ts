// What a player does in a match. Each takes the snapshot that they were looking at.

import { actionCall, type Call, call } from '../chain/calls';
import {
  type Action,
  type Battleship,
  type Placement,
  type Report,
  samePoint,
} from '../chain/games';
import { judge, preview } from '../chain/queries';
import type { Entry, Seat } from '../chain/types';
import { shuffleEqualShips } from '../commitments/layout';
import { savedPlacement } from '../secrets/format';
import { savedCode } from '../secrets/openings';
import { Fault, messageOf } from '../support/fault';
import { randomSecret, secureDice } from '../support/random';
import { ignore } from '../support/tasks';
import { inChannel, other } from './facts';
import type { Follower } from './follower';
import { sendInMatch, type User } from './play-key';
import type { Snapshot } from './snapshot';

/** The user in their seat at one match. */
export interface Seated extends User {
  match: Follower;
  seat: Seat;
}

/** Sends a call, and resolves once the match shows its effect. */
export async function send(me: Seated, seen: Snapshot, what: Call): Promise<void> {
  await sendInMatch(me, seen, what);
  await me.match.refresh().catch(ignore);
}

export async function act(me: Seated, seen: Snapshot, action: Action): Promise<void> {
  const { pending, drawPlan, channel } = me.match;
  const { table } = seen;
  if (!table || pending.peek()?.turn === table.turn) return;
  const mine = { turn: table.turn, action };
  pending.value = mine;
  try {
    if (inChannel(seen.info)) {
      const { offer, decline } = drawPlan.peek();
      const entries: Entry[] = [];
      if (table.drawOffer === other(me.seat) && (decline || offer))
        entries.push({ type: 'DeclineDraw', value: null });
      if (table.drawOffer !== me.seat && offer) entries.push({ type: 'OfferDraw', value: null });
      await channel.add(table.turn, [...entries, { type: 'Act', value: action }]);
      drawPlan.value = { offer: false, decline: false };
    } else {
      await send(me, seen, actionCall(seen.info.id, table.turn, action));
    }
  } catch (error) {
    throw new Fault(`Your move was taken back. ${messageOf(error)}`);
  } finally {
    if (pending.peek() === mine) pending.value = null;
  }
}

/** Fires the shot that was chosen ahead, if it is due: a carried answer leaves without it. */
export async function fireAim(me: Seated): Promise<void> {
  const [seen, aim] = [me.match.onChain.peek(), me.match.aim.peek()];
  const legal = seen?.table?.legal[me.seat];
  if (!seen || !aim || legal?.type !== 'Battleship' || legal.value.type !== 'Fire') return;
  if (!legal.value.value.some((cell) => samePoint(cell, aim))) return;
  me.match.aim.value = null;
  await act(me, seen, { type: 'Battleship', value: { type: 'Fire', value: aim } });
}

/** What an action would do, as the chain's rules have it. */
export async function foresee(
  { chain, match, seat }: Seated,
  seen: Snapshot,
  action: Action,
): Promise<Report[]> {
  const transcript = match.channel.transcript.peek();
  if (!inChannel(seen.info) || !transcript || !seen.table)
    return preview(chain, match.id, seat, action);
  const entries: Entry[] = [...transcript.entries, { type: 'Act', value: action }];
  const { history } = await judge(chain, seen.info.game, seen.table.first, entries);
  return history.slice(transcript.judgement.history.length).map(({ report }) => report);
}

export function resign(me: Seated, seen: Snapshot): Promise<void> {
  // Only the player to act can add to a transcript.
  if (inChannel(seen.info) && seen.table?.legal[me.seat] && me.match.channel.canSign()) {
    return me.match.channel.add(seen.table.turn, [{ type: 'Resign', value: null }]);
  }
  return send(me, seen, call('games.resign', me.match.id));
}

export async function offerDraw(me: Seated, seen: Snapshot): Promise<void> {
  const { drawPlan, id } = me.match;
  if (!inChannel(seen.info)) return send(me, seen, call('games.offerDraw', id));
  drawPlan.value = { ...drawPlan.peek(), offer: !drawPlan.peek().offer };
}

export async function answerDraw(me: Seated, seen: Snapshot, accept: boolean): Promise<void> {
  const { drawPlan, channel, id } = me.match;
  if (!inChannel(seen.info) || !seen.table)
    return send(me, seen, call('games.answerDraw', id, accept));
  if (accept) return channel.add(seen.table.turn, [{ type: 'AcceptDraw', value: null }]);
  drawPlan.value = { ...drawPlan.peek(), decline: true };
}

/** Only stores the code. The chores commit to whatever is stored, so a reload can't come between. */
export async function chooseCode(
  { vault, match }: Seated,
  round: number,
  code: number[],
): Promise<void> {
  const secret = { round, code, salt: randomSecret() };
  await vault.add(match.id, (held) => ({ mastermind: [savedCode(held, round) ?? secret] }));
}

/** Only stores the fleet, as `chooseCode` does a code. */
export async function chooseFleet(
  { vault, match }: Seated,
  options: Battleship['options'],
  fleet: Placement[],
): Promise<void> {
  const placements = shuffleEqualShips(options, fleet, secureDice).map(savedPlacement);
  await vault.add(match.id, (held) => ({
    battleship: held.battleship ?? { seed: randomSecret(), placements },
  }));
}
