// Asking a club about an invitation, and redeeming it.

import type { Chain } from '../chain/connection';
import { Refusal } from '../chain/socket';
import { onceOnline } from '../chain/transactions';
import { parseChips } from '../support/amounts';
import { Fault, hasCode } from '../support/fault';
import { sleep } from '../support/tasks';

const PENDING_MS = 1_000;
/** An invitation that is closed pays nobody new, ever again. */
const CLOSED = ['InvitationSpent', 'InvitationExpired', 'InvitationRevoked'];

/** What an invitation can still do for an account. */
export type Standing = { type: 'Open'; chips: bigint } | { type: 'Redeemed' };

/** Resolves to the invitation's CHIP. A refusal's code is the club's name for it. */
async function ask(chain: Chain, method: string, ...params: string[]): Promise<bigint> {
  try {
    const answer = await onceOnline(chain, () => chain.rpc<{ chips: string }>(method, ...params));
    return parseChips(answer.chips);
  } catch (error) {
    throw error instanceof Refusal ? new Fault(error.words, String(error.data)) : error;
  }
}

/** Whether asking again can't help. */
export function isFinal(error: unknown): boolean {
  return hasCode(error, 'UnknownInvitation', ...CLOSED);
}

/** Spends nothing. Throws if the invitation is of no use to `address`. */
export async function standingOf(
  chain: Chain,
  secret: string,
  address: string | undefined,
): Promise<Standing> {
  try {
    return { type: 'Open', chips: await ask(chain, 'club_invitation', secret) };
  } catch (error) {
    if (!address || !hasCode(error, ...CLOSED)) throw error;
    // It may be this very account that used it, as before a reload.
    await redeem(chain, secret, address);
    return { type: 'Redeemed' };
  }
}

/** Resolves once `address` has been paid: to the amount, or to null if an earlier request did it. */
export async function redeem(
  chain: Chain,
  secret: string,
  address: string,
): Promise<bigint | null> {
  for (;;) {
    try {
      return await ask(chain, 'club_redeem', secret, address);
    } catch (error) {
      if (hasCode(error, 'AlreadyRedeemed')) return null;
      if (!hasCode(error, 'PaymentPending')) throw error;
      await sleep(PENDING_MS);
    }
  }
}
