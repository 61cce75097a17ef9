import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { Keyring } from '@polkadot/keyring';
import { DEV_PHRASE } from '@polkadot/keyring/defaults';
import { cryptoWaitReady, mnemonicGenerate } from '@polkadot/util-crypto';
import { parlour } from './support/club';
import {
  accountAction,
  accountButton,
  addressOf,
  anotherTab,
  dialog,
  restore,
  shownPhrase,
  test,
} from './support/members';
import { expectAccessible } from './support/screens';
import { button, downloaded, myTurn, region } from './support/steps';

/** An account as version 1 stores it. Every later version must open this. */
const STORED = {
  version: 1,
  phrase: 'legal winner thank year wave sausage worth useful legal winner thank yellow',
  saved: true,
};
const STORED_ADDRESS = '5EHgWw2Af1pnoc7f1A8bfmM97W3DAYW8xr82RfhLL9oAabAe';

/** As wallet extensions derive it. */
async function walletAddress(phrase: string): Promise<string> {
  await cryptoWaitReady();
  return new Keyring({ type: 'sr25519' }).addFromUri(phrase).address;
}

/** Returns what the browser stores, after putting `value` there if one is given. */
function stored(page: Page, value?: object): Promise<unknown> {
  return page.evaluate(
    (value) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('parlour-account', 1);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('account', 'readwrite');
          const store = transaction.objectStore('account');
          if (value) store.put(value, 'account');
          const reading = store.get('account');
          transaction.oncomplete = () => resolve(reading.result);
        };
      }),
    value,
  );
}

async function signOut(page: Page): Promise<void> {
  await accountAction(page, 'Sign out');
  await button(page, 'Yes, sign out').click();
}

test('two tabs that make an account at once get one, which the command and wallets restore', async ({
  club,
  newcomer,
}) => {
  const page = await newcomer();
  // Neither tab hears of the other's account, as when both buttons are pressed in the same instant.
  await page.context().addInitScript('BroadcastChannel.prototype.postMessage = () => {}');
  await page.addInitScript('navigator.storage.persist = async () => (window.persisted = true)');
  await page.goto('');
  const tabs = [page, await anotherTab(page)];
  for (const tab of tabs) await button(tab, 'Choose account').click();
  await Promise.all(tabs.map((tab) => button(tab, 'Make an account').click()));
  const [address, second] = await Promise.all(tabs.map(addressOf));
  expect(second).toBe(address);
  expect(await page.evaluate('window.persisted')).toBe(true);

  await accountAction(page, 'Recovery phrase');
  const phrase = await shownPhrase(page);
  expect(phrase.split(' ')).toHaveLength(12);
  await expectAccessible(page);
  expect(await stored(page)).toEqual({ version: 1, phrase, saved: false });
  expect(await walletAddress(phrase)).toBe(address);

  const file = join(club.folder(), 'phrase.txt');
  writeFileSync(file, await downloaded(page, 'Download'));
  const flags = ['--phrase-file', file, '--data-dir', club.folder(), '--json'];
  expect(JSON.parse(await parlour('account', 'import', ...flags)).address).toBe(address);
});

test('phrases of the command and of wallets are restored, and faulty ones explained', async ({
  club,
  newcomer,
}) => {
  const made = JSON.parse(await parlour('account', 'new', '--data-dir', club.folder(), '--json'));
  const page = await newcomer();
  await page.goto('');
  await restore(page, made.phrase.replace(/ \w+$/, ''));
  await expect(page.getByRole('alert')).toContainText('this has 11');
  await page.getByLabel('Recovery phrase').fill(DEV_PHRASE);
  await button(page, 'Restore').click();
  await expect(page.getByRole('alert')).toContainText('Everyone knows that phrase');
  await page.getByLabel('Recovery phrase').fill(made.phrase);
  await button(page, 'Restore').click();
  expect(await addressOf(page)).toBe(made.address);

  await signOut(page);
  await cryptoWaitReady();
  const long = `${mnemonicGenerate(24)}//Chess`;
  await restore(page, long);
  expect(await addressOf(page)).toBe(await walletAddress(long));
  await accountAction(page, 'Recovery phrase');
  expect(await downloaded(page, 'Download')).toBe(`${long}\n`);
});

test('a stored account opens, and nothing is written over it or over a later version’s', async ({
  newcomer,
}) => {
  const page = await newcomer();
  await page.goto('');
  await expect(button(page, 'Choose account')).toBeVisible();
  await stored(page, STORED);
  await cryptoWaitReady();
  await restore(page, mnemonicGenerate(12));
  await expect(page.getByRole('alert')).toContainText('already keeps another account');
  await page.reload();
  expect(await addressOf(page)).toBe(STORED_ADDRESS);

  const later = { version: 2, sealed: '0x1234' };
  await stored(page, later);
  await page.reload();
  await button(page, 'Choose account').click();
  await button(page, 'Make an account').click();
  await expect(page.getByRole('alert')).toContainText('an account of a later Parlour');
  expect(await stored(page)).toEqual(later);
});

test('signing out warns of what is lost, reaches every tab, and the phrase undoes it', async ({
  member,
}) => {
  const { page, address } = await member('Leaver');
  await button(region(page, 'Go'), 'Play the bot').click();
  await myTurn(page);
  const other = await anotherTab(page);
  expect(await addressOf(other)).toBe(address);

  await accountAction(page, 'Sign out');
  const warning = dialog(page, 'Sign out?');
  await expect(warning).toContainText(/your 49\.\d+ CHIP/);
  await expect(warning).toContainText('You have 1 unfinished match.');
  await expect(warning).toContainText('You have not saved the phrase.');
  await button(warning, 'Show the phrase').click();
  const phrase = await shownPhrase(page);
  await button(page, 'I have saved it').click();
  await expect(warning).not.toContainText('You have not saved');
  await button(warning, 'Yes, sign out').click();
  await expect(button(other, 'Choose account')).toBeVisible();
  expect(await stored(page)).toBeUndefined();

  await restore(other, phrase.toUpperCase());
  await expect(accountButton(page)).toContainText('Leaver');
  await myTurn(page);
  expect(await page.getByText('You began this match elsewhere').count()).toBe(0);
});
