import { expect } from '@playwright/test';
import { devAccount } from '../../src/accounts/dev';
import { call, extrinsicOf } from '../../src/chain/calls';
import { nonceAt } from '../../src/chain/delivery';
import { test } from './support/fixtures';
import { expectingPayout } from './support/ledger';
import { Rival } from './support/rival';
import { button, createMatch, STAKED, status, submitNewMatch, typeMoves } from './support/steps';
import { chooseFromWallet, Wallet } from './support/wallet';

test('a wallet signs once for a whole match, and its refusal is explained', async ({
  visit,
  chain,
}) => {
  const wallet = new Wallet(chain);
  const [bob, owner] = await Promise.all([visit('Bob'), visit(undefined, wallet.inject)]);
  const paid = await expectingPayout(chain, 'Charlie', 'Bob');
  await chooseFromWallet(owner, 'Savings');
  const id = await createMatch(bob, 'Chess', {
    ...STAKED,
    Opponent: 'Only',
    'Their address or nickname': devAccount('Charlie').address,
  });
  await owner.getByRole('link', { name: /Bob.*Invitation/ }).click();

  wallet.refusing = true;
  await button(owner, 'Join and pay 5 CHIP').click();
  await expect(owner.getByText('Your wallet did not sign, so nothing was sent.')).toBeVisible();
  wallet.refusing = false;
  await button(owner, 'Join and pay 5 CHIP').click();
  await typeMoves([bob, owner], 'f3 e5');
  await owner.reload();
  await typeMoves([bob, owner], 'g4 Qh4');
  await paid(owner, id, 'Checkmate');
  expect(wallet.prompts, 'one refused, and one signed').toBe(2);
});

test('an empty account is told why it cannot play', async ({ visit, chain }) => {
  const page = await visit(undefined, new Wallet(chain).inject);
  await chooseFromWallet(page, 'Spare');
  await expect(page.getByText('This account is empty.')).toBeVisible();
  await submitNewMatch(page, 'Chess', {});
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    'too little CHIP to pay the fee',
  );
});

test('a wallet is offered the metadata, and what it builds in mode 1 is sent unless it is altered', async ({
  visit,
  chain,
}) => {
  const wallet = new Wallet(chain);
  const bob = await Rival.create(chain);
  const page = await visit(undefined, wallet.inject);
  await chooseFromWallet(page, 'Savings');
  await expect.poll(() => wallet.definitions.length).toBe(1);
  await page.goto(bob.link);
  const pay = button(page, 'Join and pay 5 CHIP');
  const nonce = async () => nonceAt(chain, devAccount('Charlie').address, await chain.readHead());
  const before = await nonce();

  const alterations = {
    'another call': { method: extrinsicOf(chain, call('system.remark', '0x')).method.toHex() },
    'for another block than': { era: '0x00', blockHash: chain.genesis },
    'for another block or metadata': { blockHash: chain.genesis },
  } as const;
  for (const [words, change] of Object.entries(alterations)) {
    wallet.building = change;
    await pay.click();
    await expect(page.getByText(`Your wallet signed ${words}`)).toBeVisible();
  }
  expect(await nonce()).toBe(before);

  wallet.building = {};
  await pay.click();
  await expect(status(page)).toHaveText('Waiting for Bob to pay…');
  expect(JSON.stringify(wallet.shown)).toMatch(/"stake":"5,000,000,000,000".*"payStake"/);
  await bob.does('cancelMatch');

  await test.step('only a wallet that has an older runtime’s is asked again', async () => {
    const account = page.getByRole('button', { name: /Account:/ });
    await page.reload();
    await expect(account).toBeVisible();
    for (const definition of wallet.definitions) definition.specVersion--;
    await page.reload();
    const version = chain.api.runtimeVersion.specVersion.toNumber();
    await expect
      .poll(() => wallet.definitions.map(({ specVersion }) => specVersion))
      .toEqual([version - 1, version]);
  });
});
