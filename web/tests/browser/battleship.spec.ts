import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { test } from './support/fixtures';
import { expectingPayout } from './support/ledger';
import { expectAccessible, expectOnPhone } from './support/screens';
import {
  announced,
  button,
  downloaded,
  enterMove,
  goTo,
  myTurn,
  region,
  resign,
  STAKED,
  startMatch,
} from './support/steps';

const SMALL_SEA = { ...STAKED, Fleet: 'custom', 'Cells each way': '5', 'Ship lengths': '2' };

const ownCell = (page: Page, name: string | RegExp) => button(region(page, 'Your fleet'), name);
const target = (page: Page, name: string) =>
  button(page.getByRole('region', { name: /’s sea$/ }), name);

/** Moves the one ship to A1 and B1, wherever the shuffle left it. */
async function placeInCorner(page: Page): Promise<void> {
  await button(page, 'Shuffle').click();
  await ownCell(page, /, ship$/)
    .first()
    .click();
  for (const corner of ['D4', 'A1']) {
    if (await ownCell(page, corner).count()) await ownCell(page, corner).click();
  }
  if (await ownCell(page, 'B1').count()) await button(page, 'Rotate').click();
  await expect(ownCell(page, /^[AB]1, ship$/)).toHaveCount(2);
}

async function importFile(page: Page, text: string): Promise<void> {
  await page.getByLabel('Import secrets').setInputFiles({
    name: 'secrets.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  });
}

test('Battleship is played to a payout, through a restart of the node', async ({
  visit,
  chain,
  node,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const paid = await expectingPayout(chain, 'Alice', 'Bob');
  const id = await startMatch(alice, bob, 'Battleship', SMALL_SEA);
  await Promise.all([alice, bob].map(placeInCorner));
  await expectOnPhone(alice, button(alice, 'Seal fleet'));
  await expectAccessible(alice);
  await ownCell(bob, 'A1, ship').dragTo(ownCell(bob, 'C3'));
  await Promise.all([alice, bob].map((page) => button(page, 'Seal fleet').click()));

  await enterMove(alice, 'c3');
  await expect(announced(bob)).toContainText('Alice hit a ship at C3.');
  await expect(target(alice, 'C3, hit')).toBeVisible();
  await myTurn(bob);

  await node.stop();
  await expect(bob.getByRole('alert')).toContainText('The connection to the node is lost');
  await target(bob, 'E5').click();
  await expect(bob.getByText('Your move was taken back.')).toBeVisible();
  const latecomer = await visit();
  await expect(latecomer.getByRole('heading')).toHaveText('Waiting for the node');
  await expectAccessible(latecomer);
  await node.start();
  await expect(latecomer.getByRole('heading', { name: 'Take a seat.' })).toBeVisible();
  await expect(bob.getByRole('alert')).toBeHidden();

  // Chosen out of turn and by keyboard, this shot leaves with Alice's answer.
  await target(alice, 'C3, hit').press('ArrowRight');
  await alice.keyboard.press('Enter');
  await expect(target(alice, 'D3, aimed')).toBeVisible();
  await expectAccessible(alice);
  await target(bob, 'E5').click();
  await expect(target(bob, 'E5, miss')).toBeVisible();
  await expect(target(alice, 'D3, sunk')).toBeVisible();
  await paid(alice, id, 'The whole fleet was sunk');
  await expect(target(bob, 'A1, ship')).toBeVisible();
  await expectOnPhone(bob, region(bob, 'Result'));
});

test('exported secrets let another browser finish the match', async ({ visit, chain }) => {
  const [first, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const paid = await expectingPayout(chain, 'Bob', 'Alice');
  const id = await startMatch(first, bob, 'Battleship', {
    ...SMALL_SEA,
    'Who starts': 'My opponent',
  });
  await placeInCorner(first);
  await Promise.all([first, bob].map((page) => button(page, 'Seal fleet').click()));
  await myTurn(bob);
  await goTo(first, 'Settings');
  const file = await downloaded(first, `Export the secrets of match ${id}`);
  await expectAccessible(first);
  const secrets = JSON.parse(file);
  expect(secrets.battleship.placements).toEqual([{ column: 0, row: 0, heading: 'across' }]);
  await first.close();

  const second = await visit('Alice');
  await second.goto(`#/match/${id}`);
  await target(bob, 'A1').click();
  await expect(second.getByText('This browser doesn’t hold your fleet')).toBeVisible();
  await expect(target(bob, 'A1, pending')).toBeVisible();

  const refusals = {
    [readFileSync('../docs/vectors/secrets-v1.json', 'utf8')]: 'on another chain',
    [JSON.stringify({ ...secrets, version: 2 })]: 'These secrets are of version 2',
    [JSON.stringify({ ...secrets, battleship: { ...secrets.battleship, seed: secrets.genesis } })]:
      'don’t fit',
  };
  for (const [text, refusal] of Object.entries(refusals)) {
    await importFile(second, text);
    await expect(second.getByText(refusal)).toBeVisible();
  }
  await importFile(second, file);
  await expect(target(bob, 'A1, hit')).toBeVisible();
  await myTurn(second);
  await resign(second);
  await paid(bob, id, 'Alice resigned');
});
