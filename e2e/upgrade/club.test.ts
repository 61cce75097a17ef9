import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Club, User } from '../src/club';
import { scratchFolder } from '../src/node';
import { Service } from '../src/service';
import { until } from '../src/wait';
import { RELEASED, TODAYS } from './builds';

/** Today's programs, except that a new chain gets the released runtime. */
function founderOfAnOldChain(): User {
  const folder = scratchFolder();
  copyFileSync(TODAYS.parlour, join(folder, 'parlour'));
  const script = `#!/bin/sh
[ "$1" = new-spec ] && exec '${RELEASED.node}' "$@"
exec '${TODAYS.node}' "$@"
`;
  writeFileSync(join(folder, 'parlour-node'), script, { mode: 0o755 });
  return new User(join(folder, 'parlour'));
}

test('a club upgrades its chain under a live match, which is then played out', async (t) => {
  const club = await Club.start([], undefined, founderOfAnOldChain());
  t.after(() => club.service.stop());
  assert.equal((await club.status()).spec_version, 1);
  const [member] = await club.member(20);
  const { match } = await member.json(
    'create',
    'mastermind',
    '--opponent',
    'house',
    '--stake',
    '5',
  );
  const bot = new Service(member, ['bot', 'mastermind', '--max-stake', '5', '--matches', '1']);
  const phase = async (): Promise<string> => (await member.json('show', `${match}`)).phase;
  await until('play to start', async () => (await phase()) === 'playing');

  const { upgraded, to } = await club.json<{ upgraded: boolean; to: number }>('upgrade');
  assert.deepEqual([upgraded, await phase()], [true, 'playing']);
  assert.equal((await club.status()).spec_version, to);
  await club.member(1);
  const { reason } = await bot.firstLine<{ reason: string }>();
  assert.doesNotMatch(reason, /time|opening|abandon/i);
  assert.ok((await club.status()).parts.every(({ failures }) => failures === 0));
});
