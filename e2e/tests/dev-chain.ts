import { after } from 'node:test';
import type { Api } from '../src/chain';
import { startNode } from '../src/node';
import { Player } from '../src/player';

interface DevChain {
  api: Api;
  alice: Player;
  bob: Player;
}

/** A development chain that the tests of one file share. */
export async function devChain(flags: string[] = []): Promise<DevChain> {
  const node = await startNode(['--dev', ...flags]);
  after(() => node.stop());
  const { api } = node;
  return { api, alice: new Player(api, 'Alice'), bob: new Player(api, 'Bob') };
}
