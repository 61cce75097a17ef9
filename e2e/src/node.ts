import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binary } from './binaries';
import { connect, type Api } from './chain';
import { until } from './wait';

export interface RunningNode {
  url: string;
  api: Api;
  /** Sends the signal at once, and resolves when the process has gone. */
  stop(signal?: 'SIGTERM' | 'SIGKILL'): Promise<void>;
}

export const INSTANT = ['--sealing', 'instant'];

/** Port 0 lets the system pick a free one. */
const ON_LOOPBACK = [
  '--rpc-port=0',
  '--listen-addr=/ip4/127.0.0.1/tcp/0',
  '--no-mdns',
  '--no-telemetry',
  '--no-prometheus',
];

/** A folder that is removed when this process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'parlour-test-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Starts `parlour-node` and connects to it. It does not outlive this process. */
export async function startNode(
  flags: string[],
  basePath = scratchFolder(),
  program = binary('parlour-node'),
): Promise<RunningNode> {
  const args = [...flags, '--base-path', basePath, ...ON_LOOPBACK];
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const gone = once(child, 'close');
  const kill = (): boolean => child.kill('SIGKILL');
  process.prependOnceListener('exit', kill);

  let log = '';
  let ended = false;
  child.stderr.on('data', (chunk) => (log += chunk));
  child.once('close', () => (ended = true));
  const address = await until('the node to serve RPC', () => {
    if (ended) throw new Error(`parlour-node ${args.join(' ')} ended:\n${log}`);
    return /JSON-RPC server: addr=(127\.0\.0\.1:\d+)\D/.exec(log)?.[1];
  });

  const url = `ws://${address}`;
  const node: RunningNode = {
    url,
    api: await connect(url),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await node.api.disconnect();
      await gone;
      process.off('exit', kill);
    },
  };
  return node;
}

// Each folder and each process has a listener.
process.setMaxListeners(0);

// Without a handler, a signal would end this process without its `exit` listeners.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
