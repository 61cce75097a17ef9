import { hexToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import type { Chain } from './connection';
import { plain } from './plain';
import { amountConstant, stored } from './queries';
import type { Hex } from './types';

/** What an account can pay out and still exist. */
export async function spendable(chain: Chain, account: string): Promise<bigint> {
  type Held = { data: { free: bigint; reserved: bigint; frozen: bigint } };
  const { data } = plain(await stored(chain, ['system', 'account'], [account])) as Held;
  const least = amountConstant(chain, 'balances', 'existentialDeposit');
  const locked = data.frozen - data.reserved;
  return within(data.free - (locked > least ? locked : least), data.free);
}

/** The fee of a signed transaction, without its tip. */
export async function feeOf(chain: Chain, transaction: Hex): Promise<bigint> {
  const method = 'TransactionPaymentApi_query_info';
  const bytes = hexToU8a(transaction);
  const input = u8aToHex(u8aConcat(bytes, chain.encode('u32', bytes.length)));
  const answer = await chain.rpc<Hex>('state_call', method, input);
  const { output } = chain.signatureOf(method);
  return (chain.decode(output, answer) as { partialFee: bigint }).partialFee;
}

/** `amount`, held between nothing and `most`. */
export function within(amount: bigint, most: bigint): bigint {
  if (amount < 0n) return 0n;
  return amount < most ? amount : most;
}
