import type { EventRecord } from '@polkadot/types/interfaces';
import type { Account } from '../accounts/account';
import { Fault, hasCode, messageOf, offline } from '../support/fault';
import { withLock } from '../support/locks';
import { ignore, sleep } from '../support/tasks';
import { type Call, extrinsicOf } from './calls';
import type { Chain } from './connection';
import { eventsAt, failureIn } from './events';
import type { Block, Hex } from './types';

/** The blocks for which a transaction stays valid: long enough to read a wallet's prompt. */
const LIFETIME = 256;
const NONCE_TRIES = 4;
const PATIENCE_MS = 60_000;

/**
 * Signs and sends a call, and returns its events once it is in a block. The transaction is valid
 * only on top of `anchor`, so no fork can apply it to a position that its sender never saw.
 */
export async function submit(
  chain: Chain,
  signer: Account,
  call: Call,
  anchor: Block,
): Promise<EventRecord[]> {
  // The lock lasts until inclusion, when the nonce that the node gives is sure to have moved on.
  const { bytes, block } = await withLock(`nonce/${signer.address}`, async () => {
    for (let attempt = 1; ; attempt++) {
      try {
        const bytes = await sign(chain, signer, call, anchor);
        return { bytes, block: await inclusion(chain, bytes) };
      } catch (error) {
        // Another browser or program may be using the same account.
        if (attempt === NONCE_TRIES || !hasCode(error, 'NonceTaken')) throw error;
        await sleep(attempt * 300);
      }
    }
  });
  const [body, all] = await Promise.all([
    chain.rpc<{ block: { extrinsics: Hex[] } }>('chain_getBlock', block),
    eventsAt(chain, block),
    chain.readHead(),
  ]);
  const index = body.block.extrinsics.indexOf(bytes);
  const events = all.filter(
    ({ phase }) => phase.isApplyExtrinsic && phase.asApplyExtrinsic.eq(index),
  );
  const failure = failureIn(events);
  if (failure) throw failure;
  return events;
}

async function sign(chain: Chain, signer: Account, call: Call, anchor: Block): Promise<Hex> {
  const { api } = chain;
  const extrinsic = extrinsicOf(chain, call);
  const payload = api.registry
    .createType('SignerPayload', {
      address: signer.address,
      blockHash: anchor.hash,
      blockNumber: anchor.number,
      era: api.createType('ExtrinsicEra', { current: anchor.number, period: LIFETIME }),
      genesisHash: chain.genesis,
      method: extrinsic.method,
      nonce: await chain.rpc<number>('system_accountNextIndex', signer.address),
      runtimeVersion: api.runtimeVersion,
      signedExtensions: api.registry.signedExtensions,
      version: extrinsic.type,
    })
    .toPayload();
  const signature = await signer.signTransaction(payload, api.registry);
  return extrinsic.addSignature(signer.address, signature, payload).toHex();
}

type PoolStatus = string | { inBlock?: Hex; finalized?: Hex };

/** Sends a transaction, and resolves to the block that includes it. */
async function inclusion(chain: Chain, bytes: Hex): Promise<Hex> {
  const { provider } = chain;
  const cleanUp: (() => void)[] = [];
  try {
    return await new Promise<Hex>((resolve, reject) => {
      const slow = 'The chain has not taken the transaction after a minute. It may still do so.';
      const timer = setTimeout(() => reject(new Fault(slow, 'Slow')), PATIENCE_MS);
      const onStatus = (error: Error | null, status: PoolStatus) => {
        if (error) return reject(poolFault(error));
        const block = typeof status === 'object' && (status.inBlock ?? status.finalized);
        const name = typeof status === 'object' ? Object.keys(status)[0] : status;
        if (block) resolve(block);
        else if (name === 'invalid' || name === 'dropped' || name === 'usurped') {
          reject(new Fault('The node dropped the transaction. Try again.', 'Dropped'));
        }
      };
      const topic = 'author_extrinsicUpdate';
      const watch = provider.subscribe(topic, 'author_submitAndWatchExtrinsic', [bytes], onStatus);
      watch.catch((error) => reject(provider.isConnected ? poolFault(error) : offline()));
      cleanUp.push(
        () => clearTimeout(timer),
        provider.on('disconnected', () => reject(offline())),
        () =>
          void watch
            .then((id) => provider.unsubscribe(topic, 'author_unwatchExtrinsic', id))
            .catch(ignore),
      );
    });
  } finally {
    cleanUp.forEach((step) => step());
  }
}

function poolFault(error: unknown): Fault {
  const text = messageOf(error);
  if (/pay some fees/i.test(text)) {
    return new Fault(
      'This account has too little CHIP to pay the fee. Send it some first.',
      'NoFee',
    );
  }
  if (/priority is too low|outdated/i.test(text)) {
    return new Fault('This account is busy with another transaction. Try again.', 'NonceTaken');
  }
  if (/ancient birth|bad signature/i.test(text)) {
    return new Fault(
      'The signature is wrong, or the chain has moved on since. Try again.',
      'Expired',
    );
  }
  return new Fault(`The node refused the transaction: ${text}`);
}
