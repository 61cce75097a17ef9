// IndexedDB rather than localStorage: its transactions exclude other tabs, and can wait for the disk.

import { Fault } from '../support/fault';

const STORE = 'matches';

let opening: Promise<IDBDatabase> | null = null;

function unusable(cause: DOMException | null): Fault {
  return new Fault(
    `This browser can’t store your secrets, so nothing was sent. ${cause?.message ?? ''}`,
  );
}

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(unusable(request.error));
  });
}

function database(): Promise<IDBDatabase> {
  if (!opening) {
    const request = indexedDB.open('parlour', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    opening = outcome(request);
  }
  return opening;
}

export async function readAll<T>(prefix: string): Promise<T[]> {
  const store = (await database()).transaction(STORE).objectStore(STORE);
  return outcome(store.getAll(IDBKeyRange.bound(prefix, `${prefix}\uffff`)));
}

/** Changes one value atomically, and resolves once it is on disk. If `change` throws, it stays. */
export async function update<T>(key: string, change: (held: T | undefined) => T): Promise<T> {
  const transaction = (await database()).transaction(STORE, 'readwrite', { durability: 'strict' });
  const store = transaction.objectStore(STORE);
  const changed = change(await outcome(store.get(key)));
  store.put(changed, key);
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(changed);
    transaction.onabort = () => reject(unusable(transaction.error));
  });
}
