import { expect } from '@playwright/test';
import type { Account } from '../../src/accounts/account';
import { devAccount } from '../../src/accounts/dev';
import { call } from '../../src/chain/calls';
import { nonceAt } from '../../src/chain/delivery';
import { nextMatchId } from '../../src/chain/queries';
import { Bidding, tipCap } from '../../src/chain/tips';
import { submit } from '../../src/chain/transactions';
import { playOf } from '../../src/match/facts';
import { chipDigits, parseChips } from '../../src/support/amounts';
import { offline } from '../../src/support/fault';
import { Author } from './support/author';
import { test } from './support/fixtures';
import { Flood, REMARK } from './support/flood';
import { infoOf, sendAs } from './support/ledger';
import { Rival, takeSeat } from './support/rival';
import { button, enterMove, moveList, shownMatch, status } from './support/steps';
import { enterOnPage, Field } from './support/tournaments';
import { chooseFromWallet, Wallet } from './support/wallet';

test.use({ sealing: 'manual' });

test('with the pool full of untipped transactions, a move lands within five blocks', async ({
  visit,
  chain,
}) => {
  const author = new Author(chain);
  const page = await visit('Dave');
  const bob = await author.during(() => takeSeat(chain, page));
  const flood = new Flood(chain);

  await flood.fillPool();
  await enterMove(page, 'e4');
  const { tip } = await author.awaited('chessMove');
  expect(chipDigits(tip.toBigInt())).toBe('0.00005');
  for (let block = 0; block < 5; block++) {
    await flood.fillPool();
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
  const tips = ['0', '0', '0.00005', '0.0005', '0.005', '0.05', '0.05', '0.05'];
  await new Flood(chain).keepOut('chessMove', tips);
  await author.seal(true);
  await expect(moveList(page)).toHaveText(['e4']);
});

test('an entrant’s ready and moves tip up to a hundredth of the entry fee, from the key alone', async ({
  visit,
  chain,
}) => {
  const [author, flood, wallet] = [new Author(chain), new Flood(chain), new Wallet(chain)];
  const field = await author.during(() => Field.create(chain));
  const page = await visit(undefined, wallet.inject);
  await chooseFromWallet(page, 'Savings');
  await author.during(() => enterOnPage(page, field.link));
  await page.goto('about:blank');
  await author.during(() => field.enter('Ferdie'));
  await author.seal(true);
  await page.goto('');
  const tips = ['0', '0', '0.0001', '0.001', '0.01', '0.1', '0.1'];
  await flood.keepOut('ready', tips);
  await author.seal(true);

  await shownMatch(page);
  await page.reload();
  await enterMove(page, 'e4');
  await flood.keepOut('chessMove', tips);
  await author.seal(true);
  await expect(moveList(page)).toHaveText(['e4']);
  expect(wallet.prompts).toBe(1);
  await author.during(() => field.resign('Ferdie'));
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

  await new Flood(chain).keepOut('offerDraw', ['0', '0', '0.00005']);
  await author.during(() => Promise.all([earlier, later]));
});

test('a transaction gets past an earlier nonce that the pool has lost, and is carried out once', async ({
  chain,
}) => {
  const author = new Author(chain);
  const before = await nextMatchId(chain, await chain.readHead());
  await new Flood(chain).send('Bob', REMARK, 0n);
  const created = Rival.create(chain);
  await author.awaited('createMatch');
  await author.drop(await author.awaited('remark'));
  await author.during(() => created);
  await author.seal(true);
  expect(await nextMatchId(chain, await chain.readHead())).toBe(before + 1);
});

test('a wallet is asked once for the whole tip, and not again if it says no', async ({
  visit,
  chain,
}) => {
  const [author, flood, wallet] = [new Author(chain), new Flood(chain), new Wallet(chain)];
  const bob = await author.during(() => Rival.create(chain));
  const page = await visit(undefined, wallet.inject);
  await chooseFromWallet(page, 'Savings');
  await page.goto(bob.link);

  await button(page, 'Join and pay 5 CHIP').click();
  await flood.keepOut('payStake', ['0', '0']);
  await expect(page.getByText('asks for it again, with a tip of 0.001 CHIP')).toBeVisible();
  await flood.keepOut('payStake', ['0.001', '0.001', '0.001']);
  await author.during(() => expect(status(page)).toHaveText('Waiting for Bob to pay…'));
  expect(wallet.prompts).toBe(2);

  await button(page, 'Cancel match').click();
  await author.awaited('cancelMatch');
  wallet.refusing = true;
  await flood.keepOut('cancelMatch', ['0', '0']);
  await expect(page.getByText('asks for it again, with a tip of 0.05 CHIP')).toBeVisible();
  await flood.keepOut('cancelMatch', ['0', '0', '0']);
  await author.during(() => expect(page.getByText('The match was called off.')).toBeVisible());
  expect(wallet.prompts).toBe(4);
});

for (const prompts of [false, true]) {
  test(`the cap is offered again after a lost connection, by ${prompts ? 'a wallet' : 'a dev account'}`, async ({
    chain,
  }) => {
    const [author, flood] = [new Author(chain), new Flood(chain)];
    const dave = devAccount('Dave');
    let cuts = 0;
    const signTransaction: Account['signTransaction'] = async (payload, registry) => {
      if (BigInt(payload.tip) === tipCap(0n) && cuts++ === 0) throw offline();
      return dave.signTransaction(payload, registry);
    };
    const signer = { ...dave, prompts, signTransaction };
    const sent = submit(chain, signer, REMARK, await chain.readHead());

    const rising = prompts ? [] : ['0.000001', '0.00001', '0.0001'];
    await flood.keepOut('remark', ['0', '0', ...rising]);
    await expect.poll(() => cuts).toBeGreaterThan(0);
    await flood.takeBlock();
    await flood.keepOut('remark', ['0.001']);
    await author.during(() => sent);
  });
}

test('a tip that the pool would not count is offered again once its nonce is near', async ({
  chain,
}) => {
  const [author, flood] = [new Author(chain), new Flood(chain)];
  const dave = devAccount('Dave');
  const first = await nonceAt(chain, dave.address, await chain.readHead());
  for (let ahead = 0; ahead < 8; ahead++) await flood.send('Dave', REMARK, 0n);
  const bidding = Bidding.least();
  const resign = call('games.resign', 999_999);
  const refused = expect(submit(chain, dave, resign, chain.head.peek(), bidding)).rejects.toThrow();

  await author.awaited('resign');
  while (bidding.tip < tipCap(0n)) await flood.keepOut('resign', ['0']);
  await flood.keepOut('resign', ['0', '0']);
  await flood.send('Dave', REMARK, parseChips('1'), first);
  await flood.takeBlock(REMARK);
  expect(await nonceAt(chain, dave.address, await chain.readHead())).toBe(first + 1);
  await flood.keepOut('resign', ['0.001']);
  await author.during(() => refused);
});
