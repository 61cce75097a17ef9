import { ApiPromise } from '@polkadot/api';
import type { ApiOptions } from '@polkadot/api/types';
import { ignore } from '../support/tasks';
import { fetchMetadata, keepMetadata, keptMetadata } from './metadata';
import type { Socket } from './socket';
import type { Hex } from './types';

/** The storage key `:code`. */
const CODE = '0x3a636f6465';

/** Loads the runtime's types, calls and constants, or fails if the connection does. */
export async function loadRuntime(socket: Socket): Promise<ApiPromise> {
  const at = await socket.send<Hex>('chain_getBlockHash', []);
  const [genesis, { specVersion }, code] = await Promise.all([
    socket.send<Hex>('chain_getBlockHash', [0]),
    socket.send<{ specVersion: number }>('state_getRuntimeVersion', [at]),
    socket.send<Hex>('state_getStorageHash', [CODE, at]),
  ]);
  // Code can change and keep its version, and one node's word must not be taken for another's.
  const source = `${socket.url} ${genesis} ${code}`;
  const kept = keptMetadata(source);
  const metadata = kept ?? (await fetchMetadata(socket, at));
  // polkadot.js fetches its own if the chain has been upgraded since `at`.
  const api = await apiOver(socket, metadata ? { [`${genesis}-${specVersion}`]: metadata } : {});
  if (metadata && !kept) keepMetadata(source, metadata);
  return api;
}

/**
 * polkadot.js is given no subscriptions: it loses them when a connection drops twice, and after an
 * upgrade it would load metadata of version 14, which describes no runtime API.
 */
function apiOver(socket: Socket, metadata: Record<string, Hex>): Promise<ApiPromise> {
  const unsupported = () => Promise.reject(new Error('The socket is not the library’s to manage.'));
  const provider: ApiOptions['provider'] = {
    hasSubscriptions: false,
    isClonable: false,
    isConnected: true,
    send: (method, params) => socket.send(method, params),
    disconnect: async () => socket.close(),
    on: () => ignore,
    clone() {
      return this;
    },
    connect: unsupported,
    subscribe: unsupported,
    unsubscribe: unsupported,
  };
  return new ApiPromise({ provider, metadata, initWasm: false, noInitWarn: true }).isReadyOrError;
}
