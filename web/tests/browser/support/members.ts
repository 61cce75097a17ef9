// The fixtures of the tests that share a club, and what its members do.

import {
  type BrowserContextOptions,
  expect,
  type Locator,
  type Page,
  test as base,
} from '@playwright/test';
import { Chain } from '../../../src/chain/connection';
import { Browsers } from './browsers';
import { Club, CLUB_NAME } from './club';
import { button } from './steps';

export interface Member {
  page: Page;
  address: string;
}

interface Fixtures {
  chain: Chain;
  /** A blank tab in a browser of its own, which may talk only to its `baseURL`: by default the club. */
  newcomer: (options?: BrowserContextOptions) => Promise<Page>;
  /** Joins by an invitation for 50 CHIP, and stops in the lobby. */
  member: (nickname: string, options?: BrowserContextOptions) => Promise<Member>;
}

export const test = base.extend<Fixtures, { club: Club }>({
  club: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const club = await Club.start();
      await use(club);
      await club.erase();
    },
    { scope: 'worker', timeout: 240_000 },
  ],

  chain: async ({ club }, use) => {
    const chain = await Chain.connect(club.url);
    await use(chain);
    await chain.api.disconnect();
  },

  newcomer: async ({ browser, club }, use) => {
    const browsers = new Browsers(browser);
    await use(async (options) => {
      const baseURL = options?.baseURL ?? club.address;
      const allowed = [baseURL, baseURL.replace(/^http/, 'ws')];
      return (await browsers.open({ ...options, baseURL }, allowed)).newPage();
    });
    await browsers.close();
  },

  member: async ({ club, newcomer }, use) => {
    await use(async (nickname, options) => {
      const [page, { invite }] = await Promise.all([newcomer(options), club.invite()]);
      await page.goto(new URL(invite).hash);
      await joinAs(page, nickname);
      await inLobby(page);
      return { page, address: await addressOf(page) };
    });
  },
});

export async function joinAs(page: Page, nickname: string): Promise<void> {
  await page.getByLabel('Nickname').fill(nickname);
  await button(page, 'Join the club').click();
}

export async function inLobby(page: Page): Promise<void> {
  await expect(page).toHaveURL(/#\/$/);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(CLUB_NAME);
}

export function accountButton(page: Page): Locator {
  return page.getByRole('button', { name: /^Account:/ });
}

export async function addressOf(page: Page): Promise<string> {
  return (await accountButton(page).locator('.player').getAttribute('title')) ?? '';
}

export function dialog(page: Page, name: string): Locator {
  return page.getByRole('dialog', { name, exact: true });
}

/** Opens one of the dialogs that the account's own leads to. */
export async function accountAction(page: Page, name: string): Promise<void> {
  await accountButton(page).click();
  await button(dialog(page, 'Who is playing?'), name).click();
}

export async function shownPhrase(page: Page): Promise<string> {
  const words = page.getByRole('list', { name: 'Words' }).getByRole('listitem');
  await expect(words.first()).toBeVisible();
  return (await words.allTextContents()).join(' ');
}

export async function restore(page: Page, phrase: string): Promise<void> {
  await button(page, 'Choose account').click();
  await button(page, 'Restore from a phrase').click();
  await page.getByLabel('Recovery phrase').fill(phrase);
  await button(page, 'Restore').click();
}

export async function anotherTab(page: Page, link = ''): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.goto(link);
  return tab;
}
