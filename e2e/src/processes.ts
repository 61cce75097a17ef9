// Processes that a test knows only by their ids.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { until } from './wait';

/** The system's letter for the state of a process. Throws if there is no such process. */
function stateOf(id: number): string | undefined {
  if (process.platform !== 'linux') {
    return execFileSync('ps', ['-o', 'state=', '-p', `${id}`], { encoding: 'utf8' })[0];
  }
  return /.*\) (.) /.exec(readFileSync(`/proc/${id}/stat`, 'utf8'))?.[1];
}

/** A process that has ended is listed until its parent collects it, which an orphan's may never do. */
export function isRunning(id: number): boolean {
  try {
    return stateOf(id) !== 'Z';
  } catch {
    return false;
  }
}

/** Stops a process. Its other threads work on until the one that gets the signal has had a turn. */
export async function freeze(id: number): Promise<void> {
  process.kill(id, 'SIGSTOP');
  await until('the process to stop', () => stateOf(id) === 'T');
}
