import { expect } from '@playwright/test';
import { devAccount } from '../../src/accounts/dev';
import { matchesOf } from '../../src/chain/queries';
import { alertsOf, noteAlerts } from './support/alerts';
import { test } from './support/fixtures';
import { expectingPayout, infoOf, passBlocks } from './support/ledger';
import { expectAccessible, expectOnPhone } from './support/screens';
import {
  announced,
  button,
  clickSquares,
  downloaded,
  goTo,
  moveList,
  myTurn,
  region,
  resign,
  shownMatch,
  square,
  STAKED,
  startMatch,
  status,
  typeMoves,
} from './support/steps';

test('chess is played to a payout, rated, and replayed by a spectator', async ({
  visit,
  chain,
}) => {
  const [eve, ferdie] = await Promise.all([visit('Eve'), visit('Ferdie')]);
  const paid = await expectingPayout(chain, 'Eve', 'Ferdie');
  const id = await startMatch(eve, ferdie, 'Chess', STAKED);

  await test.step('by drag, by premove and by keyboard', async () => {
    await myTurn(eve);
    await expect(eve).toHaveTitle(/Your turn/);
    await expect(status(ferdie)).toHaveText('Waiting for Eve');
    await expect(ferdie).toHaveTitle('Parlour');
    await clickSquares(ferdie, 'f7', 'f5');
    await eve.mouse.move(...(await square(eve, 'e2')));
    await eve.mouse.down();
    await eve.mouse.move(...(await square(eve, 'e4')), { steps: 3 });
    await eve.mouse.up();
    await expect(moveList(eve)).toHaveText(['e4', 'f5']);
    await eve.getByLabel('Type a move').fill('Ke3');
    await eve.keyboard.press('Enter');
    await expect(eve.getByRole('alert')).toHaveText('Ke3 is not a legal move here.');
    await typeMoves([eve, ferdie], 'exf5 g6');
  });

  await test.step('with sounds that can be turned off, and notifications if allowed', async () => {
    await eve.evaluate(noteAlerts);
    await typeMoves([eve, ferdie], 'f5g6 a6');
    const { tones, notifications } = await alertsOf(eve);
    expect(tones).toBeGreaterThan(1);
    expect(notifications).toEqual([]);
    await eve.context().grantPermissions(['notifications']);
    await button(eve, 'Turn sounds off').click();
    await typeMoves([eve, ferdie], 'g7 a5');
    expect(await alertsOf(eve)).toEqual({
      tones,
      notifications: [`Your turn: Chess, match ${id}`],
    });
  });

  await test.step('with a choice of promotion', async () => {
    await myTurn(eve);
    await clickSquares(eve, 'g7');
    await expect(eve.locator('square.move-dest:visible')).toHaveCount(2);
    await clickSquares(eve, 'h8');
    await button(eve, 'Rook').click();
    await expect(moveList(ferdie).last()).toHaveText('gxh8=R');
    await button(eve, 'Offer draw').click();
    await expectOnPhone(ferdie, status(ferdie), button(ferdie, 'Accept draw'));
    await expect(announced(ferdie)).toContainText('promoted to a rook.Eve offered a draw.');
    await ferdie.getByLabel('Type a move').press('?');
    await expect(announced(ferdie)).toContainText(/rooks A1, H1, H8;.*Black to move.*You: .* left/);
    await expectAccessible(ferdie);
    await typeMoves([ferdie, eve], 'a4 Qh5');
    await paid(eve, id, 'Checkmate');
    await expect(region(ferdie, 'Result')).toContainText('Eve won');
    await expect(region(ferdie, 'Result')).toContainText('Eve 1520 +20 Ferdie 1480 −20');
    await expectOnPhone(ferdie, region(ferdie, 'Result'));
    await expect(announced(ferdie)).toContainText('Checkmate.Eve won.');
    await expectAccessible(ferdie);
  });

  await test.step('two presses of Rematch at once make one match', async () => {
    const buttons = [eve, ferdie].map((page) => button(page, 'Rematch for 5 CHIP'));
    for (const each of buttons) await expect(each).toBeEnabled();
    await Promise.all(buttons.map((each) => each.dispatchEvent('click')));
    await myTurn(ferdie);
    await expect(status(eve)).toHaveText('Waiting for Ferdie');
    await chain.readHead();
    for (const name of ['Eve', 'Ferdie']) {
      const { items } = await matchesOf(chain, devAccount(name).address, 'Live', 10);
      expect(items.map((live) => live.id)).toEqual([await shownMatch(eve)]);
    }
    await resign(ferdie);
  });

  await test.step('the rematch is offered, and can be declined', async () => {
    await button(ferdie, 'Rematch for 5 CHIP').click();
    await eve.getByRole('link', { name: 'See their rematch offer' }).click();
    await expect(eve.getByText('Eve has White')).toBeVisible();
    await button(eve, 'Decline').click();
    await expect(ferdie.getByText('The match was called off.')).toBeVisible();
  });

  await test.step('the winner leads the leaderboard, under a nickname and an address', async () => {
    await goTo(eve, 'Profile');
    await eve.getByLabel('Nickname').fill('Queen_Eve');
    await button(eve, 'Save').click();
    await expect(eve.getByRole('heading', { name: 'Queen_Eve' })).toBeVisible();
    await goTo(ferdie, 'Profile');
    await ferdie.getByLabel('Nickname').fill('queen_eve');
    await button(ferdie, 'Save').click();
    await expect(ferdie.getByRole('alert')).toContainText('Someone else has that nickname');
    await expectAccessible(ferdie);
    await goTo(ferdie, 'Leaderboard');
    const rows = ferdie.getByRole('row').filter({ hasText: /Queen_Eve|Ferdie/ });
    await expect(rows).toHaveText([/Queen_Eve\s*5HGjWA….*1520\?100$/, /Ferdie.*1480\?001$/]);
    await expectAccessible(ferdie);
  });

  await test.step('anyone can step through the moves and download them', async () => {
    const spectator = await visit();
    await spectator.goto(`#/match/${id}`);
    await expect(region(spectator, 'Result')).toContainText('Queen_Eve won');
    await button(spectator, 'First position').click();
    await spectator.keyboard.press('ArrowRight');
    await expect(
      spectator.getByRole('img', { name: /^Chess board.*D2, E4, F2.*E7, F7, G7/ }),
    ).toBeVisible();
    expect(await downloaded(spectator, 'Download the record')).toContain(
      '1. e4 f5 2. exf5 g6 3. fxg6 a6 4. g7 a5 5. gxh8=R a4 6. Qh5#',
    );
  });
});

test('a timeout is claimed unasked, after an AFK check, from another page', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  const paid = await expectingPayout(chain, 'Alice', 'Bob');
  const clock = { Clock: 'OnRequest', 'Seconds after an AFK check': '5' };
  const id = await startMatch(alice, bob, 'Chess', { ...STAKED, ...clock });
  await typeMoves([alice], 'e4');
  await button(alice, 'AFK check: give them 5 s').click();
  await expect(status(bob)).toContainText('started an AFK check');
  await expect(bob.getByRole('timer')).toHaveText('0:05');
  await expect(announced(bob)).toContainText('Low time: 5 s left.');

  await goTo(alice, 'Leaderboard');
  await passBlocks(chain, 5);
  await expect.poll(async () => (await infoOf(chain, id)).phase.type).toBe('Finished');
  await alice.goBack();
  await paid(alice, id, 'Bob ran out of time');
});
