import { expect, type Page } from '@playwright/test';
import { test } from './support/fixtures';
import { expectingPayout } from './support/ledger';
import { expectAccessible, expectOnPhone } from './support/screens';
import {
  announced,
  button,
  downloaded,
  moveList,
  myTurn,
  STAKED,
  startMatch,
  status,
  typeMoves,
} from './support/steps';

const point = (page: Page, x: number, y: number) => page.locator(`[data-x="${x}"][data-y="${y}"]`);

/** How many points are shaded for Black, and for White. */
const shaded = (page: Page) =>
  Promise.all([1, -1].map((sign) => page.locator(`.shudan-paint_${sign}`).count()));

test('Go is played to a payout, with a capture and a live count of the dead', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit()]);
  const paid = await expectingPayout(chain, 'Alice', 'Bob');
  const id = await startMatch(alice, bob, 'Go', { ...STAKED, Board: '9' });
  await bob.getByRole('button', { name: 'Bob' }).click();

  await myTurn(alice);
  await point(alice, 1, 8).click();
  await expect(moveList(bob)).toHaveText(['B1']);
  await typeMoves([bob, alice], 'a1 A2');
  await expect(bob.getByRole('img', { name: /^Go board.*White: none/ })).toBeVisible();
  await expect(bob.getByText('Black · 1 capture')).toBeVisible();
  await point(bob, 0, 8).click();
  await expect(bob.getByText('A1 would be suicide')).toBeVisible();
  await typeMoves([bob, alice], 'E5 pass');
  await button(alice, 'Offer draw').click();
  await expectOnPhone(bob, status(bob), button(bob, 'Pass'), button(bob, 'Accept draw'));
  await button(bob, 'Pass').click();

  await expect(alice.getByText('White by 5.5')).toBeVisible();
  await expect.poll(() => shaded(alice)).toEqual([3, 1]);
  await point(alice, 4, 4).click();
  await expect(alice.getByText('Black by 73.5')).toBeVisible();
  await button(alice, 'Propose 1 dead stone').click();
  await expectOnPhone(bob, button(bob, 'Accept the count'), button(bob, 'Play on'));
  await expect(announced(bob)).toContainText('Alice named as dead: E5.');
  await expectAccessible(bob);
  await button(bob, 'Accept the count').click();
  await paid(alice, id, 'Decided on points');
  await expect.poll(() => shaded(bob)).toEqual([81, 0]);

  await moveList(bob).nth(1).click();
  await expect(bob.getByRole('img', { name: 'Go board. Black: B1. White: A1.' })).toBeVisible();
  expect(await shaded(bob)).toEqual([0, 0]);
  const record = await downloaded(bob, 'Download the record');
  expect(record).toContain(
    'RE[B+73.5]GC[Black wins: score. Dead stones: E5.]\n;B[bi];W[ai];B[ah];W[ee];B[];W[])',
  );
});
