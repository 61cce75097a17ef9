import type { BrowserContext, Page } from '@playwright/test';
import { merkleizeMetadata } from '@polkadot-api/merkleize-metadata';
import { Metadata, TypeRegistry } from '@polkadot/types';
import type { Registry, SignerPayloadJSON } from '@polkadot/types/types';
import { u8aToHex } from '@polkadot/util';
import { base64Decode } from '@polkadot/util-crypto';
import type { Account, Signed } from '../../../src/accounts/account';
import { devAccount } from '../../../src/accounts/dev';
import type { Definition } from '../../../src/accounts/metadata';
import type { Chain } from '../../../src/chain/connection';
import { button } from './steps';

type Change = Partial<SignerPayloadJSON>;

export async function chooseFromWallet(page: Page, name: string): Promise<void> {
  await button(page, 'Choose account').click();
  await button(page, 'Connect test-wallet').click();
  await page.getByRole('button', { name }).click();
}

/** A wallet extension that holds Charlie's account and one with no funds. */
export class Wallet {
  prompts = 0;
  refusing = false;
  /** While set, nobody answers a prompt. */
  unattended = false;
  /** Each definition of a chain that it was offered. */
  readonly definitions: Definition[] = [];
  /** If set, it builds whole transactions in mode 1, as for a Ledger, with these changes. */
  building: Change | null = null;
  /** The last call, as it would show it knowing only what it was offered. */
  shown: unknown = null;
  private readonly accounts = [
    { name: 'Savings', ...devAccount('Charlie') },
    { name: 'Spare', ...devAccount('Nobody') },
  ];

  constructor(private readonly chain: Chain) {}

  readonly inject = async (context: BrowserContext): Promise<void> => {
    await context.exposeFunction('signInWallet', (payload: SignerPayloadJSON) =>
      this.sign(payload),
    );
    await context.exposeFunction('knownToWallet', () =>
      this.definitions.map(({ genesisHash, specVersion }) => ({ genesisHash, specVersion })),
    );
    await context.exposeFunction(
      'offerToWallet',
      (definition: Definition) => this.definitions.push(definition) > 0,
    );
    const listed = this.accounts.map(({ name, address }) => ({ name, address }));
    await context.addInitScript((accounts) => {
      const enable = async () => ({
        accounts: { get: async () => accounts },
        signer: { signPayload: Reflect.get(window, 'signInWallet') },
        metadata: {
          get: Reflect.get(window, 'knownToWallet'),
          provide: Reflect.get(window, 'offerToWallet'),
        },
      });
      Object.assign(window, { injectedWeb3: { 'test-wallet': { version: '1', enable } } });
    }, listed);
  };

  private async sign(payload: SignerPayloadJSON): Promise<Signed> {
    const account = this.accounts.find(({ address }) => address === payload.address);
    this.prompts++;
    if (this.unattended) return new Promise(() => {});
    if (this.refusing || !account) throw new Error('Cancelled');
    if (!this.building) return account.signTransaction(payload, this.chain.api.registry);
    return this.build(account, { ...payload, ...this.building });
  }

  private async build(account: Account, asked: SignerPayloadJSON): Promise<Signed> {
    const definition = this.definitions.at(-1);
    if (!definition || !asked.withSignedTransaction) throw new Error('A Ledger can’t sign this.');
    const registry: Registry = new TypeRegistry();
    registry.setMetadata(new Metadata(registry, base64Decode(definition.metaCalls)));
    const digest = merkleizeMetadata(definition.rawMetadata, {
      base58Prefix: definition.ss58Format,
      decimals: definition.tokenDecimals,
      specName: definition.chain.toLowerCase(),
      specVersion: definition.specVersion,
      tokenSymbol: definition.tokenSymbol,
    }).digest();
    const payload = { ...asked, mode: 1, metadataHash: u8aToHex(digest) };
    const method = registry.createType('Call', payload.method);
    this.shown = method.toHuman();
    const { signature } = await account.signTransaction(payload, registry);
    const transaction = registry.createType('Extrinsic', { method }, { version: payload.version });
    return {
      signature,
      signedTransaction: transaction.addSignature(account.address, signature, payload).toHex(),
    };
  }
}
