import { expect, type Page } from '@playwright/test';
import { atomically, type Call, call } from '../../../src/chain/calls';
import type { Chain } from '../../../src/chain/connection';
import { nextMatchId } from '../../../src/chain/queries';
import type { Terms } from '../../../src/match/lobby';
import { parseChips } from '../../../src/support/amounts';
import { sendAs } from './ledger';
import { button, myTurn, status } from './steps';

const CHESS: Omit<Terms, 'offChain'> = {
  game: { type: 'Chess', value: null },
  opponent: { type: 'Unlisted', value: null },
  stake: parseChips('5'),
  clock: { type: 'PerMove', value: { limit: 3_600 } },
  first: 'Challenger',
};

/** Bob in one match, played by calls alone, which costs far less than a second browser. */
export class Rival {
  private constructor(
    private readonly chain: Chain,
    readonly id: number,
  ) {}

  /** By default chess for 5 CHIP, in which whoever joins starts. */
  static async create(chain: Chain, terms: Partial<Terms> = {}): Promise<Rival> {
    const { game, opponent, stake, clock, first } = { ...CHESS, ...terms };
    const rival = new Rival(chain, await nextMatchId(chain, await chain.readHead()));
    await rival.send(call('games.createMatch', game, opponent, stake, clock, first));
    return rival;
  }

  /** Joins a match for 5 CHIP, and pays. */
  static async join(chain: Chain, id: number): Promise<Rival> {
    const rival = new Rival(chain, id);
    const calls = [call('games.joinMatch', id, CHESS.stake), call('games.payStake', id)];
    await rival.send(atomically(calls));
    return rival;
  }

  get link(): string {
    return `#/match/${this.id}`;
  }

  /** Makes a call of the games pallet whose first argument is the match. */
  does(method: string, ...args: unknown[]): Promise<void> {
    return this.send(call(`games.${method}`, this.id, ...args));
  }

  private async send(what: Call): Promise<void> {
    await sendAs(this.chain, 'Bob', what);
  }
}

/** Has Bob create a match, and the page join it. Resolves once it is the page's turn. */
export async function takeSeat(chain: Chain, page: Page, terms?: Partial<Terms>): Promise<Rival> {
  const bob = await Rival.create(chain, terms);
  await page.goto(bob.link);
  await button(page, /^Join and/).click();
  await expect(status(page)).toHaveText('Waiting for Bob to pay…');
  await bob.does('payStake');
  await myTurn(page);
  return bob;
}
