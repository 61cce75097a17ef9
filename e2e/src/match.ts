import assert from 'node:assert/strict';
import { balanceOf, CHIP, json, type State } from './chain';
import type { Player, Transaction } from './player';
import type { Receipt } from './receipt';

export type Seat = 'creator' | 'challenger';
export type Players = Record<Seat, Player>;
export const SEATS: Seat[] = ['creator', 'challenger'];
export const STAKE = 25n * CHIP;
export const DEPOSIT = CHIP / 10n;

export function opponentOf(seat: Seat): Seat {
  return seat === 'creator' ? 'challenger' : 'creator';
}

export interface Terms {
  game: unknown;
  clock?: unknown;
  first?: 'Creator' | 'Challenger' | 'Toss';
}

/** The parts of the runtime API's `MatchInfo` that tests read. */
export interface MatchInfo {
  id: number;
  phase: Record<string, { play?: { turn: number; position: Record<string, unknown> } }>;
  timing: { timeLeft: Record<Seat, number | null>; windowLeft: number | null };
}

export interface Played {
  seat: 'Creator' | 'Challenger';
  report: Record<string, Record<string, unknown>>;
}

/** What a player would own had they paid no fee, and how much of it is on hold. */
interface Funds {
  beforeFees: bigint;
  reserved: bigint;
}

async function fundsOf(player: Player, state: State): Promise<Funds> {
  const fees = await player.feesPaid();
  const { free, reserved } = await balanceOf(state, player.address);
  return { beforeFees: free + reserved + fees, reserved };
}

/** Both players' funds before a match, against which its payout is checked. */
export async function openingFunds(players: Players): Promise<Record<Seat, Funds>> {
  return {
    creator: await fundsOf(players.creator, players.creator.api),
    challenger: await fundsOf(players.challenger, players.challenger.api),
  };
}

/** A match for `STAKE` a side. Its players take part in nothing else until it has been checked. */
export class Match {
  /** The turn that the next game action names. */
  turn = 0;

  constructor(
    readonly id: number,
    readonly players: Players,
    private readonly opening: Record<Seat, Funds>,
  ) {}

  /** Creates a match, and takes it to the point where both have paid. */
  static async start(creator: Player, challenger: Player, terms: Terms): Promise<Match> {
    const { game, clock = { PerMove: { limit: 900 } }, first = 'Creator' } = terms;
    const opening = await openingFunds({ creator, challenger });
    const created = await creator.send(
      creator.api.tx.games.createMatch(game, { Only: challenger.address }, STAKE, clock, first),
    );
    const { id } = created.event<{ id: number }>('games.MatchCreated');
    const { games, utility } = challenger.api.tx;
    await challenger.send(utility.batchAll([games.joinMatch(id, STAKE), games.payStake(id)]));

    const match = new Match(id, { creator, challenger }, opening);
    await match.assertStakesHeld(await match.call('creator', 'payStake'));
    return match;
  }

  /** The call `games.<name>(id, ...args)`, to be sent through `seat`'s node. */
  transaction(seat: Seat, name: string, ...args: unknown[]): Transaction {
    return this.players[seat].api.tx.games[name](this.id, ...args);
  }

  call(seat: Seat, name: string, ...args: unknown[]): Promise<Receipt> {
    return this.players[seat].send(this.transaction(seat, name, ...args));
  }

  /** The name of the error that a call gets, if it gets one. */
  async refusalOf(seat: Seat, name: string, ...args: unknown[]): Promise<string | undefined> {
    return (await this.players[seat].attempt(this.transaction(seat, name, ...args))).refusal;
  }

  /** Takes a game action in the current turn. */
  act(seat: Seat, name: string, ...args: unknown[]): Promise<Receipt> {
    return this.call(seat, name, this.turn++, ...args);
  }

  info(state: State = this.players.creator.api): Promise<MatchInfo> {
    return json(state.call.gamesApi.matchInfo(this.id));
  }

  history(state: State = this.players.creator.api): Promise<Played[]> {
    return json(state.call.gamesApi.history(this.id));
  }

  async assertStakesHeld(after: Receipt): Promise<void> {
    const state = await after.state();
    for (const seat of SEATS) {
      const { reserved } = await balanceOf(state, this.players[seat].address);
      assert.equal(reserved - this.opening[seat].reserved, STAKE + DEPOSIT, `the ${seat}'s hold`);
    }
  }

  /** Checks that `ending` moved exactly one stake to the winner, and left only deposits on hold. */
  async assertWon(ending: Receipt, winner: Seat, reason: string): Promise<void> {
    const loser = opponentOf(winner);
    assert.deepEqual(ending.event('games.MatchEnded'), {
      id: this.id,
      result: { won: { winner: this.players[winner].address, loser: this.players[loser].address } },
      reason,
      stake: Number(STAKE),
      payouts: { [winner]: Number(2n * STAKE), [loser]: 0 },
    });
    const state = await ending.state();
    for (const seat of SEATS) {
      const { beforeFees, reserved } = this.opening[seat];
      assert.deepEqual(await fundsOf(this.players[seat], state), {
        beforeFees: beforeFees + (seat === winner ? STAKE : -STAKE),
        reserved: reserved + DEPOSIT,
      });
    }
  }
}
