import { expect, type Page } from '@playwright/test';
import { chooseAccount, test } from './support/fixtures';
import { button, choosePegs, region, startMatch } from './support/steps';

test('a second tab takes over the chores when the first is closed', async ({ visit }) => {
  const [first, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  await startMatch(first, bob, 'Mastermind', { 'Who starts': 'I do' });
  const second = await first.context().newPage();
  await second.goto(first.url());
  await chooseAccount(second, 'Alice');

  await choosePegs(second, '1122', 'Seal code');
  await expect(first.getByRole('img', { name: '1 red, 1 red, 2 blue, 2 blue' })).toBeVisible();
  await choosePegs(bob, '1333', 'Guess');
  await expect(bob.getByRole('img', { name: '1 exact, 0 misplaced' })).toBeVisible();
  await first.close();
  await choosePegs(bob, '2211', 'Guess');
  await expect(bob.getByRole('img', { name: '0 exact, 4 misplaced' })).toBeVisible();
});

test('secrets from a dev chain that was started afresh stay out of its new matches', async ({
  visit,
  node,
}) => {
  const playFromScratch = async (alice: Page, bob: Page, code: string) => {
    expect(await startMatch(alice, bob, 'Mastermind', { 'Who starts': 'I do' })).toBe(0);
    await choosePegs(alice, code, 'Seal code');
    await choosePegs(bob, code, 'Guess');
    await expect(button(bob, 'Seal code')).toBeVisible();
    await expect(region(bob, 'Round 1').getByRole('img', { name: '4 exact' })).toBeVisible();
  };
  await node.erase();
  await node.start();
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  await playFromScratch(alice, bob, '1111');

  await node.erase();
  await node.start();
  for (const page of [alice, bob])
    await expect(page.getByText('There is no match 0')).toBeVisible();
  await playFromScratch(alice, bob, '2222');
});
