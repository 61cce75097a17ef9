// Sending CHIP to another account.

import { type Call, call } from '../chain/calls';
import type { Chain } from '../chain/connection';
import { feeOf, spendable } from '../chain/funds';
import { amountConstant, balanceOf, feeReserve, MATCH_PAGE, matchesOf } from '../chain/queries';
import { lookalike } from '../chain/signing';
import { tipReserve } from '../chain/tips';
import { submit } from '../chain/transactions';
import type { MatchInfo } from '../chain/types';
import { payerOf, seatOf, stakeOf } from '../match/facts';
import { chips } from '../support/amounts';
import { Fault } from '../support/fault';
import type { Account } from './account';

export interface Transfer {
  from: Account;
  to: string;
  amount: bigint;
}

export interface Review {
  /** Whether the recipient holds nothing, as a mistaken address would. */
  toStranger: boolean;
  /** The sender's unfinished matches for a stake, if too little would be left for their fees and tips. */
  starved: number[];
  /** What those matches may yet need. */
  upkeep: bigint;
}

function callOf({ to, amount }: Transfer): Call {
  return call('balances.transferKeepAlive', to, amount);
}

function hasPaidStake(info: MatchInfo, account: string): boolean {
  const underWay = info.phase.type === 'Toss' || info.phase.type === 'Playing';
  return stakeOf(info) > 0n && (underWay || payerOf(info) === seatOf(info, account));
}

/** What the sender should know first. Throws if the transfer can't be made. */
export async function reviewTransfer(chain: Chain, transfer: Transfer): Promise<Review> {
  const { from, to, amount } = transfer;
  if (to === from.address) throw new Fault('That is your own account.');
  if (amount === 0n) throw new Fault('Give an amount above 0.');
  const draft = { signer: from, call: callOf(transfer), anchor: chain.head.peek(), nonce: 0 };
  const [funds, fee, theirs, live] = await Promise.all([
    spendable(chain, from.address),
    feeOf(chain, lookalike(chain, draft, 0n)),
    balanceOf(chain, to),
    matchesOf(chain, from.address, 'Live', MATCH_PAGE),
  ]);
  // Fees rise while blocks are full.
  const most = funds - 2n * fee;
  if (most <= 0n) throw new Fault('You have no CHIP to send.');
  if (amount > most) throw new Fault(`After the fee, you can send ${chips(most, 4)} at most.`);
  const least = amountConstant(chain, 'balances', 'existentialDeposit');
  if (theirs.free + amount < least)
    throw new Fault(`That account is empty, and needs at least ${chips(least)} to begin with.`);

  const staked = live.items.filter((info) => hasPaidStake(info, from.address));
  const reserves = await Promise.all(
    staked.map(async (info) => (await feeReserve(chain, info.game)) + tipReserve(stakeOf(info))),
  );
  const upkeep = reserves.reduce((sum, reserve) => sum + reserve, 0n);
  const starved = most - amount < upkeep ? staked.map(({ id }) => id) : [];
  return { toStranger: theirs.free === 0n, starved, upkeep };
}

export async function sendTransfer(chain: Chain, transfer: Transfer): Promise<void> {
  await submit(chain, transfer.from, callOf(transfer), chain.head.peek());
}
