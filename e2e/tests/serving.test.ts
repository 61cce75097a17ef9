// The recipe under "Serve players" in docs/operating.md, and what it says of the node's defaults.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test, type TestContext } from 'node:test';
import { startNode } from '../src/node';
import { Rpc } from '../src/rpc';

/** What a proxy passes on from a player's browser. */
const FROM_A_PAGE = { headers: { host: 'node.example', origin: 'https://play.example' } };

async function start(t: TestContext, flags: string[]): Promise<string> {
  const node = await startNode(['--chain', 'local', ...flags]);
  t.after(() => node.stop());
  return node.url;
}

async function connections(url: string, count: number, options = {}): Promise<Rpc[]> {
  const lines = [];
  try {
    while (lines.length < count) lines.push(await Rpc.open(url, options));
  } catch (error) {
    assert.match(`${error}`, /429/);
  }
  return lines;
}

test('the documented flags serve 200 players by any name, with safe methods only', async (t) => {
  const manual = readFileSync(new URL('../../docs/operating.md', import.meta.url), 'utf8');
  const flags = /parlour-node \$chain (--rpc-.*)/.exec(manual)?.[1].split(' ') ?? [];
  const lines = await connections(await start(t, flags), 200, FROM_A_PAGE);
  assert.equal(lines.length, 200);
  assert.equal((await lines[199].ask('system_chainType')).result, 'Local');
  assert.match(`${(await lines[0].ask('author_rotateKeys')).error?.message}`, /unsafe/);
});

test('a list of origins refuses other hosts, and the defaults are as documented', async (t) => {
  const url = await start(t, ['--rpc-cors', 'https://play.example', '--rpc-rate-limit', '100']);
  await assert.rejects(Rpc.open(url, FROM_A_PAGE), /403/);
  // The test's own connection is the hundredth.
  const lines = await connections(url, 200);
  assert.equal(lines.length, 99);
  // Were the limit for the address, these would take an hour and a half.
  const ask = (line: Rpc): Promise<unknown>[] =>
    Array.from({ length: 90 }, async () => (await line.ask('system_name')).result);
  assert.deepEqual([...new Set(await Promise.all(lines.flatMap(ask)))], ['Parlour']);
});
