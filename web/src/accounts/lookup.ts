import type { Chain } from '../chain/connection';
import { accountNamed } from '../chain/queries';
import { Fault } from '../support/fault';
import { canonicalAddress } from './account';
import { devAddress } from './dev';

/** The account that an address or a nickname stands for. A dev chain knows Alice to Ferdie too. */
export async function findAccount(chain: Chain, text: string): Promise<string> {
  const wanted = text.trim().slice(0, 100);
  const account =
    canonicalAddress(wanted) ??
    (await accountNamed(chain, wanted)) ??
    (chain.isDev ? devAddress(wanted) : null);
  if (!account)
    throw new Fault(`“${wanted}” is neither an address nor anyone’s nickname.`, 'NoPlayer');
  return account;
}
