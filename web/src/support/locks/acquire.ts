// Locks among a browser's tabs. The browser releases those of a tab that closes or crashes.

import { outcome } from '../database';
import { ignore } from '../tasks';

type Release = () => void;

export function acquire(name: string): Promise<Release> {
  return globalThis.navigator?.locks ? webLock(name) : databaseLock(name);
}

function webLock(name: string): Promise<Release> {
  return new Promise((grant, refuse) => {
    navigator.locks.request(name, () => new Promise<void>(grant)).catch(refuse);
  });
}

/**
 * For plain HTTP, where browsers withhold Web Locks. The lock belongs to whoever creates the empty
 * database `name`, which nobody can delete and create anew while that connection is open.
 */
async function databaseLock(name: string): Promise<Release> {
  for (;;) {
    let created = false;
    const opening = indexedDB.open(name, 1);
    opening.onupgradeneeded = () => (created = true);
    const database = await outcome(opening);
    const discard = async () => {
      database.close();
      await outcome(indexedDB.deleteDatabase(name));
    };
    if (created) return () => void discard().catch(ignore);
    await discard();
  }
}
