import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Club, User } from '../src/club';
import { scratchFolder } from '../src/node';
import { freeze } from '../src/processes';
import { Rpc, type Answer } from '../src/rpc';
import { until } from '../src/wait';

/** Each test is somebody else, by way of a proxy on 127.0.0.1. Linux has 127.0.0.2 for a stranger. */
const STRANGER = '127.0.0.2';
const linuxOnly = { skip: process.platform !== 'linux' };

let club: Club;
const lines: Rpc[] = [];
before(async () => void (club = await Club.start(['--proxy', '127.0.0.1'])));
after(() => {
  lines.forEach((line) => line.close());
  return club.service.stop();
});

async function visit(who: number, localAddress?: string): Promise<Rpc> {
  const headers = { 'x-forwarded-for': `192.0.2.${who}`, host: 'club.example' };
  const line = await Rpc.open(club.opening.url, { headers, localAddress });
  lines.push(line);
  return line;
}

function times<T>(count: number, each: () => Promise<T>): Promise<T[]> {
  return Promise.all(Array.from({ length: count }, each));
}

const overLimit = (answers: Answer[]): Answer[] =>
  answers.filter(({ error }) => error?.data === 'OverLimit');

async function othersPlayOn(): Promise<void> {
  assert.equal((await (await visit(99)).ask('system_chain')).result, 'Parlour');
}

test('only safe methods are served, over a WebSocket or in a POST', async () => {
  const line = await visit(1);
  const { result } = await line.ask<{ methods: string[] }>('rpc_methods');
  const run = JSON.parse(readFileSync(join(club.dir, 'run.json'), 'utf8'));
  const node = await Rpc.open(`ws://127.0.0.1:${run.node_port}`);
  lines.push(node);
  const own = (await node.ask<{ methods: string[] }>('rpc_methods')).result?.methods ?? [];
  const served = result?.methods ?? [];
  assert.ok(served.every((method) => own.includes(method) || method.startsWith('club_')));
  const withheld = own.filter((method) => !served.includes(method));
  for (const method of ['author_rotateKeys', 'author_insertKey', 'system_addReservedPeer']) {
    assert.ok(withheld.includes(method), method);
  }
  for (const method of withheld) assert.equal((await line.ask(method)).error?.code, -32601, method);
  assert.match(`${(await node.ask('author_rotateKeys')).error?.message}`, /unsafe/);

  const post = async (body: string): Promise<Answer> =>
    (await fetch(club.opening.address, { method: 'POST', body })).json() as Promise<Answer>;
  assert.deepEqual(await post('{"id":"a","method":"system_chain"}'), {
    jsonrpc: '2.0',
    id: 'a',
    result: 'Parlour',
  });
  for (const [body, code] of [
    ['{"id":1,"method":"author_\\u0072otateKeys"}', -32601],
    ['{"id":1,"method":"system_chain","method":"author_rotateKeys"}', -32600],
    ['[{"id":1,"method":"author_rotateKeys"}]', -32005],
    ['{"id":1,"method":"club_redeem","params":["a","b"]}', -32602],
    ['{"id":1,"method":"state_call","params":7}', -32602],
    ['{"method":"system_chain"}', -32600],
    ['', -32600],
  ] as const) {
    assert.equal((await post(body)).error?.code, code, body);
  }
});

test('the newer interface of light wallets and explorers works through the port', async () => {
  const line = await visit(2);
  const { result } = await line.ask('chainHead_v1_follow', false);
  await until('a block', () => line.unasked.some((it) => it.method === 'chainHead_v1_followEvent'));
  assert.equal((await line.ask('chainHead_v1_unfollow', result)).result, true);
});

test('a request that is too large is refused with the limit', async () => {
  const body = JSON.stringify({ id: 1, method: 'system_chain', params: ['x'.repeat(262_144)] });
  const response = await fetch(club.opening.address, { method: 'POST', body });
  assert.deepEqual([response.status, /256 KiB/.test(await response.text())], [413, true]);
  const { socket } = await visit(3);
  socket.send(body);
  const [code, reason] = await once(socket, 'close');
  assert.deepEqual([code, /256 KiB/.test(`${reason}`)], [1009, true]);
});

test('a flood of requests is refused, and even a neighbour plays on', async () => {
  const [flooder, neighbour] = [await visit(4), await visit(4)];
  const refusal = await until('a refusal', async () =>
    overLimit(await times(3_000, () => flooder.ask('club_info'))).at(0),
  );
  assert.match(`${refusal.error?.message}`, /on this connection: the limit is 2000 at once/);
  assert.equal((await neighbour.ask('system_chain')).result, 'Parlour');
});

test('no request makes the node read the same thing a thousand times', async () => {
  const line = await visit(10);
  const code = `0x${Buffer.from(':code').toString('hex')}`;
  const keys = (count: number): string[] =>
    Array.from({ length: count }, (_, index) => `0x${index.toString(16).padStart(4, '0')}`);
  for (const method of ['state_subscribeStorage', 'state_queryStorageAt', 'state_getReadProof']) {
    const spellings = [code, code, code.slice(2), code.replace('3a', '3A'), code];
    for (const list of [spellings, [`${code} `], keys(1_025), [`0x${'00'.repeat(257)}`]]) {
      assert.match(`${(await line.ask(method, list)).error?.message}`, /up to 1,024/, method);
    }
    assert.ok((await line.ask(method, keys(1_024))).result, method);
  }
  const blocks = (count: number): Promise<Answer> =>
    line.ask('chain_getBlockHash', Array(count).fill(0));
  assert.deepEqual(
    [(await blocks(1_025)).error?.code, (await blocks(9)).error],
    [-32602, undefined],
  );
  assert.equal((await line.ask('transaction_v1_broadcast', '0x')).error?.code, -32601);
});

test('a flood of pings closes the connection', async () => {
  const { socket } = await visit(11);
  for (let sent = 0; sent < 1_000; sent++) socket.ping();
  await until('the close', () => socket.readyState === socket.CLOSED);
});

test('hanging up does not free the turns of requests that the node still has', async (t) => {
  const [first, second] = [await visit(12), await visit(12)];
  const { node } = await club.processes();
  t.after(() => process.kill(node, 'SIGCONT'));
  await freeze(node);
  void times(16, () => first.ask('system_chain')).catch(() => {});
  await first.ask('club_info');
  first.close();
  // The club answers the second request itself, as soon as the first has had its turn.
  const answers = [second.ask('system_chain'), second.ask('club_info')];
  assert.equal(await Promise.race([answers[1], sleep(500)]), undefined);
  process.kill(node, 'SIGCONT');
  assert.equal((await answers[0]).result, 'Parlour');
});

test('tries at an invitation run out for one address alone', async () => {
  const [guesser, { secret }] = [await visit(5), await club.invite(1)];
  const answers = await times(1_300, () => guesser.ask('club_invitation', 'guess'));
  assert.ok(answers.slice(0, 1_000).every(({ error }) => error?.data === 'UnknownInvitation'));
  assert.match(`${overLimit(answers).at(0)?.error?.message}`, /tries at an invitation/);
  assert.deepEqual((await (await visit(6)).ask('club_invitation', secret)).result, { chips: '1' });
});

test('an address has 20,000 subscriptions, and each connection a few that nobody can take', async () => {
  const hoarders = await times(20, () => visit(7));
  const subscribe = (line: Rpc): Promise<Answer> =>
    until('a request to pass', async () => {
      const answer = await line.ask('relay_subscribe', 1);
      return !/many requests/.test(`${answer.error?.message}`) && answer;
    });
  const held = await Promise.all(hoarders.map((line) => times(1_000, () => subscribe(line))));
  assert.ok(held.flat().every(({ result }) => result));
  const neighbour = await visit(7);
  assert.ok((await times(16, () => subscribe(neighbour))).every(({ result }) => result));
  assert.match(`${(await subscribe(neighbour)).error?.message}`, /subscriptions .* 20000/);
  await othersPlayOn();
  assert.equal((await hoarders[0].ask('relay_unsubscribe', held[0][0].result)).result, true);
  assert.ok((await subscribe(neighbour)).result);
  hoarders.forEach((line) => line.close());
});

test("connections run out, whatever a stranger's header claims", linuxOnly, async () => {
  const idle: Socket[] = [];
  const dial = async (): Promise<void> => {
    const socket = connect({ port: club.port, host: '127.0.0.1', localAddress: STRANGER });
    idle.push(socket.on('error', () => {}));
    await once(socket, 'connect');
  };
  await times(2_000, dial);
  await assert.rejects(visit(8, STRANGER), /429 Too many connections from your address/);
  await othersPlayOn();
  idle.forEach((socket) => socket.destroy());
  await until('room', () => visit(8, STRANGER).catch(() => false));
});

test('200 players behind one router all join at once, and meet no limit', async () => {
  const { secret } = await club.invite(1, '--uses', '200');
  const { encodeAddress } = await import('@polkadot/util-crypto');
  const join = async (_: unknown, seat: number): Promise<unknown> => {
    const line = await visit(9);
    const who = encodeAddress(new Uint8Array(32).fill(seat + 1));
    const asked = await Promise.all([
      line.ask('chain_subscribeNewHeads'),
      line.ask('club_invitation', secret).then(() => line.ask('club_redeem', secret, who)),
      ...Array.from({ length: 40 }, () => line.ask('chain_getHeader')),
    ]);
    return asked.find(({ error }) => error && error.data !== 'PaymentPending');
  };
  assert.deepEqual((await Promise.all(Array.from({ length: 200 }, join))).filter(Boolean), []);
  await until('all to be paid', async () => {
    const { players } = await club.status();
    return players.filter(({ free }) => free === '1').length === 200;
  });
});

test('with a certificate it serves HTTPS, and its links and members use that', async () => {
  const folder = scratchFolder();
  const [cert, key, other] = ['cert.pem', 'key.pem', 'other.pem'].map((it) => join(folder, it));
  const certify = (keyFile: string): unknown => {
    const subject = '-subj /CN=club -addext subjectAltName=IP:127.0.0.1';
    const leaf = '-addext basicConstraints=CA:FALSE -addext extendedKeyUsage=serverAuth';
    const words = `req -x509 -newkey rsa:2048 -nodes -days 1 ${subject} ${leaf}`.split(' ');
    return execFileSync('openssl', [...words, '-keyout', keyFile, '-out', cert], { stdio: 'pipe' });
  };
  [other, key].forEach(certify);
  const start = ['club', '--dir', join(folder, 'club'), '--port', '0', '--cert', cert, '--key'];
  await club.organiser.refused(2, /other.pem can't be used with/, ...start, other);
  await club.organiser.refused(2, /no unencrypted private key/, ...start, cert);

  const secure = await Club.start(['--cert', cert, '--key', key, '--no-peers']);
  assert.match(secure.opening.url, /^wss:/);
  const trusting = new User(undefined, { SSL_CERT_FILE: cert });
  await new User().refused(3, /certificate/i, 'lobby', '--url', secure.opening.url);
  await secure.member(2, trusting);
  assert.equal((await trusting.json('account', 'show')).url, secure.opening.url);
  await trusting.refused(2, /takes no other nodes/, 'club', 'follow', secure.opening.address);
  assert.equal(await secure.service.stop(), 0);
});
