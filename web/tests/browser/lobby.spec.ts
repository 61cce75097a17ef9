import { expect } from '@playwright/test';
import { chooseAccount, test } from './support/fixtures';
import { infoOf } from './support/ledger';
import { expectAccessible } from './support/screens';
import {
  button,
  fillIn,
  goTo,
  moveList,
  region,
  resign,
  shownMatch,
  status,
  submitNewMatch,
  typeMoves,
} from './support/steps';

test('a visitor is playing the house bot within three clicks', async ({ visit, houseBot }) => {
  await houseBot('chess');
  const page = await visit();
  await button(region(page, 'Chess'), 'Play the bot').click();
  await page.getByRole('button', { name: 'Charlie' }).click();
  await typeMoves([page], 'e4');
  await expect(moveList(page)).toHaveCount(2);
  await expect(page.getByText('Rated · Standard')).toBeVisible();
  await resign(page);
  await expect(region(page, 'Result')).toContainText('House bot won');
  await expect(region(page, 'Result')).toContainText(/No CHIP was at stake.*Charlie \d+ −\d+/);
});

test('an invitation that no bot answers says so', async ({ visit }) => {
  const page = await visit('Charlie', (context) => context.clock.install());
  await button(region(page, 'Battleship'), 'Play the bot').click();
  await expect(status(page)).toContainText('Waiting for the house bot');
  await page.clock.fastForward(10_000);
  await expect(page.getByText('No bot has answered')).toBeVisible();
  await button(page, 'Cancel match').click();
  await expect(page.getByText('The match was called off.')).toBeVisible();
});

test('two tabs bargain as different accounts, toss and agree a draw', async ({ visit, chain }) => {
  const charlie = await visit();
  const dave = await charlie.context().newPage();
  await dave.goto('');
  await chooseAccount(dave, 'Dave');
  await submitNewMatch(charlie, 'Go', { 'Stake in CHIP': '2.5', Board: '13' });
  await charlie.getByRole('button', { name: 'Charlie' }).click();
  const id = await shownMatch(charlie);
  await expect(
    region(dave, 'Open matches').getByRole('link', { name: /Charlie.*Go · 2.5 CHIP/ }),
  ).toBeVisible();

  await expectAccessible(dave);
  await button(dave, 'Find a match').click();
  await fillIn(dave.getByRole('dialog'), { Game: 'Go', 'Your stake in CHIP': '40' });
  await button(dave, 'Join at random').click();
  expect(await shownMatch(dave)).toBe(id);
  await expect(status(charlie)).toContainText('Dave proposes 40 CHIP');
  await charlie.getByLabel('Or propose another stake').fill('3');
  await button(charlie, 'Propose').click();
  await expect(status(dave)).toContainText('Charlie proposes 3 CHIP');
  expect((await infoOf(chain, id)).phase.type).toBe('Negotiating');
  await expectAccessible(dave);

  // Charlie's stake and toss are seen to while his tab shows the lobby.
  await goTo(charlie, 'Lobby');
  await button(dave, 'Accept and pay 3 CHIP').click();
  await region(charlie, 'Your matches')
    .getByRole('link', { name: /Go · 3 CHIP.*(Your|Their) turn/ })
    .click();
  await button(dave, 'Offer draw').click();
  await button(charlie, 'Accept draw').click();
  await expect(region(dave, 'Result')).toContainText('Each stake of 3 CHIP went back.');
  await expect(region(dave, 'Result')).toContainText('Not rated');
});

test('text from a link or a field stays text, and no link changes the node', async ({
  visit,
  node,
}) => {
  const hostile = '<img src=x onerror=document.title=1>';
  const page = await visit('Charlie');
  for (const route of ['match', 'player', 'leaderboard']) {
    await goTo(page, 'Lobby');
    await page.goto(`#/${route}/${hostile}`);
    await expect(page.getByRole('heading')).toHaveText('No such page');
  }
  await page.goto('#/match/999999');
  await expect(page.getByRole('heading')).toHaveText('There is no match 999999');
  await expectAccessible(page);

  await goTo(page, 'Lobby');
  await button(region(page, 'Chess'), 'New match').click();
  await fillIn(page.getByRole('dialog'), {
    Opponent: 'Only',
    'Their address or nickname': hostile,
  });
  await button(page, 'Create match').click();
  await expect(page.getByRole('alert')).toContainText(`“${hostile}” is neither`);
  await expectAccessible(page);
  await expect(page.locator('main img')).toHaveCount(0);

  const elsewhere = `${node.url}/elsewhere`;
  await page.goto(`?url=${elsewhere}&node=${elsewhere}&rpc=${elsewhere}#/settings`);
  await expect(page.getByLabel('Node address')).toHaveValue(node.url);
});
