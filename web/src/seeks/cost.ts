import type { Chain } from '../chain/connection';
import { feeReserve, matchDeposit } from '../chain/queries';
import type { SeekTerms } from '../chain/seeks';
import { keyFees } from '../match/play-key';

export function heldBy(chain: Chain, { stake }: SeekTerms): bigint {
  return stake + matchDeposit(chain);
}

/**
 * The chain asks for the fee reserve again when it pairs a seek, and drops one that lacks it. So the
 * key's loan comes on top of the reserve, and so does a `margin` for this fee and a rise in fees.
 */
export async function costOf(
  chain: Chain,
  terms: SeekTerms,
): Promise<{ margin: bigint; needed: bigint }> {
  const reserve = await feeReserve(chain, terms.game);
  const margin = reserve / 10n;
  return { margin, needed: heldBy(chain, terms) + reserve + keyFees(chain, reserve) + margin };
}
