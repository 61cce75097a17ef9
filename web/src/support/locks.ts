import { ignore } from './tasks';

const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `task` while no other tab holds the lock `name`. Browsers offer Web Locks only on HTTPS and
 * loopback; elsewhere the lock covers this tab alone.
 */
export async function withLock<T>(name: string, task: () => Promise<T>): Promise<T> {
  if (globalThis.navigator?.locks) return await navigator.locks.request(`parlour/${name}`, task);
  const result = (queues.get(name) ?? Promise.resolve()).then(task);
  queues.set(name, result.catch(ignore));
  return result;
}
