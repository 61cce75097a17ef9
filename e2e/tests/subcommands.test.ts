// The subcommands that work on a database are tested in node/tests.

import { Keyring } from '@polkadot/api';
import { cryptoWaitReady } from '@polkadot/util-crypto';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { binary } from '../src/binaries';
import { FOOLS_MATE, playChess } from '../src/games/chess';
import { Match } from '../src/match';
import { INSTANT, scratchFolder, startNode } from '../src/node';
import { Player } from '../src/player';

function output(...args: string[]): string {
  return execFileSync(binary('parlour-node'), args, {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
  });
}

test('`key generate` makes a phrase from which a wallet derives the same account', async () => {
  const key = JSON.parse(output('key', 'generate', '--output-type', 'json'));
  await cryptoWaitReady();

  const { address } = new Keyring({ type: 'sr25519' }).addFromUri(key.secretPhrase);
  assert.equal(key.ss58Address, address);
  const inspected = JSON.parse(output('key', 'inspect', '--output-type', 'json', key.secretPhrase));
  assert.equal(inspected.ss58Address, address);
});

test('a raw spec from `build-spec` and a key from `key insert` make a working node', async (t) => {
  const basePath = scratchFolder();
  const spec = join(basePath, 'spec.json');
  const raw = ['--raw', '--disable-default-bootnode'];
  writeFileSync(spec, output('build-spec', '--chain', 'dev', '--base-path', basePath, ...raw));
  const key = ['--key-type', 'aura', '--scheme', 'sr25519', '--suri', '//Ferdie'];
  output('key', 'insert', '--chain', spec, '--base-path', basePath, ...key);

  const node = await startNode(['--chain', spec, ...INSTANT], basePath);
  t.after(() => node.stop());
  const [eve, ferdie] = [new Player(node.api, 'Eve'), new Player(node.api, 'Ferdie')];
  const account = node.api.createType('AccountId', ferdie.address).toHex();
  assert.ok((await node.api.rpc.author.hasKey(account, 'aura')).isTrue);
  const match = await Match.start(eve, ferdie, { game: 'Chess' });
  await match.assertWon(await playChess(match, FOOLS_MATE), 'challenger', 'Checkmate');
});
