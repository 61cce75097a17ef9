// A weight that only root may declare must buy nobody else any room in a block.
// These run on plain `--dev`, where the stuffer and the player compete for each block.

import type { BlockWeights, RuntimeDispatchInfo } from '@polkadot/types/interfaces';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CHIP } from '../src/chain';
import { Match } from '../src/match';
import { Player, type Transaction } from '../src/player';
import { devChain } from './dev-chain';

const { api, alice: root } = await devChain();
const { sudo, system, utility } = api.tx;

const LIMIT = 12;
/** Too little proof size for a chess move, and too much for the block to count as congested. */
const ROOM_LEFT = 36_000n;
const NOT_ROOT = /^1010: .*Transaction call is not expected/;

type Declare = (proofSize: bigint) => Transaction;

const DECLARERS: Record<string, Declare> = {
  'utility.withWeight': (proofSize) =>
    utility.withWeight(system.remark('0x'), { refTime: 0, proofSize }),
  'sudo.sudoUncheckedWeight': (proofSize) =>
    sudo.sudoUncheckedWeight(system.remark('0x'), { refTime: 0, proofSize }),
};

const harmless = (): Transaction => system.remark('0x');
const anyOrigin = { system: 'Root' };

const WRAPPERS: Record<string, (call: Transaction) => Transaction> = {
  batch: (call) => utility.batch([harmless(), call]),
  batchAll: (call) => utility.batchAll([harmless(), call]),
  forceBatch: (call) => utility.forceBatch([harmless(), call]),
  asDerivative: (call) => utility.asDerivative(0, call),
  'ifElse, as the main call': (call) => utility.ifElse(call, harmless()),
  'ifElse, as the fallback': (call) => utility.ifElse(harmless(), call),
  dispatchAs: (call) => utility.dispatchAs(anyOrigin, call),
  dispatchAsFallible: (call) => utility.dispatchAsFallible(anyOrigin, call),
  sudo: (call) => sudo.sudo(call),
  sudoAs: (call) => sudo.sudoAs(root.address, call),
  'several at once': (call) =>
    utility.batch([utility.asDerivative(0, utility.ifElse(harmless(), utility.batchAll([call])))]),
};

/** A lone validator makes no forks, so its players need not wait for finality. */
function player(name: string): Player {
  return Object.assign(new Player(api, name), { waitsFor: 'included' });
}

/** Why the pool turns a transaction away, if it does. */
async function rejectionOf(signed: Transaction): Promise<string | undefined> {
  const bytes = `0x${Buffer.from(signed.toU8a()).toString('hex')}`;
  return api.socket.send('author_submitExtrinsic', [bytes]).then(
    () => undefined,
    (error: Error) => error.message,
  );
}

/** Enough signed transactions to leave just `ROOM_LEFT` in each block, two at a time. */
async function stuffing(stuffer: Player, declare: Declare, blocks: number): Promise<Transaction[]> {
  const { normal } = (api.consts.system.blockWeights as BlockWeights).perClass;
  const half = (normal.maxTotal.unwrap().proofSize.toBigInt() - ROOM_LEFT) / 2n;
  // The tip puts them ahead of any move.
  const sign = (proofSize: bigint, nonce: number): Promise<Transaction> =>
    declare(proofSize).signAsync(stuffer.pair, { nonce, era: 0, tip: CHIP / 1000n });
  const draft = await sign(half, 0);
  const { weight } = await api.call.transactionPaymentApi.queryInfo<RuntimeDispatchInfo>(
    draft.toU8a(),
    draft.encodedLength,
  );
  const charged = weight.proofSize.toBigInt() + BigInt(draft.encodedLength);
  const declared = half - (charged - half);
  return Promise.all(Array.from({ length: 2 * blocks }, (_, nonce) => sign(declared, nonce)));
}

const CASTS = [
  ['Bob', 'Charlie', 'House/chess'],
  ['Dave', 'Eve', 'House/go'],
];
for (const [index, [name, declare]] of Object.entries(DECLARERS).entries()) {
  test(`a third account can't keep a move out of ${LIMIT} blocks with ${name}`, async () => {
    const [victim, opponent, stuffer] = CASTS[index].map(player);
    const transactions = await stuffing(stuffer, declare, LIMIT + 8);
    const clock = { PerMove: { limit: LIMIT } };
    const match = await Match.start(opponent, victim, {
      game: 'Chess',
      clock,
      first: 'Challenger',
    });

    const rejections = await Promise.all(transactions.map(rejectionOf));
    await match.act('challenger', 'chessMove', 'E2', 'E4', null);
    for (const rejection of rejections) assert.match(rejection ?? 'accepted', NOT_ROOT);
  });
}

for (const [name, declare] of Object.entries(DECLARERS)) {
  test(`${name} is turned away at any depth`, async () => {
    const stuffer = player('Ferdie');
    const admitted: string[] = [];
    for (const [wrapper, wrap] of Object.entries(WRAPPERS)) {
      const rejection = await rejectionOf(await stuffer.sign(wrap(declare(2n ** 60n))));
      if (!NOT_ROOT.test(rejection ?? '')) admitted.push(wrapper);
    }
    assert.deepEqual(admitted, []);
  });
}

test('the sudo key still declares weights, alone and in a batch', async () => {
  root.waitsFor = 'included';
  const weight = { refTime: 1_000_000, proofSize: 1_000 };
  const asRoot = system.setStorage([['0x01', '0x02']]);
  const unchecked = sudo.sudoUncheckedWeight(asRoot, weight);
  const nested = utility.batchAll([sudo.sudo(utility.withWeight(asRoot, weight))]);
  for (const transaction of [unchecked, nested]) {
    assert.deepEqual((await root.send(transaction)).event('sudo.Sudid'), {
      sudoResult: { ok: null },
    });
  }
});
