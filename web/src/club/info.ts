// What a club says of itself.

import { canonicalAddress } from '../accounts/account';
import { type Kind, KINDS } from '../chain/games';
import { Refusal, type Socket } from '../chain/socket';
import { parseChips } from '../support/amounts';

export interface Club {
  /** The organiser's own text. */
  name: string;
  /** The bots of each game, the weakest first. */
  house: Record<Kind, (string | null)[]>;
  /** The most that the strongest house bot plays for. */
  houseStake: bigint;
}

interface Answer {
  name: string;
  house: Record<string, string | undefined>;
  /** A club of version 0.1 has only the strongest bots. */
  house_levels?: Record<string, string[] | undefined>;
  house_stake: string;
}

/** Null for a plain node, which knows no such method. */
export async function readClub(socket: Socket): Promise<Club | null> {
  try {
    const { name, house, house_levels, house_stake } = await socket.send<Answer>('club_info', []);
    const levelsOf = (game: string) => house_levels?.[game] ?? ['', '', house[game] ?? ''];
    const bots = KINDS.map((kind) => [kind, levelsOf(kind.toLowerCase()).map(canonicalAddress)]);
    return { name, house: Object.fromEntries(bots), houseStake: parseChips(house_stake) };
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
