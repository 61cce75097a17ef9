// The throwaway account that signs a player's moves in one match.

import type { EventRecord } from '@polkadot/types/interfaces';
import { type Account, type LocalAccount, localAccount } from '../accounts/account';
import { submitBacked } from '../chain/backing';
import { type Call, call, errand, inOrder } from '../chain/calls';
import type { Chain } from '../chain/connection';
import { named } from '../chain/events';
import { spendable, within } from '../chain/funds';
import { amountConstant, balanceOf, feeReserve } from '../chain/queries';
import { Bidding, tipCap } from '../chain/tips';
import { submit } from '../chain/transactions';
import type { MatchInfo, Seat } from '../chain/types';
import { movesIn, remembering } from '../chores/moves';
import type { Secrets } from '../secrets/format';
import type { Vault } from '../secrets/vault';
import { askToPersist } from '../support/database';
import { hasCode } from '../support/fault';
import { randomSecret } from '../support/random';
import { ignore } from '../support/tasks';
import { playerAt, seatOf, stakeOf } from './facts';
import type { Snapshot } from './snapshot';

const FUNDED_TIPS = 3n;
/** The chain's fee reserve covers the longest game this many times over. */
const GAMES_IN_RESERVE = 10n;
/** These name no turn, so a late second copy could take effect too. No deadline depends on them. */
const REPEATABLE = ['games.offerDraw', 'games.answerDraw', 'games.startAfkCheck'];

/** Whoever has chosen an account in this tab. */
export interface User {
  chain: Chain;
  account: Account;
  vault: Vault;
}

/** The play key that the chain knows for `seat`, if it is among these secrets. */
export function playKeyIn(
  secrets: Secrets | null,
  info: MatchInfo,
  seat: Seat,
): LocalAccount | null {
  const key = secrets?.play_key ? localAccount(secrets.play_key) : null;
  return key && playerAt(info, seat)?.playKey === key.address ? key : null;
}

export function heldPlayKey(vault: Vault, info: MatchInfo): LocalAccount | null {
  const seat = seatOf(info, vault.account);
  return seat && playKeyIn(vault.secretsOf(info.id), info, seat);
}

/**
 * The transfer, if one is needed, that lets a key pay for the longest game at five times the current
 * fee, and for a few tips at the cap if the user can spare that beyond what is `due` of them.
 */
async function funding(
  { chain, account }: User,
  key: string,
  { info }: Snapshot,
  stake: bigint,
  due: bigint,
): Promise<Call[]> {
  const [reserve, own, held] = await Promise.all([
    feeReserve(chain, info.game),
    spendable(chain, account.address),
    balanceOf(chain, key),
  ]);
  const cap = tipCap(stake);
  const fees = reserve / 2n + amountConstant(chain, 'balances', 'existentialDeposit');
  // One more tip is left with the account, for the transaction that carries this.
  const tips = within(own - due - reserve - fees - cap, FUNDED_TIPS * cap);
  const lacking = fees + tips - held.free;
  return lacking > 0n ? [call('balances.transferKeepAlive', key, lacking)] : [];
}

/**
 * Stores a play key for the match, and returns the calls that set it and fund it. `due` is what the
 * same transaction takes from the user besides. A key that is in place, as after a payment has
 * lapsed, needs neither.
 */
export async function preparePlayKey(
  user: User,
  seen: Snapshot,
  stake: bigint,
  due: bigint,
): Promise<{ set: Call[]; fund: Call[] }> {
  if (heldPlayKey(user.vault, seen.info)) return { set: [], fund: [] };
  const { id } = seen.info;
  const fresh = randomSecret();
  const secrets = await user.vault.add(id, (held) => ({ play_key: held.play_key ?? fresh }));
  const { address } = localAccount(secrets.play_key ?? fresh);
  askToPersist();
  return {
    set: [call('games.setPlayKey', id, address)],
    fund: await funding(user, address, seen, stake, due),
  };
}

/** Sends a call for the match that `seen` shows, and remembers any move that it makes. */
export async function sendInMatch(user: User, seen: Snapshot, what: Call): Promise<void> {
  const played = named<{ turn: number }>(await signInMatch(user, seen, what), 'games.Played');
  const made = movesIn(what, seen.table?.history ?? []).filter((move) =>
    played.some(({ turn }) => turn === move.turn),
  );
  const notes = user.vault.matches.peek().get(seen.info.id);
  if (!notes || made.length === 0) return;
  // The move stands even if it can't be noted.
  await user.vault
    .note(seen.info.id, { moves: remembering(notes.moves ?? [], made) })
    .catch(ignore);
}

/** The play key signs if it is here. If it can't pay the fee or a tip, the account does, and tops it up. */
function signInMatch(user: User, seen: Snapshot, what: Call): Promise<EventRecord[]> {
  const { chain, account, vault } = user;
  const { info, at } = seen;
  const key = heldPlayKey(vault, info);
  const bidding = Bidding.of(info, seatOf(info, account.address));
  if (!key) return submit(chain, account, errand(what), at, bidding);
  const reserve = async () => (await feeReserve(chain, info.game)) / GAMES_IN_RESERVE;
  const withTopUp = async () => {
    const fund = await funding(user, key.address, seen, stakeOf(info), 0n);
    return errand(inOrder([...('calls' in what ? what.calls : [what]), ...fund]));
  };
  const signer = { ...key, exclusive: true, reserve };
  const backer = { account, call: withTopUp, tips: !REPEATABLE.includes(what.name) };
  return submitBacked(chain, signer, errand(what), at, bidding, backer);
}

/** Gives back what the play key has left. */
export async function emptyPlayKey({ chain, account, vault }: User, id: number): Promise<void> {
  const secret = vault.secretsOf(id)?.play_key;
  const key = secret && localAccount(secret);
  if (!key || (await balanceOf(chain, key.address)).free === 0n) return;
  try {
    await submit(
      chain,
      key,
      call('balances.transferAll', account.address, false),
      chain.head.peek(),
    );
  } catch (error) {
    // Less than a fee is not worth moving, nor can it be moved.
    if (!hasCode(error, 'NoFee')) throw error;
  }
}
