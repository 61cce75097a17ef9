// The saved secrets that open what is on chain. A wrong opening forfeits, so each is checked here.

import type { Battleship, Mastermind } from '../chain/games';
import type { MatchInfo, Seat } from '../chain/types';
import { type Binding, codeCommitment, tossCommitment } from '../commitments/commit';
import { Fleet } from '../commitments/fleet';
import { fits } from '../commitments/layout';
import { of, playOf } from '../match/facts';
import { placementOf, type SavedCode, type Secrets } from './format';

export function savedCode(secrets: Secrets | null, round: number): SavedCode | null {
  return secrets?.mastermind.find((code) => code.round === round) ?? null;
}

export function codeOpening(
  binding: Binding,
  secrets: Secrets | null,
  view: Mastermind['view'],
): SavedCode | null {
  const code = savedCode(secrets, view.round);
  return code && codeCommitment(binding, code) === view.commitment ? code : null;
}

/** The saved fleet, if it is legal and no other has been committed. */
export function fleetOpening(
  binding: Binding,
  secrets: Secrets | null,
  view: Battleship['view'],
): Fleet | null {
  if (!secrets?.battleship) return null;
  const { options, seas } = view;
  const placements = secrets.battleship.placements.map(placementOf);
  if (placements.length !== options.ships.length || !fits(options, placements)) return null;
  const fleet = new Fleet(binding, options, secrets.battleship.seed, placements);
  return (of(seas, binding.seat).root ?? fleet.root) === fleet.root ? fleet : null;
}

/** The secret behind a standing commitment of `seat`'s that `secrets` can't open, if any. */
export function missingSecret(
  info: MatchInfo,
  seat: Seat,
  secrets: Secrets | null,
): 'toss' | 'code' | 'fleet' | null {
  const binding = { id: info.id, seat };
  if (info.phase.type === 'Toss') {
    const { toss } = info.phase.value;
    const sent = of(toss.type === 'Committing' ? toss.value : toss.value.hashes, seat);
    return sent && !(secrets?.toss && tossCommitment(binding, secrets.toss) === sent)
      ? 'toss'
      : null;
  }
  const position = info.phase.type === 'Playing' ? playOf(info)?.position : null;
  if (position?.type === 'Mastermind') {
    const { maker, commitment, code } = position.value;
    if (maker === seat && commitment && !code && !codeOpening(binding, secrets, position.value))
      return 'code';
  }
  if (position?.type === 'Battleship') {
    if (of(position.value.seas, seat).root && !fleetOpening(binding, secrets, position.value))
      return 'fleet';
  }
  return null;
}
