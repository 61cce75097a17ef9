// What a player takes on trust.

import type { JSX } from 'preact';
import { currentSession } from '../state';

/** On a dev chain that is no club, every key is public anyway. */
function OrganiserCaution(): JSX.Element | null {
  const { club, isDev, api } = currentSession().chain;
  if (!club && (isDev || !api.query.sudo)) return null;
  return (
    <p class="aside">
      <b>Whoever holds the organiser’s key can take any balance</b>, yours included, and change the
      rules. Play only if you trust them.
    </p>
  );
}

export function PlainHttpCaution(): JSX.Element | null {
  if (isSecureContext) return null;
  return (
    <p class="aside">
      <b>This page came over plain HTTP.</b> Others on this network can read invitations, or alter
      the page and take your account. Keep here only what you can afford to lose.
    </p>
  );
}

export function Cautions(): JSX.Element {
  return (
    <div class="cautions">
      <OrganiserCaution />
      <PlainHttpCaution />
    </div>
  );
}
