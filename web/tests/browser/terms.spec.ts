import { expect, type Page } from '@playwright/test';
import { nextMatchId } from '../../src/chain/queries';
import { payerOf } from '../../src/match/facts';
import { parseChips } from '../../src/support/amounts';
import { test } from './support/fixtures';
import { infoOf, passBlocks } from './support/ledger';
import { Rival, takeSeat } from './support/rival';
import { button, fillIn, goTo, region, resign, shownMatch, status } from './support/steps';
import { chooseFromWallet, Wallet } from './support/wallet';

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

/** Runs in the page. Notes each offer that the main button makes, and whether it could be taken at once. */
function noteOffers(): void {
  const offers: [string, boolean][] = [];
  Object.assign(window, { offers });
  new MutationObserver(() => {
    const button = document.querySelector<HTMLButtonElement>('.waiting-room .primary');
    const words = button?.textContent;
    if (words?.includes('CHIP') && words !== offers.at(-1)?.[0])
      offers.push([words, !button?.disabled]);
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}

test('a stake can’t be accepted just after it appears, or changes and changes back', async ({
  visit,
  chain,
}) => {
  const bob = await Rival.create(chain, { stake: parseChips('500') });
  const page = await visit('Eve');
  await page.evaluate(noteOffers);
  await page.goto(bob.link);
  await page.getByLabel('Or propose another stake').fill('1');
  await button(page, 'Propose').click();
  await expect(button(page, 'Accept and pay 500 CHIP')).toBeEnabled();

  await bob.does('proposeStake', parseChips('5'));
  await expect(button(page, 'Accept and pay 5 CHIP')).toBeVisible();
  await bob.does('proposeStake', parseChips('500'));
  await expect(button(page, 'Accept and pay 500 CHIP')).toBeEnabled();
  expect(await page.evaluate(() => Reflect.get(window, 'offers'))).toEqual([
    ['Join and pay 500 CHIP', false],
    ['Accept and pay 500 CHIP', false],
    ['Accept and pay 5 CHIP', false],
    ['Accept and pay 500 CHIP', false],
  ]);
  await bob.does('cancelMatch');
});

test('a lapsed payment says whether the page will make it again', async ({ visit, chain }) => {
  const terms = { clock: { type: 'PerMove', value: { limit: 300 } } } as const;
  const [dave, owner] = [await visit('Dave'), await visit(undefined, new Wallet(chain).inject)];
  await chooseFromWallet(owner, 'Savings');
  const renewal = 'while Parlour is open in this browser it pays again for you';
  for (const page of [dave, owner]) {
    await page.goto((await Rival.create(chain, terms)).link);
    await button(page, 'Join and pay 5 CHIP').click();
    await expect(page.getByRole('main')).toContainText('Your payment binds for another');
  }
  await expect(dave.getByRole('main')).toContainText(`After that, ${renewal}`);
  await expect(owner.getByRole('main')).not.toContainText(renewal);

  await passBlocks(chain, 300);
  await expect(owner.getByRole('main')).toContainText('the match can’t start without you');
  await expect(dave.getByRole('main')).toContainText(`Your payment has lapsed, but ${renewal}`);
  await goTo(dave, 'Lobby');
  await expect(dave.getByRole('dialog')).toContainText(`Your payment has lapsed, but ${renewal}`);
});

test('a staked rematch on unusual terms shows whom they now favour before it is offered', async ({
  visit,
  chain,
}) => {
  const page = await visit('Eve');
  const game = { type: 'Go', value: { size: 9, komi: 1, handicap: 0 } } as const;
  const bob = await takeSeat(chain, page, { game });
  await expect(page.getByRole('note')).toContainText('favours you.');
  await bob.does('resign');

  await button(page, 'Rematch for 5 CHIP').click();
  const review = page.getByRole('dialog');
  await expect(review).toContainText('This time Bob has Black.');
  await expect(review.getByRole('note')).toContainText('favours your opponent, Bob.');
  expect(await nextMatchId(chain, await chain.readHead())).toBe(bob.id + 1);
  await button(review, 'Offer it for 5 CHIP').click();
  await expect(status(page)).toHaveText('Waiting for an opponent…');
  expect(await infoOf(chain, bob.id + 1)).toMatchObject({ game, first: 'Challenger' });
});
