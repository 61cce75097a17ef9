// Getting into a match: creating, joining, agreeing on the stake and paying it.

import { atomically, type Call, call } from '../chain/calls';
import { named } from '../chain/events';
import type { Game, Kind } from '../chain/games';
import { nextMatchId } from '../chain/queries';
import { submit } from '../chain/transactions';
import type { Clock, First, Opponent } from '../chain/types';
import { Fault, hasCode } from '../support/fault';
import { of, other, playerAt, seatOf } from './facts';
import { preparePlayKey, type User } from './play-key';
import type { Snapshot } from './snapshot';

export interface Terms {
  game: Game;
  opponent: Opponent;
  stake: bigint;
  clock: Clock;
  first: First;
  offChain: boolean;
}

const ID_TRIES = 3;

/** Sends a call, and returns the match that its `event` names. */
async function matchFrom({ chain, account }: User, what: Call, event: string): Promise<number> {
  const [found] = named<{ id: number }>(
    await submit(chain, account, what, chain.head.peek()),
    event,
  );
  if (!found)
    throw new Fault('The chain did not say which match this is. Look under “Your matches”.');
  return found.id;
}

export async function createMatch(user: User, terms: Terms): Promise<number> {
  const { game, opponent, stake, clock, first } = terms;
  const create = call('games.createMatch', game, opponent, stake, clock, first);
  for (let attempt = 1; ; attempt++) {
    // Asking for a channel in the same transaction means guessing the id. A wrong guess undoes both.
    const what = terms.offChain
      ? atomically([create, call('games.openChannel', await nextMatchId(user.chain))])
      : create;
    try {
      const id = await matchFrom(user, what, 'games.MatchCreated');
      await user.vault.note(id, { agreedStake: stake });
      return id;
    } catch (error) {
      if (attempt === ID_TRIES || !hasCode(error, 'NotAPlayer', 'UnknownMatch')) throw error;
    }
  }
}

/** Pays nothing yet: the user has still to see the options and the clock of the match picked. */
export function joinRandom(user: User, kind: Kind, stake: bigint): Promise<number> {
  return matchFrom(user, call('games.joinRandom', kind, stake), 'games.MatchJoined');
}

/**
 * Names a stake, joining the match if need be. If it is the opponent's amount, the same transaction
 * pays it and sets up the play key; should they have changed theirs meanwhile, none of it happens.
 */
export async function nameStake(
  user: User,
  seen: Snapshot,
  stake: bigint,
  offChain: boolean,
): Promise<void> {
  const { id, phase } = seen.info;
  const seat = seatOf(seen.info, user.account.address);
  const naming = call(seat ? 'games.proposeStake' : 'games.joinMatch', id, stake);
  const agrees =
    phase.type === 'Negotiating'
      ? seat !== null && of(phase.value.proposals, other(seat)) === stake
      : seat === null && phase.value.stake === stake;
  // If the opponent takes the earlier amount before this arrives, it must not be paid unasked.
  await user.vault.note(id, { agreedStake: null });
  if (agrees) return payAfter([naming], user, seen, offChain);
  const calls = [naming, ...channelRequest(user, seen, offChain)];
  await submit(user.chain, user.account, atomically(calls), seen.at);
  await user.vault.note(id, { agreedStake: stake });
}

/** Pays the stake that `seen` shows as agreed. An agreed stake never changes. */
export function payStake(user: User, seen: Snapshot, offChain: boolean): Promise<void> {
  return payAfter([], user, seen, offChain);
}

function channelRequest({ account }: User, { info }: Snapshot, wanted: boolean): Call[] {
  const seat = seatOf(info, account.address);
  const asked = seat !== null && playerAt(info, seat)?.wantsChannel;
  return wanted && !asked ? [call('games.openChannel', info.id)] : [];
}

async function payAfter(
  before: Call[],
  user: User,
  seen: Snapshot,
  offChain: boolean,
): Promise<void> {
  const key = await preparePlayKey(user, seen.info);
  // The second payment starts play, and a channel that opens then fixes the keys.
  const pay = call('games.payStake', seen.info.id);
  const calls = [...before, key.set, ...channelRequest(user, seen, offChain), pay, key.fund];
  try {
    await submit(user.chain, user.account, atomically(calls), seen.at);
  } catch (error) {
    if (!hasCode(error, 'StakeNotAgreed')) throw error;
    throw new Fault('Your opponent has just changed the stake, so nothing was paid.');
  }
}

export async function cancelMatch({ chain, account }: User, seen: Snapshot): Promise<void> {
  await submit(chain, account, call('games.cancelMatch', seen.info.id), seen.at);
}

/** Moves a match that was begun elsewhere to this browser, with a play key of its own. */
export async function takeOver(user: User, seen: Snapshot): Promise<void> {
  const key = await preparePlayKey(user, seen.info);
  await submit(user.chain, user.account, atomically([key.set, key.fund]), seen.at);
}
