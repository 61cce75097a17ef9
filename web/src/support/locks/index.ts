import { ignore } from '../tasks';
import { acquire } from './acquire';
import { answerFor, grantOrSilence } from './roll-call';

const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `task` while no other task holds the lock `name`, in this tab or in another that is awake.
 * Phones suspend a tab with its locks, and the clocks of a match don't wait for it.
 */
export function withLock<T>(name: string, task: () => Promise<T>): Promise<T> {
  const result = (queues.get(name) ?? Promise.resolve()).then(async () => {
    // Where no lock can be had, the queue still covers this tab.
    const granted = acquire(`parlour/${name}`).catch(() => ignore);
    await grantOrSilence(name, granted);
    try {
      return await answerFor(name, task);
    } finally {
      void granted.then((release) => release());
    }
  });
  queues.set(name, result.catch(ignore));
  return result;
}
