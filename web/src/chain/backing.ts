// A second account that steps in for a signer who can't pay a fee or a tip.

import type { EventRecord } from '@polkadot/types/interfaces';
import type { Account } from '../accounts/account';
import { chips } from '../support/amounts';
import { hasCode } from '../support/fault';
import { tell } from '../support/notices';
import { ignore } from '../support/tasks';
import type { Call } from './calls';
import type { Chain } from './connection';
import type { Bidding } from './tips';
import { onceOnline, submit } from './transactions';
import type { Block } from './types';

export interface Backer {
  account: Account;
  /** Its form of the call. */
  call(): Promise<Call>;
  /** Whether it steps in for a tip too. Blocks may then take both forms, so one must void the other. */
  tips: boolean;
}

/**
 * Like `submit`, but the backer sends the call too, once there is a fee or a tip that the signer can't afford.
 * The signer's copy is still pursued, since the backer may be a wallet that nobody answers.
 */
export async function submitBacked(
  chain: Chain,
  signer: Account,
  call: Call,
  anchor: Block,
  bidding: Bidding,
  backer: Backer,
  race = new AbortController(),
): Promise<EventRecord[]> {
  let stepIn: (tip: bigint) => void = ignore;
  const shortfall = new Promise<bigint | null>((resolve) => {
    stepIn = resolve;
    race.signal.addEventListener('abort', () => resolve(null));
  });
  if (backer.tips) bidding.backWith(stepIn);

  const own = submit(chain, signer, call, anchor, bidding, race);
  own.catch((error) => (hasCode(error, 'NoFee') ? stepIn(bidding.tip) : race.abort()));
  const backed = shortfall.then(async (tip) => {
    if (tip === null) return own;
    const { account } = backer;
    const theirs = bidding.takenOver(account, tip);
    if (account.prompts && tip > 0n) {
      tell(
        `Blocks are busy and your play key can’t afford a tip, so your wallet asks for the same step, with a tip of up to ${chips(theirs.tip)}. Only one of the two can take effect.`,
        'trouble',
      );
    }
    // A lost connection fails it only while nothing has been signed.
    return onceOnline(chain, async () =>
      submit(chain, account, await backer.call(), anchor, theirs, race),
    );
  });
  return Promise.any([own, backed]).catch(({ errors: [ours, theirs] }: AggregateError) => {
    throw hasCode(ours, 'NoFee', 'Withdrawn') ? theirs : ours;
  });
}
