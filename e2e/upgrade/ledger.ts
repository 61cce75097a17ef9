import type { Vec } from '@polkadot/types';
import type { EventRecord } from '@polkadot/types/interfaces';
import assert from 'node:assert/strict';
import { balanceOf, bestNumber, CHIP, type Api } from '../src/chain';
import { DEPOSIT, SEATS, STAKE } from '../src/match';
import type { Table } from './table';

/** What each player starts with. */
export const FUNDS = 1_000n * CHIP;

/** What every account has burned, and which play keys it has named, from the chain's events. */
export class Ledger {
  /** The matches in which a payment went back to its payer. */
  readonly lapsed = new Set<number>();
  private readonly burned = new Map<string, bigint>();
  private readonly playKeys = new Map<string, Set<string>>();

  private constructor(private readonly api: Api) {}

  static async read(api: Api): Promise<Ledger> {
    const ledger = new Ledger(api);
    for (let number = await bestNumber(api); number > 0; number--) {
      const state = await api.at(await api.rpc.chain.getBlockHash(number));
      for (const { event } of await state.query.system.events<Vec<EventRecord>>()) {
        ledger.note(`${event.section}.${event.method}`, event.data.map(String));
      }
    }
    return ledger;
  }

  /** Checks that one stake changed hands, that only deposits are held, and that nothing else left. */
  async assertPaid(table: Table): Promise<void> {
    const winner = await table.seatOf(table.ending.winner);
    for (const seat of SEATS) {
      const { address } = table.players[seat];
      const keys = [...(this.playKeys.get(address) ?? [])];
      const burned = [address, ...keys].reduce((sum, it) => sum + (this.burned.get(it) ?? 0n), 0n);
      const free = FUNDS + (seat === winner ? STAKE : -STAKE) - burned - DEPOSIT;
      const whose = `the ${seat} in ${table.name}`;
      assert.deepEqual(await balanceOf(this.api, address), { free, reserved: DEPOSIT }, whose);
    }
  }

  private note(name: string, fields: string[]): void {
    if (name === 'transactionPayment.TransactionFeePaid' || name === 'balances.DustLost') {
      const [who, amount] = fields;
      this.burned.set(who, (this.burned.get(who) ?? 0n) + BigInt(amount));
    } else if (name === 'games.PlayKeySet') {
      const [, player, key] = fields;
      this.playKeys.set(player, (this.playKeys.get(player) ?? new Set<string>()).add(key));
    } else if (name === 'games.PaymentLapsed') {
      this.lapsed.add(Number(fields[0]));
    }
  }
}
