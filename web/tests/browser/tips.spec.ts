import { expect } from '@playwright/test';
import type { BlockWeights } from '@polkadot/types/interfaces';
import { devAccount } from '../../src/accounts/dev';
import { type Call, call, extrinsicOf } from '../../src/chain/calls';
import type { Chain } from '../../src/chain/connection';
import { nextMatchId } from '../../src/chain/queries';
import { sign } from '../../src/chain/signing';
import { Bidding } from '../../src/chain/tips';
import { submit } from '../../src/chain/transactions';
import { playOf } from '../../src/match/facts';
import { chipDigits, parseChips } from '../../src/support/amounts';
import { Author, makes } from './support/author';
import { test } from './support/fixtures';
import { infoOf, sendAs } from './support/ledger';
import { POOL_LIMIT } from './support/programs';
import { Rival, takeSeat } from './support/rival';
import { enterMove, moveList } from './support/steps';

test.use({ sealing: 'manual' });

async function pool(chain: Chain, name: string, what: Call, tip: bigint): Promise<void> {
  const signer = devAccount(name);
  const nonce = await chain.rpc<number>('system_accountNextIndex', signer.address);
  const draft = { signer, call: what, anchor: await chain.readHead(), nonce };
  await chain.rpc('author_submitExtrinsic', await sign(chain, draft, tip));
}

/** Has root, who alone may declare a weight, outbid everyone for nearly all of the next block. */
async function takeNextBlock(chain: Chain): Promise<void> {
  const { normal } = (chain.api.consts.system?.blockWeights as BlockWeights).perClass;
  const remark = extrinsicOf(chain, call('system.remark', '0x'));
  const declaring = (proofSize: bigint) =>
    call('sudo.sudoUncheckedWeight', remark, { refTime: 0, proofSize });
  const { weight } = await extrinsicOf(chain, declaring(0n)).paymentInfo(
    devAccount('Alice').address,
  );
  const half = normal.maxTotal.unwrap().proofSize.toBigInt() / 2n - weight.proofSize.toBigInt();
  for (let halves = 0; halves < 2; halves++)
    await pool(chain, 'Alice', declaring(half - 1_000n), parseChips('100'));
}

async function tipsFor(author: Author, method: string): Promise<string[]> {
  const copies = (await author.pool()).filter((transaction) => makes(transaction, method));
  return copies.map(({ tip }) => chipDigits(tip.toBigInt()));
}

test('with the pool full of untipped transactions, a move lands within five blocks', async ({
  visit,
  chain,
}) => {
  const author = new Author(chain);
  const page = await visit('Dave');
  const bob = await author.during(() => takeSeat(chain, page));
  const flood = async () => {
    while ((await author.pool()).length < POOL_LIMIT)
      await pool(chain, 'Ferdie', call('system.remark', '0x'), 0n);
  };

  await flood();
  await enterMove(page, 'e4');
  const { tip } = await author.awaited('chessMove');
  expect(chipDigits(tip.toBigInt())).toBe('0.00005');
  for (let block = 0; block < 5; block++) {
    await flood();
    await author.seal(true);
  }
  expect(playOf(await infoOf(chain, bob.id))?.turn).toBe(1);
  await expect(moveList(page)).toHaveText(['e4']);
});

test('after two missed blocks the tip rises with each block, up to a hundredth of the stake', async ({
  visit,
  chain,
}) => {
  const author = new Author(chain);
  const page = await visit('Eve');
  await author.during(() => takeSeat(chain, page));

  await enterMove(page, 'e4');
  for (const tip of ['0', '0', '0.00005', '0.0005', '0.005', '0.05', '0.05', '0.05']) {
    await takeNextBlock(chain);
    await expect.poll(() => tipsFor(author, 'chessMove')).toEqual([tip]);
    await author.seal(true);
  }
  await author.seal(true);
  await expect(moveList(page)).toHaveText(['e4']);
});

test('an earlier transaction of the same account bids for the stake that waits behind it', async ({
  chain,
}) => {
  const author = new Author(chain);
  const charlie = devAccount('Charlie');
  const bob = await author.during(async () => {
    const bob = await Rival.create(chain);
    await sendAs(chain, 'Charlie', call('games.joinMatch', bob.id, parseChips('5')));
    await sendAs(chain, 'Charlie', call('games.payStake', bob.id));
    await bob.does('payStake');
    return bob;
  });
  const bidding = Bidding.of(await infoOf(chain, bob.id), 'Challenger');
  const earlier = sendAs(chain, 'Charlie', call('games.offerDraw', bob.id));
  await author.awaited('offerDraw');
  const move = call('games.chessMove', bob.id, 0, 'E2', 'E4', null);
  const later = submit(chain, charlie, move, chain.head.peek(), bidding);

  for (const tip of ['0', '0', '0.00005']) {
    await takeNextBlock(chain);
    await expect.poll(() => tipsFor(author, 'offerDraw')).toEqual([tip]);
    await author.seal(true);
  }
  await author.during(() => Promise.all([earlier, later]));
});

test('a transaction gets past an earlier nonce that the pool has lost, and is carried out once', async ({
  chain,
}) => {
  const author = new Author(chain);
  const before = await nextMatchId(chain, await chain.readHead());
  await pool(chain, 'Bob', call('system.remark', '0x'), 0n);
  const created = Rival.create(chain);
  await author.awaited('createMatch');
  await author.drop(await author.awaited('remark'));
  await author.during(() => created);
  await author.seal(true);
  expect(await nextMatchId(chain, await chain.readHead())).toBe(before + 1);
});
