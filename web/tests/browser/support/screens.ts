// Checks of how a page is laid out.

import { expect, type Locator, type Page } from '@playwright/test';

const PHONE = { width: 360, height: 640 };
const BOARDS = 'cg-board, .shudan-goban, .decoding, .water';

/** On a small phone, the board, both players' clocks and all of `wanted` show without a scroll. */
export async function expectOnPhone(page: Page, ...wanted: Locator[]): Promise<void> {
  const before = page.viewportSize() ?? PHONE;
  await page.setViewportSize(PHONE);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator(BOARDS).first()).toBeVisible();
  const always = await page.locator(`${BOARDS}, .player-bar, .clock`).all();
  for (const part of [...wanted, ...always]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.setViewportSize(before);
}
