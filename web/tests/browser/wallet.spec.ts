import type { SignerPayloadJSON } from '@polkadot/types/types';
import { type BrowserContext, expect, type Page } from '@playwright/test';
import { devAccount } from '../../src/accounts/dev';
import type { Chain } from '../../src/chain/connection';
import { test } from './support/fixtures';
import { expectingPayout } from './support/ledger';
import { button, createMatch, STAKED, submitNewMatch, typeMoves } from './support/steps';

/** A wallet extension that holds Charlie's account and one with no funds. */
class Wallet {
  signatures = 0;
  refusing = false;
  private readonly accounts = [
    { name: 'Savings', ...devAccount('Charlie') },
    { name: 'Spare', ...devAccount('Nobody') },
  ];

  constructor(private readonly chain: Chain) {}

  readonly inject = async (context: BrowserContext): Promise<void> => {
    await context.exposeFunction('signInWallet', (payload: SignerPayloadJSON) =>
      this.sign(payload),
    );
    const listed = this.accounts.map(({ name, address }) => ({ name, address }));
    await context.addInitScript((accounts) => {
      const signPayload = (payload: unknown) => Reflect.get(window, 'signInWallet')(payload);
      const enable = async () => ({
        accounts: { get: async () => accounts },
        signer: { signPayload },
      });
      Object.assign(window, { injectedWeb3: { 'test-wallet': { version: '1', enable } } });
    }, listed);
  };

  private async sign(payload: SignerPayloadJSON) {
    const account = this.accounts.find(({ address }) => address === payload.address);
    if (this.refusing || !account) throw new Error('Cancelled');
    return {
      id: ++this.signatures,
      signature: await account.signTransaction(payload, this.chain.api.registry),
    };
  }
}

async function chooseFromWallet(page: Page, name: string): Promise<void> {
  await button(page, 'Choose account').click();
  await button(page, 'Connect test-wallet').click();
  await page.getByRole('button', { name }).click();
}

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
  expect(wallet.signatures).toBe(1);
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
