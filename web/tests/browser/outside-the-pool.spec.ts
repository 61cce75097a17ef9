// A transaction that has to wait before the pool takes it.

import { expect } from '@playwright/test';
import type { Account } from '../../src/accounts/account';
import { devAccount } from '../../src/accounts/dev';
import { call } from '../../src/chain/calls';
import type { Chain } from '../../src/chain/connection';
import { Bidding, tipCap } from '../../src/chain/tips';
import { submit } from '../../src/chain/transactions';
import { parseChips } from '../../src/support/amounts';
import { sleep } from '../../src/support/tasks';
import { matchWith } from '../unit/samples';
import { Author } from './support/author';
import { test } from './support/fixtures';
import { Flood, REMARK } from './support/flood';

test.use({ sealing: 'manual' });

/** Time for the pool and a sender to act on a block. */
const SETTLE_MS = 500;

const RESIGN = call('games.resign', 999_999);
const IN_A_BLOCK = /no such match/i;

/** Sends a call whose nonce another transaction holds in the pool, until the call is signed again. */
async function outranked(
  chain: Chain,
  bidding: Bidding,
  onSigning: (again: boolean) => unknown,
  { reserve, race }: { reserve?: Account['reserve']; race?: AbortController } = {},
): Promise<void> {
  const [author, charlie] = [new Author(chain), devAccount('Charlie')];
  await new Flood(chain).send('Charlie', REMARK, parseChips('1'));
  const rival = await author.awaited('remark');
  let signed = 0;
  const signTransaction: Account['signTransaction'] = async (payload, registry) => {
    if (++signed === 2) await author.drop(rival);
    if (signed <= 2) await onSigning(signed === 2);
    return charlie.signTransaction(payload, registry);
  };
  const key = { ...charlie, exclusive: true, signTransaction, reserve };
  const sent = submit(chain, key, RESIGN, await chain.readHead(), bidding, race);
  await expect(sent).rejects.toThrow(race ? /another account has sent/i : IN_A_BLOCK);
}

async function overtake(chain: Chain): Promise<void> {
  await new Author(chain).seal(true);
  await chain.readHead();
  await sleep(SETTLE_MS);
}

async function twoBlocksLeft(chain: Chain): Promise<Bidding> {
  const { number: block } = await chain.readHead();
  return Bidding.of(matchWith({}, { block, windowLeft: 2 }), 'Creator');
}

test('an outranked transaction is offered again between blocks, and tips only for those it misses', async ({
  chain,
}) => {
  const flood = new Flood(chain);
  const ended = outranked(chain, Bidding.least(), (again) => again && overtake(chain));

  await flood.keepOut('resign', ['0']);
  await sleep(SETTLE_MS);
  await flood.keepOut('resign', ['0', '0.000001']);
  await new Author(chain).during(() => ended);
});

test('one that the pool takes just before its last block offers the cap', async ({ chain }) => {
  const ended = outranked(chain, await twoBlocksLeft(chain), (again) => again && overtake(chain));

  await new Flood(chain).keepOut('resign', ['0.001']);
  await new Author(chain).during(() => ended);
});

/** Sends a call that waits behind another of its account's for one of its last two blocks. */
async function queued(chain: Chain, signer: Account, onItsTurn: () => Promise<unknown>) {
  const author = new Author(chain);
  const bidding = await twoBlocksLeft(chain);
  const earlier = submit(chain, devAccount('Dave'), REMARK, chain.head.peek());
  const later = submit(chain, signer, RESIGN, chain.head.peek(), bidding);
  const ended = Promise.all([earlier, expect(later).rejects.toThrow(IN_A_BLOCK)]);
  await author.awaited('remark');
  await author.seal(true);
  await onItsTurn();
  await author.during(() => ended);
}

test('one whose turn comes just before its last block offers the cap', async ({ chain }) => {
  await queued(chain, devAccount('Dave'), () => new Flood(chain).keepOut('resign', ['0.001']));
});

test('a wallet is first asked for no tip, however late its turn', async ({ chain }) => {
  const dave = devAccount('Dave');
  const tips: bigint[] = [];
  const signTransaction: Account['signTransaction'] = (payload, registry) => {
    tips.push(BigInt(payload.tip));
    return dave.signTransaction(payload, registry);
  };
  const wallet = { ...dave, prompts: true, signTransaction };
  await queued(chain, wallet, () => new Author(chain).awaited('resign'));
  expect(tips[0]).toBe(0n);
});

test('one is offered again with no more than its key can then spare, and its backer hears at once', async ({
  chain,
}) => {
  const [author, bidding] = [new Author(chain), Bidding.least()];
  const shortfalls: bigint[] = [];
  bidding.tip = tipCap(0n);
  bidding.backWith((tip) => shortfalls.push(tip));
  let reserve = 0n;
  const spendAll = () => (reserve = 2n ** 100n);
  const ended = outranked(chain, bidding, spendAll, { reserve: async () => reserve });

  expect((await author.awaited('resign')).tip.toBigInt()).toBe(0n);
  expect(shortfalls).toEqual([tipCap(0n)]);
  await author.during(() => ended);
});

test('one that is withdrawn while it is signed again is not sent', async ({ chain }) => {
  const race = new AbortController();
  await outranked(chain, Bidding.least(), (again) => again && race.abort(), { race });
  expect(await new Author(chain).pool()).toHaveLength(0);
});
