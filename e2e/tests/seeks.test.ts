// Seeks, from a stock library that knows only the metadata.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, CHIP, json, passBlocks } from '../src/chain';
import { DEPOSIT } from '../src/match';
import { INSTANT } from '../src/node';
import { Player } from '../src/player';
import { devChain } from './dev-chain';

const { api, alice, bob } = await devChain(INSTANT);
const { pairing, games } = api.tx;

const terms = { game: 'Chess', clock: { PerMove: { limit: 30 } }, stake: CHIP, offChain: false };

test('two seeks make a paid match, and a newcomer counts as rated 1,500', async () => {
  await alice.send(pairing.seek(terms, null, null));
  const paired = await bob.send(pairing.seek(terms, { min: 1400, max: 1600 }, null));
  assert.deepEqual(paired.event('pairing.Paired'), {
    id: 0,
    matchId: 0,
    creator: alice.address,
    challenger: bob.address,
  });
  assert.equal(paired.events('games.StakePaid').length, 2);
  assert.equal((await balanceOf(api, alice.address)).reserved, CHIP + DEPOSIT);

  const ended = await bob.send(games.resign(0));
  assert.deepEqual(ended.event('games.MatchEnded').result, {
    won: { winner: alice.address, loser: bob.address },
  });
  const narrow = await bob.attempt(pairing.seek(terms, { min: 1401, max: 1600 }, null));
  assert.equal(narrow.refusal, 'pairing.RangeTooNarrow');
});

test('a seek that nobody renews is refunded with no call', async () => {
  const eve = new Player(api, 'Eve');
  const before = await balanceOf(api, eve.address);
  const { fee } = await eve.send(pairing.seek(terms, null, null));
  await passBlocks(api, 299);
  const [seek] = await json<{ blocksLeft: number }[]>(api.call.pairingApi.seeksOn([terms]));
  assert.equal(seek.blocksLeft, 1);

  await passBlocks(api, 2);
  assert.deepEqual(await json(api.call.pairingApi.seeksOf(eve.address)), []);
  assert.deepEqual(await balanceOf(api, eve.address), { free: before.free - fee, reserved: 0n });
});
