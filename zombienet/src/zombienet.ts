import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { binary } from '../../e2e/src/binaries';

const HOME = fileURLToPath(new URL('..', import.meta.url));
const CLI = join(HOME, 'node_modules/@zombienet/cli/dist/cli.js');

/** What zombienet tells of a running network. */
export interface NetworkInfo {
  tmpDir: string;
  chainSpecPath: string;
  nodesByName: Record<string, { wsUri: string; prometheusUri: string }>;
}

/** While this file exists, `node.sh` starts no node. */
export function holdFile(folder: string): string {
  return join(folder, 'hold');
}

/** Runs the zombienet command. Neither it nor any node that it starts outlives this process. */
export function runZombienet(
  args: string[],
  env: Record<string, string>,
): { child: ChildProcess; folder: string } {
  const node = binary('parlour-node');
  const folder = mkdtempSync(join(tmpdir(), 'parlour-network-'));
  const options = ['--provider=native', '--logType=text', '--dir', folder, '--force'];
  const child = spawn(process.execPath, [CLI, ...options, ...args], {
    cwd: HOME,
    env: { ...process.env, ...env, PARLOUR_NODE: node, PARLOUR_HOLD: holdFile(folder) },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    // In a process group of its own, since an interrupted `zombienet test` leaves its nodes behind.
    detached: true,
  });
  process.prependOnceListener('exit', () => killGroup(child));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  return { child, folder };
}

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch (error) {
    const alreadyGone = (error as NodeJS.ErrnoException).code === 'ESRCH';
    if (!alreadyGone) throw error;
  }
}
