import { expect, type Page } from '@playwright/test';
import type { Chain } from '../../../src/chain/connection';
import { playOf } from '../../../src/match/facts';
import { sleep } from '../../../src/support/tasks';
import { Author } from './author';
import { infoOf } from './ledger';
import { button, enterMove, STAKED, startMatch, status } from './steps';

/** How far finality trails on a real chain. */
const FINALITY_LAG = 3;

/**
 * Plays some turns of Battleship, and gives the blocks from each shot to the opponent's turn to fire.
 * A block is made only for a transaction, so a page that waits for an idle block fails.
 */
export async function blocksOfTurns(chain: Chain, alice: Page, bob: Page): Promise<number[]> {
  const author = new Author(chain);
  await author.during(async () => {
    const id = await startMatch(alice, bob, 'Battleship', STAKED);
    await Promise.all([alice, bob].map((page) => button(page, 'Seal fleet').click()));
    await expect.poll(async () => playOf(await infoOf(chain, id))?.turn).toBe(1);
    await expect(status(bob)).toHaveText(/^Waiting for/);
  });
  const counts = [];
  for (const [turn, cell] of ['A1', 'A1', 'B2', 'B2', 'C3', 'C3'].entries()) {
    const [shooter, target] = turn % 2 === 0 ? [alice, bob] : [bob, alice];
    const start = (await chain.readHead()).number;
    await enterMove(shooter, cell);
    const sealWhatWaits = async () => {
      if ((await author.pool()).length > 0) await sealAhead(chain, author);
      return status(target).textContent();
    };
    await expect.poll(sealWhatWaits, { intervals: [50] }).toBe('Your turn');
    counts.push((await chain.readHead()).number - start);
  }
  return counts;
}

async function sealAhead(chain: Chain, author: Author): Promise<void> {
  const waiting = (await author.pool()).map((transaction) => transaction.toHex());
  await author.seal(false);
  const final = (await chain.readHead()).number - FINALITY_LAG;
  if (final > chain.finalized.peek())
    await chain.rpc('engine_finalizeBlock', await chain.hashOf(final));
  // The pool lists a transaction for a moment after a block has taken it.
  while ((await author.pool()).some((held) => waiting.includes(held.toHex()))) await sleep(10);
}
