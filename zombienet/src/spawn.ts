// `npm run network`: starts the network, says where to connect, and runs until it is interrupted.

import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { until } from '../../e2e/src/wait';
import { runZombienet, type NetworkInfo } from './zombienet';

/** Where clients look for a node unless they are told otherwise. */
const USUAL_PORT = 9944;

async function isFree(port: number): Promise<boolean> {
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return false;
  }
  await once(server.close(), 'close');
  return true;
}

const port = (await isFree(USUAL_PORT)) ? String(USUAL_PORT) : '';
const { child, folder } = runZombienet(['spawn', 'network.toml'], { PARLOUR_RPC_PORT: port });
child.once('exit', (code) => {
  console.error(`Zombienet ended. Its files and the nodes' logs are in ${folder}`);
  process.exit(code || 1);
});

const record = join(folder, 'zombie.json');
const text = await until(
  'the network to start',
  () => existsSync(record) && readFileSync(record, 'utf8'),
);
const { nodesByName }: NetworkInfo = JSON.parse(text);
process.once('exit', () => {
  const interrupted = child.exitCode === null;
  if (interrupted) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

console.log('\nThe network is running. Ctrl-C stops it and deletes its chain.\n');
for (const [name, { wsUri, prometheusUri }] of Object.entries(nodesByName).sort()) {
  console.log(`  ${name.padEnd(8)} ${wsUri.padEnd(22)} metrics: ${prometheusUri}`);
}
console.log(`\nConnect to ${nodesByName.full.wsUri}. The nodes' logs are in ${folder}`);
