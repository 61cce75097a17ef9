// What the chain says, whatever the pages claim.

import { expect, type Page } from '@playwright/test';
import type { EventRecord } from '@polkadot/types/interfaces';
import { devAccount } from '../../../src/accounts/dev';
import type { Call } from '../../../src/chain/calls';
import type { Chain } from '../../../src/chain/connection';
import { balanceOf, matchInfo } from '../../../src/chain/queries';
import { submit } from '../../../src/chain/transactions';
import type { MatchInfo } from '../../../src/chain/types';
import { chipDigits } from '../../../src/support/amounts';
import { region } from './steps';

export async function infoOf(chain: Chain, id: number): Promise<MatchInfo> {
  await chain.readHead();
  const info = await matchInfo(chain, id);
  if (!info) throw new Error(`There is no match ${id}.`);
  return info;
}

export async function sendAs(chain: Chain, name: string, what: Call): Promise<EventRecord[]> {
  return submit(chain, devAccount(name), what, await chain.readHead());
}

/** All that an account owns, in CHIP. */
export async function wealth(chain: Chain, address: string): Promise<number> {
  await chain.readHead();
  const { free, reserved } = await balanceOf(chain, address);
  return Number(chipDigits(free + reserved));
}

/** Notes two dev accounts' wealth, and returns a check that the first has since won 5 CHIP of the second's. */
export async function expectingPayout(
  chain: Chain,
  winner: string,
  loser: string,
): Promise<(page: Page, id: number, reason: string) => Promise<void>> {
  const [won, lost] = [devAccount(winner).address, devAccount(loser).address];
  const [winnerHad, loserHad] = await Promise.all([wealth(chain, won), wealth(chain, lost)]);
  return async (page, id, reason) => {
    await expect(region(page, 'Result')).toContainText('You received 10 CHIP');
    await expect(region(page, 'Result')).toContainText(reason);
    const { creator, challenger } = await infoOf(chain, id);
    const key = (creator.account === won ? creator : challenger)?.playKey ?? won;
    await expect.poll(() => wealth(chain, key), 'the play key is emptied').toBe(0);
    expect((await wealth(chain, won)) - winnerHad).toBeCloseTo(5, 0);
    expect(loserHad - (await wealth(chain, lost))).toBeGreaterThan(5);
  };
}

export async function passBlocks(chain: Chain, count: number): Promise<void> {
  for (let block = 0; block < count; block++) await chain.rpc('engine_createBlock', true, true);
}
