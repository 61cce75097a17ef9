import { randomAsU8a } from '@polkadot/util-crypto';
import { FleetTree, type Cell, type Placement } from '../commitments';
import { opponentOf, SEATS, type Match, type Seat } from '../match';
import type { Receipt } from '../receipt';

export interface Battle {
  options: { side: number; ships: number[] };
  placements: Record<Seat, Placement[]>;
  /** Fired in turn, from the creator's first. The last one sinks a fleet. */
  shots: Cell[];
}

/** Commits both fleets, fires and answers every shot, and returns the winner's reveal. */
export async function playBattleship(match: Match, battle: Battle): Promise<Receipt> {
  const treeOf = (seat: Seat): FleetTree => {
    const fleet = { ...battle.options, placements: battle.placements[seat], seed: randomAsU8a(32) };
    return new FleetTree({ match: match.id, seat }, fleet);
  };
  const trees = { creator: treeOf('creator'), challenger: treeOf('challenger') };
  // Both owe a commitment, so the two share one turn.
  const turn = match.turn++;
  await Promise.all(
    SEATS.map((seat) => match.call(seat, 'battleshipCommit', turn, trees[seat].root)),
  );

  let gunner: Seat = 'challenger';
  for (const cell of battle.shots) {
    gunner = opponentOf(gunner);
    const target = opponentOf(gunner);
    await match.act(gunner, 'battleshipFire', cell);
    const { ship, salt, proof } = trees[target].answer(cell);
    const content = ship === null ? 'Water' : { Ship: ship };
    await match.act(target, 'battleshipAnswer', cell, content, salt, proof);
  }
  const { seed, placements } = trees[gunner].fleet;
  return match.act(gunner, 'battleshipReveal', seed, placements);
}
