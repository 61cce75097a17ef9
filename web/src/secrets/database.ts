// IndexedDB rather than localStorage: its transactions exclude other tabs, and can wait for the disk.

import { Fault } from '../support/fault';

const STORE = 'matches';

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Each task has a connection of its own: a browser may fail or close one at any time. */
async function withDatabase<T>(task: (database: IDBDatabase) => Promise<T>): Promise<T> {
  let database: IDBDatabase | undefined;
  try {
    const request = indexedDB.open('parlour', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    database = await outcome(request);
    return await task(database);
  } catch (error) {
    if (error && !(error instanceof DOMException)) throw error;
    const cause = error instanceof DOMException ? error.message : '';
    throw new Fault(`This browser can’t store your secrets, so nothing was sent. ${cause}`);
  } finally {
    database?.close();
  }
}

export function readAll<T>(prefix: string): Promise<T[]> {
  const keys = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
  return withDatabase((database) =>
    outcome(database.transaction(STORE).objectStore(STORE).getAll(keys)),
  );
}

/** Changes one value atomically, and resolves once it is on disk. If `change` throws, it stays. */
export function update<T>(key: string, change: (held: T | undefined) => T): Promise<T> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORE, 'readwrite', { durability: 'strict' });
    const store = transaction.objectStore(STORE);
    const changed = change(await outcome(store.get(key)));
    store.put(changed, key);
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(changed);
      transaction.onabort = () => reject(transaction.error);
    });
  });
}
