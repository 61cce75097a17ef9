// The steps of docs/committee.md.

import { blake2AsHex, encodeMultiAddress, sortAddresses } from '@polkadot/util-crypto';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { binary } from '../src/binaries';
import { balanceOf, CHIP, connect, json } from '../src/chain';
import { Club, User } from '../src/club';
import { scratchFolder } from '../src/node';
import { Player, type Transaction } from '../src/player';

/** Wasm with nothing in it but its version: enough for a chain to refuse or to authorise. */
const LATER = { spec_version: 1_000, code: '0x0061736d01000000' };

/** `parlour` alone in a folder, with a node on `PATH` that claims to have a later runtime. */
function withLaterNode(): User {
  const [own, path] = [scratchFolder(), scratchFolder()];
  copyFileSync(binary('parlour'), join(own, 'parlour'));
  const script = `#!/bin/sh\necho '${JSON.stringify(LATER)}'\n`;
  writeFileSync(join(path, 'parlour-node'), script, { mode: 0o755 });
  return new User(join(own, 'parlour'), { PATH: path });
}

test('a committee takes the sudo key, and then acts only when enough of it agree', async (t) => {
  const club = await Club.start();
  const api = await connect(club.opening.url);
  t.after(async () => void (await Promise.all([api.disconnect(), club.service.stop()])));
  const { spec_version } = JSON.parse(
    execFileSync(binary('parlour-node'), ['export-runtime'], { maxBuffer: 2 ** 26 }).toString(),
  );
  assert.deepEqual(await club.json('upgrade'), {
    upgraded: false,
    from: spec_version,
    to: spec_version,
  });

  const join = async (name: string): Promise<Player> => {
    const [user] = await club.member(10);
    return new Player(api, name, (await user.json('account', 'show', '--phrase')).phrase);
  };
  const members = await Promise.all(['Ann', 'Ben', 'Cat'].map(join));
  const organiser = new Player(api, 'The organiser', club.phrase('organiser'));
  for (const player of [organiser, ...members]) player.waitsFor = 'included';
  const addresses = members.map(({ address }) => address);
  const committee = encodeMultiAddress(addresses, 2, 42);
  const { sudo, balances, multisig } = api.tx;
  const approve = async (member: Player, call: Transaction): Promise<unknown> => {
    const others = sortAddresses(
      addresses.filter((it) => it !== member.address),
      42,
    );
    const open = api.query.multisig.multisigs(committee, call.method.hash);
    const when = (await json<{ when: unknown } | null>(open))?.when ?? null;
    const { weight } = await call.paymentInfo(member.address);
    return member.send(multisig.asMulti(2, others, when, call, weight));
  };
  const [ann, ben, cat] = members;
  await organiser.send(balances.transferKeepAlive(committee, CHIP));
  const rehearsal = balances.transferKeepAlive(organiser.address, CHIP / 2n);
  await approve(ann, rehearsal);
  await approve(ben, rehearsal);

  await organiser.send(sudo.setKey(committee));
  assert.equal((await club.status()).sudo, committee);
  const gift = sudo.sudo(balances.forceSetBalance(committee, 5n * CHIP));
  assert.equal((await organiser.attempt(gift)).refusal, 'sudo.RequireSudo');
  await approve(ann, gift);
  assert.equal((await balanceOf(api, committee)).free, CHIP / 2n);
  await approve(cat, gift);
  assert.equal((await balanceOf(api, committee)).free, 5n * CHIP);

  const upgrader = withLaterNode();
  const upgrade = ['club', 'upgrade', '--dir', club.dir, '--json'];
  const asked = JSON.parse((await upgrader.refused(1, /send that call/, ...upgrade)).output);
  assert.equal(asked.code_hash, blake2AsHex(LATER.code));
  const authorise = api.tx(api.createType('Call', asked.call));
  await approve(ben, authorise);
  await approve(ann, authorise);
  // It now gets as far as handing over the code, which is no runtime.
  await upgrader.refused(2, /the chain refused the runtime/, ...upgrade);

  const handBack = sudo.setKey(organiser.address);
  await approve(ben, handBack);
  await approve(cat, handBack);
  assert.equal((await club.status()).sudo, organiser.address);
});
