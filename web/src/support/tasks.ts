import { effect } from '@preact/signals';

/**
 * Lets one run of `task` go at a time. Calls made meanwhile share one further run, so each call
 * resolves only after a run that began later than it did.
 */
export function coalesced(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | null = null;
  return () => {
    if (waiting) return waiting;
    const next = running.then(() => {
      waiting = null;
      return task();
    });
    waiting = next;
    running = next.catch(ignore);
    return next;
  };
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Resolves once `holds`, which reads signals, is true. */
export async function until(holds: () => boolean): Promise<void> {
  let stop = ignore;
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      if (holds()) resolve();
    });
  });
  stop();
}

/** The result of `task`, or null as soon as `signal` aborts. */
export function unlessAborted<T>(task: Promise<T>, signal?: AbortSignal): Promise<T | null> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) resolve(null);
    signal?.addEventListener('abort', () => resolve(null));
    task.then(resolve, reject);
  });
}

/** For the failure of a read that the next block repeats anyway. */
export function ignore(): void {}
