import type { Chain } from '../chain/connection';
import { accountNamed } from '../chain/queries';
import { Fault } from '../support/fault';
import { canonicalAddress } from './account';

/** The account that an address or a nickname stands for. */
export async function findAccount(chain: Chain, text: string): Promise<string> {
  const wanted = text.trim().slice(0, 100);
  const account = canonicalAddress(wanted) ?? (await accountNamed(chain, wanted));
  if (!account)
    throw new Fault(`“${wanted}” is neither an address nor anyone’s nickname.`, 'NoPlayer');
  return account;
}
