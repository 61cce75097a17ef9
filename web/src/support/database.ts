// IndexedDB rather than localStorage: its transactions exclude other tabs, and can wait for the disk.

import { Fault } from './fault';

export function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Asks the browser not to clear its databases when the disk runs short. It may say no. */
export function askToPersist(): void {
  void navigator.storage?.persist?.();
}

/** A database with one store, whose keys are text. */
export class Database {
  constructor(
    private readonly name: string,
    private readonly store: string,
  ) {}

  readAll<T>(prefix: string): Promise<T[]> {
    const keys = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    return this.connected((database) =>
      outcome(database.transaction(this.store).objectStore(this.store).getAll(keys)),
    );
  }

  /**
   * Changes one value atomically, and resolves once it is on disk. If `change` throws, the value
   * stays, and if it gives undefined, the value goes.
   */
  update<T>(key: string, change: (held: T | undefined) => T): Promise<T> {
    return this.connected(async (database) => {
      const transaction = database.transaction(this.store, 'readwrite', { durability: 'strict' });
      const store = transaction.objectStore(this.store);
      const changed = change(await outcome(store.get(key)));
      if (changed === undefined) store.delete(key);
      else store.put(changed, key);
      return new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(changed);
        transaction.onabort = () => reject(transaction.error);
      });
    });
  }

  /** Each task has a connection of its own: a browser may fail or close one at any time. */
  private async connected<T>(task: (database: IDBDatabase) => Promise<T>): Promise<T> {
    let database: IDBDatabase | undefined;
    try {
      const request = indexedDB.open(this.name, 1);
      request.onupgradeneeded = () => request.result.createObjectStore(this.store);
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
}
