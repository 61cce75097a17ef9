import type { EventRecord } from '@polkadot/types/interfaces';
import type { Account } from '../accounts/account';
import { hasCode } from '../support/fault';
import { withLock } from '../support/locks';
import { ignore, sleep, until } from '../support/tasks';
import type { Call } from './calls';
import type { Chain } from './connection';
import { Delivery, nonceAt, type Place } from './delivery';
import { eventsAt, failureIn } from './events';
import { lifetimeOf } from './signing';
import { Bidding } from './tips';
import type { Block } from './types';

const NONCE_TRIES = 4;

/** This tab's transactions that have or await their turn, and the address that signs each. */
const queued = new Map<Bidding, string>();

/**
 * Signs and sends a call, and returns its events once it is in a block. The transaction is valid
 * only on top of `anchor`, so no fork can apply it to a position that its sender never saw.
 *
 * Of the transactions that share a `race`, the first in a block ends it, and the rest are withdrawn.
 */
export async function submit(
  chain: Chain,
  signer: Account,
  call: Call,
  anchor: Block,
  bidding = Bidding.least(),
  race?: AbortController,
): Promise<EventRecord[]> {
  const since = chain.head.peek().number;
  const [delivery, place] = await inTurn(signer, bidding, async () => {
    for (let attempt = 1; ; attempt++) {
      try {
        const nonce = await nextNonce(chain, signer);
        const delivery = new Delivery(chain, { signer, call, anchor, nonce }, bidding, since);
        return [delivery, await delivery.run(race?.signal)] as const;
      } catch (error) {
        // Another browser or program may be using the same account.
        if (attempt === NONCE_TRIES || !hasCode(error, 'NonceTaken')) throw error;
        await sleep(attempt * 300);
      }
    }
  });
  race?.abort();
  // A transaction that is in a block must not be reported as failed for a lost connection.
  const [all] = await onceOnline(chain, () =>
    Promise.all([eventsAt(chain, place.block.hash), chain.readHead()]),
  );
  const events = all.filter(
    ({ phase }) => phase.isApplyExtrinsic && phase.asApplyExtrinsic.eq(place.index),
  );
  const failure = failureIn(events);
  if (failure) throw failure;
  // If it can't be sent again, the match shows the step as still to be made.
  keepUntilFinal(chain, delivery, place).catch(ignore);
  return events;
}

/** A turn lasts until inclusion, when the nonce that the node gives is sure to have moved on. */
function inTurn<T>({ address }: Account, bidding: Bidding, task: () => Promise<T>): Promise<T> {
  for (const [earlier, signer] of queued) if (signer === address) earlier.makeWayFor(bidding);
  queued.set(bidding, address);
  return withLock(`nonce/${address}`, task).finally(() => queued.delete(bidding));
}

/** Sends a transaction again whenever a fork loses its block, for as long as it is valid. */
async function keepUntilFinal(chain: Chain, delivery: Delivery, first: Place): Promise<void> {
  const { signer, anchor } = delivery.draft;
  let { block } = first;
  while (chain.head.peek().number < anchor.number + lifetimeOf(delivery.draft)) {
    const [head, finalized] = [chain.head.peek(), chain.finalized.peek()];
    if ((await onceOnline(chain, () => chain.hashOf(block.number))) !== block.hash)
      ({ block } = await inTurn(signer, delivery.bidding, () => delivery.run()));
    else if (finalized >= block.number) return;
    await until(() => chain.head.value !== head || chain.finalized.value !== finalized);
  }
}

/** No tip moves a transaction past an earlier one of its account, so a play key replaces its own. */
async function nextNonce(chain: Chain, { address, exclusive }: Account): Promise<number> {
  if (exclusive) return nonceAt(chain, address, await chain.readHead());
  return chain.rpc('system_accountNextIndex', address);
}

/** Does something again, however often a lost connection makes it fail. */
export async function onceOnline<T>(chain: Chain, read: () => Promise<T>): Promise<T> {
  for (;;) {
    await until(() => chain.online.value);
    try {
      return await read();
    } catch (error) {
      if (!hasCode(error, 'Offline')) throw error;
    }
  }
}
