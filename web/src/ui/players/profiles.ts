import { type Signal, signal } from '@preact/signals';
import { shortAddress } from '../../accounts/account';
import { devLabel } from '../../accounts/dev';
import { houseLevel } from '../../accounts/house';
import { nicknameOf, profile } from '../../chain/queries';
import type { Profile, Rating } from '../../chain/types';
import { ignore } from '../../support/tasks';
import { currentSession } from '../state';
import { LEVEL_WORDS } from '../words';

const FRESH_MS = 30_000;

const known = new Map<string, { profile: Signal<Profile | null>; read: number }>();

function entryFor(account: string) {
  const entry = known.get(account) ?? { profile: signal<Profile | null>(null), read: 0 };
  known.set(account, entry);
  return entry;
}

export function rereadProfile(account: string): void {
  const entry = entryFor(account);
  entry.read = Date.now();
  profile(currentSession().chain, account).then((fresh) => (entry.profile.value = fresh), ignore);
}

/** A component that calls this is drawn again when the profile arrives. */
export function profileOf(account: string): Profile | null {
  const entry = entryFor(account);
  if (Date.now() - entry.read > FRESH_MS) rereadProfile(account);
  return entry.profile.value;
}

export function labelFrom(account: string, player: Profile | null): string | null {
  const { chain } = currentSession();
  // No nickname has a space, so nobody can take one of these.
  const level = houseLevel(chain, account);
  if (level) return level === 3 ? 'House bot' : `${LEVEL_WORDS[level]} bot`;
  return (player && nicknameOf(player)) ?? (chain.isDev ? devLabel(account) : null);
}

/** For a sentence beside which the player's address is shown. */
export function nameOf(account: string): string {
  return labelFrom(account, profileOf(account)) ?? shortAddress(account);
}

export function ratingWords({ standing, provisional }: Rating): string {
  return `${standing.rating}${provisional ? '?' : ''}`;
}
