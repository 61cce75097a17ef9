import { stringToHex } from '@polkadot/util';
import { call } from '../chain/calls';
import type { Chain } from '../chain/connection';
import { accountNamed, amountConstant } from '../chain/queries';
import { submit } from '../chain/transactions';
import { Fault } from '../support/fault';
import type { Account } from './account';

export const NICKNAME_RULE =
  'A nickname has 3 to 20 letters from A to Z, digits, hyphens or underscores, and starts with a letter.';

export function nicknameDeposit(chain: Chain): bigint {
  return amountConstant(chain, 'players', 'nicknameDeposit');
}

/** Throws if the chain would refuse `nickname` to `owner`, so that no fee is spent on finding out. */
export async function vetNickname(chain: Chain, nickname: string, owner?: string): Promise<void> {
  if (!/^[A-Za-z][\w-]{2,19}$/.test(nickname)) throw new Fault(NICKNAME_RULE);
  const holder = await accountNamed(chain, nickname);
  if (holder !== null && holder !== owner)
    throw new Fault('Someone else has that nickname. Try another.', 'NicknameTaken');
}

export async function takeNickname(
  chain: Chain,
  account: Account,
  nickname: string,
): Promise<void> {
  const take = call('players.setNickname', stringToHex(nickname));
  await submit(chain, account, take, await chain.readHead());
}
