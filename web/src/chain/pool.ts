// What the node's transaction pool says.

import { Fault, messageOf } from '../support/fault';
import type { Chain } from './connection';
import type { Topic } from './socket';
import type { Hex } from './types';

const WATCH: Topic = ['author_submitAndWatchExtrinsic', 'author_unwatchExtrinsic'];

type Status = string | { inBlock?: Hex; finalized?: Hex };

export interface Watcher {
  included(block: Hex): void;
  dropped(): void;
}

/** Hands a transaction to the pool, and resolves to the way to stop watching it. */
export async function offer(chain: Chain, bytes: Hex, watcher: Watcher): Promise<() => void> {
  try {
    return await chain.socket.subscribe<Status>(WATCH, [bytes], (status) => {
      const block = typeof status === 'object' && (status.inBlock ?? status.finalized);
      if (block) watcher.included(block);
      else if (status === 'invalid' || status === 'dropped') watcher.dropped();
    });
  } catch (error) {
    throw error instanceof Fault ? error : poolFault(messageOf(error));
  }
}

const BUSY = 'This account is busy with another transaction. Try again.';

export function nonceTaken(): Fault {
  return new Fault(BUSY, 'NonceTaken');
}

export function dropped(): Fault {
  return new Fault('The node is too busy to keep the transaction. Try again.', 'Dropped');
}

export function withdrawn(): Fault {
  return new Fault('Another account has sent the same call.', 'Withdrawn');
}

export function expired(): Fault {
  return new Fault(
    'The signature is wrong, or the chain has moved on since. Try again.',
    'Expired',
  );
}

function poolFault(text: string): Fault {
  if (/pay some fees/i.test(text)) {
    return new Fault(
      'This account has too little CHIP to pay the fee. Send it some first.',
      'NoFee',
    );
  }
  if (/immediately dropped|temporarily banned/i.test(text)) return dropped();
  if (/already imported/i.test(text)) return new Fault(BUSY, 'AlreadySent');
  if (/priority is too low/i.test(text)) return new Fault(BUSY, 'NonceInPool');
  if (/outdated/i.test(text)) return nonceTaken();
  if (/ancient birth|bad signature/i.test(text)) return expired();
  return new Fault(`The node refused the transaction: ${text}`);
}
