// What a player does on a page.

import { expect, type Locator, type Page } from '@playwright/test';

/** The fields of the form for a new match, by their labels. */
export type Form = Record<string, string | true>;

export const STAKED: Form = { 'Stake in CHIP': '5', 'Who starts': 'I do' };

export function button(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole('button', { name, exact: true });
}

export function region(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

export function status(page: Page): Locator {
  return page.getByRole('status');
}

/** What a screen reader has lately been given to say. */
export function announced(page: Page): Locator {
  return page.getByRole('log');
}

export async function goTo(page: Page, name: string): Promise<void> {
  await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
}

export async function fillIn(scope: Locator, form: Form): Promise<void> {
  for (const [label, value] of Object.entries(form)) {
    const field = scope.getByLabel(label, { exact: value !== true });
    if (value === true) await field.check();
    else if ((await field.evaluate((element) => element.tagName)) === 'SELECT')
      await field.selectOption(value);
    else await field.fill(value);
  }
}

export async function submitNewMatch(page: Page, game: string, form: Form): Promise<void> {
  await goTo(page, 'Lobby');
  await button(region(page, game), 'New match').click();
  await fillIn(page.getByRole('dialog'), form);
  await button(page, 'Create match').click();
}

/** The number of the match that a page is showing, or is about to. */
export async function shownMatch(page: Page): Promise<number> {
  await expect(page).toHaveURL(/#\/match\/\d+$/);
  return Number(page.url().split('/').at(-1));
}

export async function createMatch(page: Page, game: string, form: Form): Promise<number> {
  await submitNewMatch(page, game, form);
  return shownMatch(page);
}

export async function startMatch(
  host: Page,
  guest: Page,
  game: string,
  form: Form,
): Promise<number> {
  const id = await createMatch(host, game, form);
  await guest.goto(host.url());
  await button(guest, /^Join and/).click();
  return id;
}

export async function myTurn(page: Page): Promise<void> {
  await expect(status(page)).toHaveText(/^Your turn/);
}

export function moveList(page: Page): Locator {
  return region(page, 'Moves').getByRole('listitem');
}

export async function enterMove(page: Page, move: string): Promise<void> {
  await myTurn(page);
  await page.getByLabel('Type a move').fill(move);
  await page.keyboard.press('Enter');
}

/** Types the moves, for each of the pages in turn, and waits for every page to list each one. */
export async function typeMoves(pages: Page[], moves: string): Promise<void> {
  for (const [index, move] of moves.split(' ').entries()) {
    const page = pages[index % pages.length] as Page;
    await myTurn(page);
    const before = await moveList(page).count();
    await enterMove(page, move);
    for (const each of pages) await expect(moveList(each).nth(before)).toBeAttached();
  }
}

/** The middle of a square, on the page. */
export async function square(page: Page, name: string): Promise<[number, number]> {
  const board = await page.locator('cg-board').boundingBox();
  if (!board) throw new Error('There is no chess board.');
  const [file, rank] = [name.charCodeAt(0) - 97, Number(name[1]) - 1];
  const [x, y] = (await page.locator('.orientation-white').count())
    ? [file, 7 - rank]
    : [7 - file, rank];
  return [board.x + ((x + 0.5) * board.width) / 8, board.y + ((y + 0.5) * board.height) / 8];
}

export async function clickSquares(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.mouse.click(...(await square(page, name)));
}

/** Where chessground is drawing pieces. */
export function occupiedSquares(page: Page): Promise<string[]> {
  return page
    .locator('cg-board piece')
    .evaluateAll((pieces) => pieces.map((piece) => Reflect.get(piece, 'cgKey')));
}

export async function choosePegs(
  page: Page,
  digits: string,
  action: 'Seal code' | 'Guess',
): Promise<void> {
  await expect(button(page, action)).toBeVisible();
  for (const digit of digits) await button(page, new RegExp(`^${digit} [a-z]+$`)).click();
  await button(page, action).click();
}

export async function resign(page: Page): Promise<void> {
  await button(page, 'Resign').click();
  await button(page, 'Yes, resign').click();
}

export async function downloaded(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}
