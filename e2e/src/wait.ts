import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a busy machine. Only a failing test ever waits this long. */
const PATIENCE_MS = 180_000;
const POLL_MS = 250;

function gaveUp(what: string): Error {
  return new Error(`Waited ${PATIENCE_MS / 1000} s in vain for ${what}`);
}

/** Fails by name if `promise` takes too long. */
export function awaited<T>(what: string, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(gaveUp(what)), PATIENCE_MS).unref();
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Asks `probe` again and again, and returns its first truthy answer. */
export async function until<T>(
  what: string,
  probe: () => Promise<T | false | undefined> | T | false | undefined,
): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const answer = await probe();
    if (answer) return answer;
    await sleep(POLL_MS);
  }
  throw gaveUp(what);
}
