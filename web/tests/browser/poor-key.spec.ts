import { expect, type Page } from '@playwright/test';
import { localAccount } from '../../src/accounts/account';
import { devAccount } from '../../src/accounts/dev';
import { submitBacked } from '../../src/chain/backing';
import { call } from '../../src/chain/calls';
import type { Chain } from '../../src/chain/connection';
import { spendable } from '../../src/chain/funds';
import { feeReserve } from '../../src/chain/queries';
import { Bidding } from '../../src/chain/tips';
import { submit } from '../../src/chain/transactions';
import { playOf } from '../../src/match/facts';
import { chipDigits, parseChips } from '../../src/support/amounts';
import { offline } from '../../src/support/fault';
import { Author } from './support/author';
import { test } from './support/fixtures';
import { Flood, REMARK } from './support/flood';
import { infoOf } from './support/ledger';
import { type Rival, takeSeat } from './support/rival';
import { button, downloaded, enterMove, goTo, moveList, status } from './support/steps';
import { chooseFromWallet, Wallet } from './support/wallet';

test.use({ sealing: 'manual' });

/** Seats the page with a play key that holds the fees of one game, and nothing for tips. */
async function takeSeatWithPoorKey(chain: Chain, page: Page): Promise<[Rival, string]> {
  const bob = await takeSeat(chain, page);
  await goTo(page, 'Settings');
  const secrets = await downloaded(page, `Export the secrets of match ${bob.id}`);
  const key = localAccount(JSON.parse(secrets).play_key);
  const fees = (await feeReserve(chain, (await infoOf(chain, bob.id)).game)) / 10n;
  const spare = (await spendable(chain, key.address)) - fees;
  const drain = call('balances.transferKeepAlive', devAccount('Ferdie').address, spare);
  await submit(chain, key, drain, chain.head.peek());
  await page.goBack();
  return [bob, key.address];
}

test('the account outbids a full pool for a play key that has no tips left, and tops it up', async ({
  visit,
  chain,
}) => {
  const [author, flood] = [new Author(chain), new Flood(chain)];
  const page = await visit('Dave');
  const [bob, key] = await author.during(() => takeSeatWithPoorKey(chain, page));

  await flood.fillPool();
  await enterMove(page, 'e4');
  const { signer, tip } = await author.awaited('chessMove');
  expect(signer.toString()).toBe(devAccount('Dave').address);
  expect(chipDigits(tip.toBigInt())).toBe('0.00005');
  await author.seal(true);
  expect(playOf(await infoOf(chain, bob.id))?.turn).toBe(1);
  expect(await spendable(chain, key)).toBeGreaterThan(parseChips('0.15'));
  await expect(status(page)).toHaveText('Waiting for Bob');
  expect(await page.getByText('taken back').count()).toBe(0);
});

test('a wallet is asked once to tip for a poor play key, whose own copy stands meanwhile', async ({
  visit,
  chain,
}) => {
  const [author, flood, wallet] = [new Author(chain), new Flood(chain), new Wallet(chain)];
  const page = await visit(undefined, wallet.inject);
  await chooseFromWallet(page, 'Savings');
  const [bob] = await author.during(() => takeSeatWithPoorKey(chain, page));
  const moveInFlood = async (move: string, tips: string) => {
    const before = wallet.prompts;
    await enterMove(page, move);
    await flood.keepOut('chessMove', ['0', '0']);
    await expect(page.getByText(/play key can’t afford a tip.*0\.05 CHIP/)).toBeVisible();
    await expect.poll(() => wallet.prompts).toBe(before + 1);
    await flood.keepOut('chessMove', [tips, tips]);
    await author.during(() => expect(status(page)).toHaveText('Waiting for Bob'));
    expect(wallet.prompts).toBe(before + 1);
  };

  await test.step('a draw offer, which could take effect twice, is left to the key', async () => {
    await button(page, 'Offer draw').click();
    await flood.keepOut('offerDraw', ['0', '0', '0', '0']);
    await author.during(() => expect(button(page, 'Draw offered')).toBeVisible());
    expect(wallet.prompts).toBe(1);
  });
  await test.step('its user says no', async () => {
    wallet.refusing = true;
    await moveInFlood('e4', '0');
    await author.during(() => bob.does('chessMove', 1, 'E7', 'E5', null));
  });
  await test.step('its user is away', async () => {
    wallet.unattended = true;
    await moveInFlood('Nf3', '0');
    await author.during(() => bob.does('chessMove', 3, 'B8', 'C6', null));
  });
  await test.step('its user signs, and a block takes both copies', async () => {
    wallet.unattended = wallet.refusing = false;
    await moveInFlood('Bb5', '0, 0.05');
  });
  await expect(moveList(page)).toHaveText(['e4', 'e5', 'Nf3', 'Nc6', 'Bb5']);
  expect(await page.getByText('taken back').count()).toBe(0);
});

test('the account steps in again if a lost connection stopped it', async ({ chain }) => {
  const penniless = localAccount(`0x${'07'.repeat(32)}`);
  let tries = 0;
  const call = async () => {
    if (tries++ === 0) throw offline();
    return REMARK;
  };
  const backer = { account: devAccount('Dave'), call, tips: true };
  const head = await chain.readHead();
  const events = await new Author(chain).during(() =>
    submitBacked(chain, penniless, REMARK, head, Bidding.least(), backer),
  );
  expect(events.map(({ event }) => event.method)).toContain('ExtrinsicSuccess');
  expect(tries).toBe(2);
});
