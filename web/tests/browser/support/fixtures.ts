import { type BrowserContext, expect, type Page, test as base } from '@playwright/test';
import { Chain } from '../../../src/chain/connection';
import { Browsers } from './browsers';
import { DevNode, type Sealing, serveApp, startHouseBot, type Stop } from './programs';

interface Fixtures {
  /** The tests' own connection, to check what the pages say. */
  chain: Chain;
  /** Opens the app in a browser of its own, as the dev account `name` if one is given. */
  visit: (name?: string, prepare?: (context: BrowserContext) => Promise<unknown>) => Promise<Page>;
  houseBot: (game: string) => Promise<void>;
}

export async function chooseAccount(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: /Choose account|Account:/ }).click();
  await page.getByRole('dialog').getByRole('button', { name }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export const test = base.extend<
  Fixtures,
  { sealing: Sealing; carrier: boolean; company: string; node: DevNode; app: string }
>({
  sealing: ['instant', { scope: 'worker', option: true }],
  carrier: [false, { scope: 'worker', option: true }],
  // Files share a node only if their options agree, so another name gives one a fresh chain.
  company: ['shared', { scope: 'worker', option: true }],

  node: [
    async ({ sealing, carrier }, use) => {
      const node = await DevNode.create(sealing, carrier);
      await use(node);
      await node.erase();
    },
    { scope: 'worker', timeout: 240_000 },
  ],

  app: [
    async ({ node }, use) => {
      const { url, stop } = await serveApp(node.url);
      await use(url);
      await stop();
    },
    { scope: 'worker' },
  ],

  chain: async ({ node }, use) => {
    const chain = await Chain.connect(node.url);
    await use(chain);
    await chain.api.disconnect();
  },

  visit: async ({ browser, app, node }, use) => {
    const browsers = new Browsers(browser);
    await use(async (name, prepare) => {
      const context = await browsers.open({ baseURL: app }, [app, node.url]);
      await prepare?.(context);
      const page = await context.newPage();
      await page.goto('');
      if (name) await chooseAccount(page, name);
      return page;
    });
    await browsers.close();
  },

  houseBot: async ({ node }, use) => {
    const stops: Stop[] = [];
    await use(async (game) => void stops.push(await startHouseBot(game, node.url)));
    await Promise.all(stops.map((stop) => stop()));
  },
});
