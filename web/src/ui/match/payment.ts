// For how long a payment binds, in a player's words.

import type { Seat } from '../../chain/types';
import { paysUnasked } from '../../chores/runner';
import { other, payerOf } from '../../match/facts';
import { heldPlayKey, type User } from '../../match/play-key';
import type { Snapshot } from '../../match/snapshot';
import { clockFace, span } from '../words';
import { nameAt, type SeatedProps } from './room';

/** Among the terms, before anyone has paid. */
export function bindingWords({ deadlines }: Snapshot): string {
  return deadlines
    ? `Binds for ${span(deadlines.payment)}, while the other player has yet to pay`
    : 'Binds until you cancel, as this chain has yet to be upgraded';
}

/** To the player at `seat`, who alone has paid. */
export function ownPaymentWords(user: User, seen: Snapshot, seat: Seat): string {
  const { info, deadlines } = seen;
  const them = nameAt(info, other(seat));
  if (!deadlines)
    return `Your payment binds until you cancel: ${them} can start the match and your clock at any time.`;
  const renewal =
    paysUnasked(user, seen) &&
    `while Parlour is open in this browser it pays again for you as soon as ${them} pays, and the match starts.`;
  if (deadlines.paymentLeft) {
    const binds = `Your payment binds for another ${clockFace(deadlines.paymentLeft)}. If ${them} pays in that time, the match starts, whether you are here or not.`;
    return renewal ? `${binds} After that, ${renewal}` : binds;
  }
  return renewal
    ? `Your payment has lapsed, but ${renewal} Cancel to prevent that, and to get your stake back.`
    : `Your payment has lapsed, so the match can’t start without you. Your stake comes back when you cancel, or when ${them} pays.`;
}

/** To a player who owes the agreed stake. */
export function callToPayWords({ seen: { info, deadlines }, me }: SeatedProps): string {
  const them = nameAt(info, other(me.seat));
  if (payerOf(info) === null) return `The stake is agreed with ${them}, who has yet to pay.`;
  if (deadlines?.paymentLeft === 0)
    return `The payment of ${them} has lapsed. If you pay now, the match waits for them to pay again.`;
  // A play key is set only together with a payment.
  const again = heldPlayKey(me.vault, info) ? 'Your payment lapsed and has gone back. ' : '';
  const within = deadlines?.paymentLeft ? ` within ${clockFace(deadlines.paymentLeft)}` : '';
  return `${again}${them} has paid. Pay${within}, and the match starts.`;
}
