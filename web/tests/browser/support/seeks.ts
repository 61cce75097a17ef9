import { expect, type Locator, type Page } from '@playwright/test';
import { devAccount } from '../../../src/accounts/dev';
import { call } from '../../../src/chain/calls';
import type { Chain } from '../../../src/chain/connection';
import { MATCH_PAGE, matchesOf } from '../../../src/chain/queries';
import { type Seek, seeksOf, type SeekTerms } from '../../../src/chain/seeks';
import { parseChips } from '../../../src/support/amounts';
import { CLOCKS } from '../../../src/ui/lobby/terms';
import { sendAs } from './ledger';
import { button, region } from './steps';

export const BLITZ: SeekTerms = {
  game: { type: 'Chess', value: null },
  clock: CLOCKS.blitz,
  stake: parseChips('5'),
  offChain: false,
};

export function tile(page: Page, name: string, game = 'Chess'): Locator {
  return button(region(page, game), new RegExp(`^${name} `));
}

export function seekBar(page: Page): Locator {
  return region(page, 'Your seek');
}

export async function expectWaiting(page: Page): Promise<void> {
  await expect(seekBar(page)).toContainText('Waiting for an opponent');
}

/** Seeks `BLITZ` by its tile. */
export async function seekBlitz(page: Page): Promise<void> {
  await button(page, '5 CHIP').click();
  await tile(page, 'Blitz').click();
  await expectWaiting(page);
}

/** A dev account seeks by a call, as from a terminal. */
export async function seekAs(chain: Chain, name: string, terms = BLITZ): Promise<void> {
  await sendAs(chain, name, call('pairing.seek', terms, null, null));
}

export async function seeksBy(chain: Chain, name: string): Promise<Seek[]> {
  return seeksOf(chain, devAccount(name).address, await chain.readHead());
}

export async function playKeyOfSeek(chain: Chain, name: string): Promise<string> {
  const [seek] = await seeksBy(chain, name);
  if (!seek?.playKey) throw new Error(`${name} has no seek with a play key.`);
  return seek.playKey;
}

export async function liveIds(chain: Chain, name: string): Promise<number[]> {
  const at = await chain.readHead();
  const { items } = await matchesOf(chain, devAccount(name).address, 'Live', MATCH_PAGE, at);
  return items.map(({ id }) => id);
}
