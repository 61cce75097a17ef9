// The node, the web server and the bots that the tests run, all on loopback.

import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sleep } from '../../../src/support/tasks';

export type Stop = () => Promise<void>;

export function binary(name: string): string {
  if (process.env.PARLOUR_BIN) return join(process.env.PARLOUR_BIN, name);
  const metadata = () =>
    execFileSync('cargo', ['metadata', '--no-deps', '--format-version=1'], { encoding: 'utf8' });
  return join(
    process.env.CARGO_TARGET_DIR ?? JSON.parse(metadata()).target_directory,
    'release',
    name,
  );
}

let nextPort = randomInt(10_000, 30_000);

/** Below those that the system hands out, so that it stays free while a node starts or restarts. */
async function freePort(): Promise<number> {
  const port = nextPort++;
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and waits until it answers HTTP on `port`, if one is given. */
async function launch(name: string, args: string[], port?: number): Promise<Stop> {
  const child: ChildProcess = spawn(binary(name), args, {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr?.on('data', (chunk) => (log = (log + chunk).slice(-2_000)));
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  while (port && !(await fetch(`http://127.0.0.1:${port}`).catch(() => null))) {
    if (child.exitCode !== null) throw new Error(`${name} stopped at once:\n${log}`);
    await sleep(100);
  }
  return async () => {
    if (child.exitCode && !child.killed) throw new Error(`${name} had failed:\n${log}`);
    child.kill();
    await exited;
  };
}

/** `instant` seals a block for each transaction, and `manual` only when a test asks. */
export type Sealing = 'instant' | 'manual';

/** How many transactions fill the pool of a node that is sealed by hand. */
export const POOL_LIMIT = 16;

/** The dev account that pays for carried moves. */
export const CARRIER = 'Ferdie';

/** A dev node that can be restarted on the same port. */
export class DevNode {
  private readonly folder = mkdtempSync(join(tmpdir(), 'parlour-web-'));
  private halt: Stop | null = null;

  private constructor(
    private readonly port: number,
    private readonly sealing: Sealing,
    private readonly carrier: boolean,
  ) {}

  static async create(sealing: Sealing, carrier = false): Promise<DevNode> {
    const node = new DevNode(await freePort(), sealing, carrier);
    await node.start();
    return node;
  }

  get url(): string {
    return `ws://127.0.0.1:${this.port}`;
  }

  async start(): Promise<void> {
    const quiet = [
      '--no-mdns',
      '--no-telemetry',
      '--no-prometheus',
      '--listen-addr',
      '/ip4/127.0.0.1/tcp/0',
    ];
    const args = [
      '--dev',
      '--base-path',
      this.folder,
      '--rpc-port',
      `${this.port}`,
      '--sealing',
      this.sealing,
      ...(this.sealing === 'manual' ? ['--pool-limit', `${POOL_LIMIT}`] : []),
      ...(this.carrier ? ['--carrier-key-file', this.keyFile()] : []),
      ...quiet,
    ];
    this.halt = await launch('parlour-node', args, this.port);
  }

  private keyFile(): string {
    const path = join(this.folder, 'carrier.key');
    writeFileSync(path, `//${CARRIER}`);
    return path;
  }

  async stop(): Promise<void> {
    await this.halt?.();
  }

  /** Stops the node and throws its chain away. */
  async erase(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** The flag that serves the build in $PARLOUR_TEST_WEB_DIST, if set, instead of the built-in app. */
export function pageFlag(): string[] {
  const build = process.env.PARLOUR_TEST_WEB_DIST;
  return build ? ['--page', build] : [];
}

export async function serveApp(nodeUrl: string): Promise<{ url: string; stop: Stop }> {
  const port = await freePort();
  const args = ['web', '--port', `${port}`, '--url', nodeUrl, ...pageFlag()];
  return { url: `http://127.0.0.1:${port}/`, stop: await launch('parlour', args, port) };
}

export async function startHouseBot(game: string, nodeUrl: string): Promise<Stop> {
  const home = mkdtempSync(join(tmpdir(), 'parlour-bot-'));
  const house = ['--house', '--account', `//House/${game}`, '--max-stake', '10'];
  const stop = await launch('parlour', [
    'bot',
    game,
    ...house,
    '--url',
    nodeUrl,
    '--data-dir',
    home,
  ]);
  return async () => {
    await stop();
    rmSync(home, { recursive: true, force: true });
  };
}
