// The throwaway account that signs a player's moves in one match.

import { type Account, type LocalAccount, localAccount } from '../accounts/account';
import { type Call, call } from '../chain/calls';
import type { Chain } from '../chain/connection';
import type { Game } from '../chain/games';
import { amountConstant, balanceOf, feeReserve } from '../chain/queries';
import { submit } from '../chain/transactions';
import type { MatchInfo } from '../chain/types';
import type { Vault } from '../secrets/vault';
import { hasCode } from '../support/fault';
import { randomSecret } from '../support/random';
import { playerAt, seatOf } from './facts';
import type { Snapshot } from './snapshot';

/** Whoever has chosen an account in this tab. */
export interface User {
  chain: Chain;
  account: Account;
  vault: Vault;
}

/** The play key that the chain knows for the vault's owner, if the vault holds its secret. */
export function heldPlayKey(vault: Vault, info: MatchInfo): LocalAccount | null {
  const secret = vault.secretsOf(info.id)?.play_key;
  const seat = seatOf(info, vault.account);
  const key = secret ? localAccount(secret) : null;
  return key && seat && playerAt(info, seat)?.playKey === key.address ? key : null;
}

/** Half of the fee reserve pays for the longest game at five times the current fee. */
async function funding(chain: Chain, key: string, game: Game): Promise<Call> {
  const amount =
    (await feeReserve(chain, game)) / 2n + amountConstant(chain, 'balances', 'existentialDeposit');
  return call('balances.transferKeepAlive', key, amount);
}

/** Stores a play key for the match, and returns the calls that set it and fund it. */
export async function preparePlayKey(
  { chain, vault }: User,
  info: MatchInfo,
): Promise<{ set: Call; fund: Call }> {
  const fresh = randomSecret();
  const secrets = await vault.add(info.id, (held) => ({ play_key: held.play_key ?? fresh }));
  const { address } = localAccount(secrets.play_key ?? fresh);
  // Asks the browser not to clear the secrets when the disk runs short. It may say no.
  void navigator.storage?.persist?.();
  return {
    set: call('games.setPlayKey', info.id, address),
    fund: await funding(chain, address, info.game),
  };
}

/** Sends a call for the match that `seen` shows: by the play key if it is here, topped up at need. */
export async function sendInMatch(
  { chain, account, vault }: User,
  seen: Snapshot,
  what: Call,
): Promise<void> {
  const key = heldPlayKey(vault, seen.info);
  try {
    await submit(chain, key ?? account, what, seen.at);
  } catch (error) {
    if (!key || !hasCode(error, 'NoFee')) throw error;
    await submit(chain, account, await funding(chain, key.address, seen.info.game), seen.at);
    await submit(chain, key, what, seen.at);
  }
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
