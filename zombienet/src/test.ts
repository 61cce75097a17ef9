// `npm test [-- SCENARIO...]`: has zombienet run tests.zndsl, and takes the steps that it asks for.

import { rmSync } from 'node:fs';
import { Network } from './network';
import { SCENARIOS, type Steps } from './scenarios';
import { runZombienet, type NetworkInfo } from './zombienet';

interface Request {
  scenario: string;
  step: string;
  network: NetworkInfo;
}

const names = Object.keys(SCENARIOS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no scenario ${JSON.stringify(unknown)}. Choose from: ${names.join(' ')}`);
  process.exit(2);
}

let network: Network | undefined;
const begun: Record<string, Steps> = {};
let failed = false;

async function take(request: Request): Promise<{ failure?: string }> {
  // The network may be in any state after a failure, and each later step would only time out.
  if (failed) return { failure: 'not run, because an earlier step failed' };
  try {
    network ??= await Network.connect(request.network);
    begun[request.scenario] ??= SCENARIOS[request.scenario](network);
    await begun[request.scenario][request.step]();
    return {};
  } catch (error) {
    failed = true;
    console.error(error);
    return { failure: String(error) };
  }
}

const { child, folder } = runZombienet(['test', 'tests.zndsl'], {
  PARLOUR_SCENARIOS: chosen.join(','),
});
child.on('message', async (request: Request) => child.send(await take(request)));
child.once('exit', (code) => {
  const missed = chosen.filter((name) => !begun[name]);
  if (code !== 0 || missed.length > 0) {
    if (missed.length > 0) console.error(`Not run: ${missed.join(' ')}`);
    console.error(`The network tests failed. The nodes' logs are in ${folder}`);
    process.exit(1);
  }
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  console.log(`Passed: ${chosen.join(' ')}`);
  process.exit(0);
});
