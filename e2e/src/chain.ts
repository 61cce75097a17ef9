import { ApiPromise, WsProvider } from '@polkadot/api';
import type { ApiDecoration, SubmittableExtrinsic } from '@polkadot/api/types';
import type { AccountInfo } from '@polkadot/types/interfaces';
import type { Codec } from '@polkadot/types/types';
import { awaited, until } from './wait';

export const CHIP = 10n ** 12n;

/** The chain's state at one block. An `ApiPromise` is the state at the best block. */
export type State = ApiDecoration<'promise'>;

/** A connection that can also call the RPC methods for which the library has no definition. */
export type Api = ApiPromise & { socket: WsProvider };

export async function connect(url: string): Promise<Api> {
  const socket = new WsProvider(url);
  const api = ApiPromise.create({ provider: socket, noInitWarn: true });
  return Object.assign(await awaited(`a connection to ${url}`, api), { socket });
}

/** A decoded value as JSON, in which a large number is a hex string. */
export async function json<T>(value: Promise<Codec>): Promise<T> {
  return (await value).toJSON() as T;
}

export async function balanceOf(
  state: State,
  address: string,
): Promise<{ free: bigint; reserved: bigint }> {
  const { data } = await state.query.system.account<AccountInfo>(address);
  return { free: data.free.toBigInt(), reserved: data.reserved.toBigInt() };
}

export async function bestNumber(api: ApiPromise): Promise<number> {
  return (await api.rpc.chain.getHeader()).number.toNumber();
}

export async function finalisedNumber(api: ApiPromise): Promise<number> {
  const header = await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead());
  return header.number.toNumber();
}

/** Waits until the node has finalised the block with this number, and returns its hash. */
export async function finalisedHash(api: ApiPromise, number: number): Promise<string> {
  await until(`block ${number} to be final`, async () => (await finalisedNumber(api)) >= number);
  return (await api.rpc.chain.getBlockHash(number)).toHex();
}

/**
 * Sends a signed transaction, and gives its block's hash the moment that the node calls it final.
 * `signAndSend` would first fetch and decode the block.
 */
export function sendUnread(api: Api, signed: SubmittableExtrinsic<'promise'>): Promise<string> {
  const finalised = new Promise<string>((resolve, reject) => {
    const bytes = `0x${Buffer.from(signed.toU8a()).toString('hex')}`;
    api.socket
      .subscribe(
        'author_extrinsicUpdate',
        'author_submitAndWatchExtrinsic',
        [bytes],
        (error, status) => {
          if (error) reject(error);
          else if (status.finalized) resolve(status.finalized);
        },
      )
      .catch(reject);
  });
  return awaited('a transaction to be final', finalised);
}

/** Seals empty blocks on a node that runs with `--sealing instant`. */
export async function passBlocks(api: ApiPromise, count: number): Promise<void> {
  for (let sealed = 0; sealed < count; sealed++) {
    await api.rpc.engine.createBlock(true, true);
  }
}
