import { Keyring } from '@polkadot/api';
import assert from 'node:assert/strict';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHIP, connect } from '../src/chain';
import { Club, User } from '../src/club';
import { scratchFolder } from '../src/node';
import { Player } from '../src/player';
import { freeze, isRunning } from '../src/processes';
import { Rpc } from '../src/rpc';
import { Service } from '../src/service';
import { Tournament } from '../src/tournament';
import { until } from '../src/wait';

let club: Club;
before(async () => void (club = await Club.start(['--name=-Rook & <Pawn>'])));
after(() => club.service.stop());

const address = (seed: number): string =>
  new Keyring().encodeAddress(new Uint8Array(32).fill(seed));

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, `${name}`));
  return paths.filter((path) => statSync(path).isFile());
}

async function free(who: string): Promise<string> {
  return (await club.organiser.json('balance', who, '--url', club.opening.url)).free;
}

async function redeem(secret: string, to: string): Promise<string | undefined> {
  const rpc = await Rpc.open(club.opening.url);
  const { result, error } = await rpc.ask<{ chips: string }>('club_redeem', secret, to);
  rpc.close();
  return result?.chips ?? error?.data;
}

test('a new club has a live chain on which only its own fresh keys hold anything', async () => {
  await until('the lower levels to be paid', async () =>
    (await club.status()).accounts.every(({ free }) => free !== '0'),
  );
  const api = await connect(club.opening.url);
  const accounts = (await api.query.system.account.keys()).map((key) => `${key.args[0]}`);
  assert.equal(`${await api.rpc.system.chainType()}`, 'Live');
  assert.equal(`${await api.rpc.system.chain()}`, '-Rook & <Pawn>');
  await api.disconnect();

  const status = await club.status();
  const validator = new Keyring({ type: 'sr25519' }).addFromUri(club.phrase('validator')).address;
  assert.deepEqual(accounts.sort(), [validator, ...status.accounts.map((it) => it.address)].sort());
  const founded = status.accounts.filter(({ role }) => !/-[12]$/.test(role));
  assert.equal(new Set(founded.map(({ role }) => club.phrase(role))).size, 7);
  assert.equal(status.accounts.length, 15);
  assert.match(club.phrase('organiser'), /^([a-z]+ ){11}[a-z]+$/);
  assert.deepEqual([status.healthy, club.opening.new, status.parts.length], [true, true, 5]);
  for (const path of [club.dir, ...filesIn(join(club.dir, 'keys'))]) {
    assert.equal(statSync(path).mode & 0o077, 0, path);
  }
});

test('a folder or a port that is not free is refused, and nothing is touched', async () => {
  const { organiser, dir, port } = club;
  await organiser.refused(2, /already running/, 'club', '--dir', dir, '--port', '0');
  const other = scratchFolder();
  await organiser.refused(2, /--port/, 'club', '--dir', other, '--port', `${port}`);
  await organiser.refused(2, /no club in/, 'club', 'invite', '--chips', '1', '--dir', other);
  await organiser.refused(2, /this computer alone/, 'club', '--dev', '--listen', '0.0.0.0');
  writeFileSync(join(other, 'letter.txt'), 'Dear');
  await organiser.refused(2, /needs an empty folder/, 'club', '--dir', other, '--port', '0');
  writeFileSync(join(other, 'club.json'), '{ "version": 2 }');
  await organiser.refused(2, /later Parlour/, 'club', '--dir', other, '--port', '0');
  assert.deepEqual(readdirSync(other).sort(), ['club.json', 'letter.txt', 'lock']);
});

test('each use of an invitation pays once, however many race for it', async () => {
  const { secret, id } = await club.invite(7, '--uses', '3');
  const racers = [1, 2, 3, 4, 5, 1, 2, 3, 4, 5].map(address);
  const outcomes = await Promise.all(racers.map((who) => redeem(secret, who)));
  const count = (outcome: string): number => outcomes.filter((it) => it === outcome).length;
  assert.deepEqual(['7', 'AlreadyRedeemed', 'InvitationSpent'].map(count), [3, 3, 4]);
  const balances = await Promise.all(racers.slice(5).map(free));
  assert.deepEqual(balances.sort(), ['0', '0', '7', '7', '7']);

  type Listed = { id: number; state: string; used_by: string[] };
  const all = await club.organiser.objects<Listed>('club', 'invitations', '--dir', club.dir);
  const listed = all.find((it) => it.id === id);
  assert.deepEqual([listed?.state, listed?.used_by.length], ['spent', 3]);
});

test('an organiser is warned of an invitation that is too small to play with', async () => {
  const invite = (chips: string): Promise<{ errors: string }> =>
    club.organiser.run('club', 'invite', '--chips', chips, '--dir', club.dir);
  assert.match((await invite('9.9')).errors, /needs 10 CHIP/);
  assert.doesNotMatch((await invite('10')).errors, /warning/);
});

test('a link that is no good says why, and one that is only looked at stays good', async () => {
  const [good, brief, revoked] = await Promise.all(
    [[], ['--expires', '1s'], []].map((flags) => club.invite(5, ...flags)),
  );
  await club.json('revoke', `${revoked.id}`);
  await sleep(1_000);
  const user = new User();
  const refused = (code: number, why: RegExp, link: string): Promise<unknown> =>
    user.refused(code, why, 'account', 'redeem', link);
  await refused(1, /expired/, brief.invite);
  await refused(1, /revoked/, revoked.invite);
  await refused(1, /mistyped/, good.invite.slice(0, -1));
  await refused(2, /mistyped/, club.opening.address);
  assert.deepEqual(readdirSync(user.folder), []);

  const preview = await fetch(good.invite);
  assert.equal(preview.headers.get('referrer-policy'), 'no-referrer');
  assert.equal((await user.json('account', 'redeem', good.invite)).free, '5');
  await refused(1, /already used/, good.invite);
  await new User().refused(1, /spent/, 'account', 'redeem', good.invite);

  const kept = filesIn(club.dir).filter((path) => !path.includes('/chain/'));
  const texts = [club.service.output, club.service.errors, ...kept.map((it) => readFileSync(it))];
  assert.ok(texts.every((text) => !text.includes(good.secret)));
});

test('a member pays a nickname and plays the house, naming no account and no node', async () => {
  const [[ann], [bob, bobs]] = await Promise.all([club.member(20), club.member(5)]);
  await ann.refused(2, /anyone's nickname/, 'send', 'bob', '1');
  await bob.json('nickname', 'Bob');
  await ann.json('send', 'bob', '2.5');
  assert.match((await bob.json('account', 'show')).free, /^6\.49/);
  assert.equal((await club.status()).players.find((it) => it.address === bobs)?.nickname, 'Bob');

  const terms = ['--opponent', 'house', '--stake', '2', '--first', 'me'];
  const { match } = await ann.json('create', 'chess', ...terms);
  const phase = async (): Promise<string> => (await ann.json('show', `${match}`)).phase;
  await until('the house to join', async () => (await phase()) === 'paying');
  await ann.json('pay', `${match}`);
  await until('the house to pay', async () => (await phase()) === 'playing');
  await ann.refused(1, /--anyway/, 'send', 'Bob', '15.3');
  await ann.refused(1, /to spend/, 'send', 'Bob', '16', '--anyway');
});

test("each level of the house joins from the account that its game's phrase gives", async () => {
  const [user] = await club.member(9);
  const phrase = club.phrase('house-chess');
  for (const [level, path] of ['//level-1', '//level-2', ''].entries()) {
    const { match } = await user.json('create', 'chess', '--opponent', `house:${level + 1}`);
    const show = (): Promise<{ challenger?: { address: string } }> => user.json('show', `${match}`);
    const bot = await until('a bot to join', async () => (await show()).challenger ?? false);
    assert.equal(bot.address, new Keyring({ type: 'sr25519' }).addFromUri(phrase + path).address);
  }
});

test("the club pays for a member's moves through its port, unless it is told not to", async () => {
  const lean = await Club.start(['--no-carrier']);
  const before = await lean.status();
  await lean.service.stop();
  assert.equal(before.carrier, null);
  assert.ok(before.accounts.every(({ role }) => role !== 'carrier'));
  const flags = ['club', '--dir', lean.dir, '--carrier-day-budget'];
  await lean.organiser.refused(2, /more than 0/, ...flags, '0');

  const carrying = await Club.start(['--carrier-day-budget', '7.5'], lean.dir);
  try {
    const [ann] = await carrying.member(20);
    const { match } = await ann.json('create', 'chess', '--opponent', 'house', '--first', 'me');
    const show = (): Promise<Record<string, unknown>> => ann.json('show', `${match}`);
    await until('the house to join', async () => (await show()).phase === 'paying');
    await ann.json('pay', `${match}`);
    const { free } = await ann.json('account', 'show');
    const bot = new Service(ann, ['bot', 'chess', '--level', '1']);
    await until('two moves each', async () => Number((await show()).turn) >= 4);
    await bot.stop();
    assert.equal((await ann.json('account', 'show')).free, free);

    const { carrier, accounts } = await carrying.status();
    const own = accounts.find(({ role }) => role === 'carrier');
    assert.deepEqual([carrier?.account, carrier?.day_budget], [own?.address, '7.5']);
    assert.ok(Number(carrier?.day_left) < 7.5 && Number(own?.free) < 10_000);
  } finally {
    await carrying.service.stop();
  }
});

test('the development club seats its house bots, and leaves nothing behind', async () => {
  const temporary = scratchFolder();
  const user = new User(undefined, { TMPDIR: temporary });
  const dev = new Service(user, ['club', '--dev', '--port', '0']);
  const { url } = await dev.firstLine<{ url: string }>();
  const alice = ['--url', url, '-a', 'alice'];
  const { match } = await user.json('create', 'go', '--opponent', 'house', ...alice);
  await until(
    'the house',
    async () => (await user.json('show', `${match}`, ...alice)).phase !== 'open',
  );
  const rpc = await Rpc.open(url);
  assert.ok((await rpc.ask('carrier_offer')).result, 'it carries moves');
  rpc.close();
  assert.equal(readdirSync(temporary).length, 1);
  assert.equal(await dev.stop(), 0);
  assert.deepEqual(readdirSync(temporary), []);
});

test("a member's own node checks the chain through the club's port", async () => {
  const member = new User();
  const node = new Service(member, ['club', 'follow', club.opening.address, '--node-port', '0']);
  const { url } = await node.firstLine<{ url: string }>();
  const [user] = await club.member(3);
  const show = (): Promise<Record<string, string>> => user.json('account', 'show', '--url', url);
  await until('the node to catch up', async () => (await show()).free === '3');
  await user.json('send', address(9), '1', '--url', url);
  assert.equal(await free(address(9)), '1');
  assert.equal(await node.stop(), 0);

  const served = await (await fetch(`${club.opening.address}/chain-spec.json`)).text();
  assert.equal(served, readFileSync(join(club.dir, 'chain-spec.json'), 'utf8'));
});

test('a part that dies is started again', async () => {
  const first = await club.processes();
  for (const name of ['node', 'go-bot']) process.kill(first[name], 'SIGKILL');
  const [user] = await until('the node to be back', () => club.member(2).catch(() => false));
  const { match } = await user.json('create', 'go', '--size', '9', '--opponent', 'house');
  await until('the bot to join', async () => (await user.json('show', `${match}`)).challenger);
  const failures = (await club.status()).parts.filter((part) => part.failures > 0);
  assert.deepEqual(
    failures.map(({ name }) => name),
    ['node', 'go-bot'],
  );
  assert.match(club.service.errors, /the node has stopped/);
});

test('a tournament goes on through kill -9 in mid-round, and pays its prizes', async (t) => {
  const organiser = new Player(await connect(club.opening.url), 'Organiser');
  t.after(() => organiser.api.disconnect());
  await redeem((await club.invite(500)).secret, organiser.address);
  const tournament = await Tournament.start(organiser, 4, 2);
  const open = await tournament.playHalfOf(1);
  const before = await tournament.details();

  const processes = await club.processes();
  process.kill(processes.node, 'SIGKILL');
  await Promise.all([club.service.stop('SIGKILL'), organiser.api.disconnect()]);
  await until('the bots to go', () => !Object.values(processes).some(isRunning));
  club = await club.restart();
  await tournament.reconnect(club.opening.url);

  assert.deepEqual(await tournament.details(), before);
  for (const entrant of tournament.entrants) entrant.waitsFor = 'included';
  await tournament.playOut(open);
  await tournament.playRound(2);
  // The two who won one game each met the same opponents, so they share second and third place.
  await tournament.assertPaid([24n * CHIP, 8n * CHIP, 8n * CHIP, 0n]);
});

test('after kill -9 half way through a payment, all is back and it is paid once', async () => {
  const [user] = await club.member(4);
  const { match } = await user.json('create', 'mastermind', '--stake', '1');
  const { secret } = await club.invite(11, '--uses', '2');
  const processes = await club.processes();
  const rpc = await Rpc.open(club.opening.url);
  await freeze(processes.node);
  const answer = await rpc.ask('club_redeem', secret, address(20));
  process.kill(processes.node, 'SIGKILL');
  await club.service.stop('SIGKILL');
  assert.equal(answer.error?.data, 'PaymentPending');
  await until('the bots to go', () => !Object.values(processes).some(isRunning));
  await club.organiser.refused(3, /not running/, 'club', 'status', '--dir', club.dir);

  club = await club.restart();
  assert.equal(await redeem(secret, address(20)), 'AlreadyRedeemed');
  assert.equal(await redeem(secret, address(21)), '11');
  assert.equal(await redeem(secret, address(22)), 'InvitationSpent');
  assert.deepEqual([await free(address(20)), club.opening.new], ['11', false]);
  assert.equal((await user.json('show', `${match}`)).phase, 'open');
});

test('a copy of the stopped folder runs, and pays again what its chain has lost', async () => {
  const processes = Object.values(await club.processes());
  assert.equal(await club.service.stop(), 0);
  assert.ok(!processes.some(isRunning));
  const copy = join(scratchFolder(), 'copy');
  cpSync(club.dir, copy, { recursive: true });

  club = await club.restart();
  const { secret } = await club.invite(13);
  assert.equal(await redeem(secret, address(30)), '13');
  const orphans = Object.values(await club.processes());
  await club.service.stop('SIGKILL');
  await until('the node to go by itself', () => !orphans.some(isRunning));

  // As after a power cut: the ledger has reached the disk, and the last blocks have not.
  cpSync(join(club.dir, 'invitations.json'), join(copy, 'invitations.json'));
  rmSync(club.dir, { recursive: true });
  chmodSync(join(copy, 'keys', 'organiser.phrase'), 0o644);
  club = await Club.start([], copy);
  assert.equal(await redeem(secret, address(30)), 'AlreadyRedeemed');
  assert.deepEqual(await Promise.all([30, 20].map(address).map(free)), ['13', '11']);
  assert.equal(statSync(join(copy, 'keys', 'organiser.phrase')).mode & 0o077, 0);
  assert.equal(club.opening.name, '-Rook & <Pawn>');
});
