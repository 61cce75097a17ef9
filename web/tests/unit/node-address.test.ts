import { afterEach, expect, test, vi } from 'vitest';
import { nodeAddress, resolveNode } from '../../src/chain/node-address';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([
  ['./', 'http://192.168.1.5:3000/#/invite', 'ws://192.168.1.5:3000/'],
  ['./', 'https://club.example/games/index.html?from=chat#/', 'wss://club.example/games/'],
  ['ws://127.0.0.1:9944', 'https://club.example/', 'ws://127.0.0.1:9944'],
  ['ftp://club.example/', 'https://club.example/', null],
  [undefined, 'https://club.example/', null],
])('%s means, to the page at %s, %s', (url, page, node) => {
  expect(resolveNode(url, page)).toBe(node);
});

async function addressAfter(...answers: (Response | Error)[]): Promise<string> {
  vi.useFakeTimers();
  vi.stubGlobal('localStorage', { getItem: () => null });
  vi.stubGlobal('location', { href: 'http://club.test/' });
  vi.stubGlobal('fetch', async () => {
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  });
  const address = nodeAddress();
  while (answers.length > 0) await vi.advanceTimersToNextTimerAsync();
  return address;
}

test('a server that is busy or out of reach is asked again for the node', async () => {
  const busy = [429, 503].map((status) => new Response('', { status }));
  const config = new Response('{"url":"./"}');
  expect(await addressAfter(new TypeError('Failed'), ...busy, config)).toBe('ws://club.test/');
});

test('without a config.json the node is the local one', async () => {
  expect(await addressAfter(new Response('No', { status: 404 }))).toBe('ws://127.0.0.1:9944');
});
