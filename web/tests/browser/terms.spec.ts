import { expect, type Page } from '@playwright/test';
import { payerOf } from '../../src/match/facts';
import { test } from './support/fixtures';
import { infoOf, passBlocks } from './support/ledger';
import { Rival, takeSeat } from './support/rival';
import { button, fillIn, goTo, region, resign, shownMatch, status } from './support/steps';

/** Whether the page would have the browser ask before closing it. */
function objectsToClosing(page: Page): Promise<boolean> {
  return page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
}

test('the page gives the match’s own deadlines, and offers to cancel a payment on leaving', async ({
  visit,
  chain,
}) => {
  const bob = await Rival.create(chain, { clock: { type: 'PerMove', value: { limit: 420 } } });
  const page = await visit('Eve');
  await page.goto(bob.link);
  const room = page.getByRole('main');
  await expect(room).toContainText('Binds for 7 min');
  await expect(room).toContainText(
    'Look at your match once in every 7 min, and you can’t lose by being away.',
  );
  await expect(room).toContainText('A reveal gets 7 min.');
  await expect(room).toContainText('tips up to 0.05 CHIP');
  await expect(page.getByRole('note')).toBeHidden();

  await button(page, 'Join and pay 5 CHIP').click();
  await expect(room).toContainText('Your payment binds for another 7:00.');
  await passBlocks(chain, 3);
  await goTo(page, 'Lobby');
  await expect(page.getByRole('dialog')).toContainText('Your payment binds for another 6:57.');
  await button(page.getByRole('dialog'), 'Cancel match').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.goBack();
  await expect(page.getByRole('heading')).toHaveText(/is off|There is no match/);

  await test.step('closing is questioned only while a stake needs the page', async () => {
    await expect.poll(() => objectsToClosing(page)).toBe(false);
    await takeSeat(chain, page);
    const question = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    expect((await question).type()).toBe('beforeunload');
    await (await question).dismiss();
    await resign(page);
    await expect.poll(() => objectsToClosing(page)).toBe(false);
  });
});

test('unusual terms are marked with whom they favour, and a random join pays nothing', async ({
  visit,
  chain,
}) => {
  const bob = await Rival.create(chain, {
    game: { type: 'Go', value: { size: 9, komi: 162, handicap: 0 } },
    opponent: { type: 'Anyone', value: null },
  });
  const page = await visit('Eve');
  const komi = 'Unusual terms. A komi of 81, instead of 5.5 to 7.5, favours';
  await expect(region(page, 'Open matches').getByRole('note')).toHaveText(
    `${komi} the creator, Bob.`,
  );

  await button(page, 'Find a match').click();
  await fillIn(page.getByRole('dialog'), { Game: 'Go', 'Your stake in CHIP': '5' });
  await button(page, 'Join at random').click();
  expect(await shownMatch(page)).toBe(bob.id);
  await expect(page.getByRole('note')).toHaveText(`${komi} your opponent, Bob.`);
  await bob.does('payStake');
  await expect(status(page)).toContainText('Bob has paid.');
  await expect(button(page, 'Pay 5 CHIP and play')).toBeVisible();
  expect(payerOf(await infoOf(chain, bob.id))).toBe('Creator');
  await button(page, 'Cancel match').click();
  await expect(page.getByText('The match was called off.')).toBeVisible();
});
