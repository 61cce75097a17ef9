import { ApiPromise } from '@polkadot/api';
import type { ApiOptions } from '@polkadot/api/types';
import { cryptoWaitReady } from '@polkadot/util-crypto';
import { ignore } from '../support/tasks';
import type { Socket } from './socket';

/**
 * Loads the runtime's types, calls and constants, or fails if the connection does. polkadot.js is
 * given no subscriptions: it loses them when a connection drops twice, and after an upgrade it would
 * load metadata of version 14, which describes no runtime API.
 */
export async function loadRuntime(socket: Socket): Promise<ApiPromise> {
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
  await cryptoWaitReady();
  return new ApiPromise({ provider, noInitWarn: true }).isReadyOrError;
}
