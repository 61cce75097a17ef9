// The secret of an invitation link, which the tab holds from when the link is opened until it is used.

import { signal } from '@preact/signals';

const KEY = 'parlour/v1/invitation';

export const heldInvitation = signal(sessionStorage.getItem(KEY));

export function holdInvitation(secret: string | null): void {
  if (secret === null) sessionStorage.removeItem(KEY);
  else sessionStorage.setItem(KEY, secret);
  heldInvitation.value = secret;
}

/** Moves a secret out of the address bar and the tab's history, if one is there. */
export function takeInvitationFromAddress(): void {
  // A chat app may run the link into the punctuation after it.
  const [, secret] = /^#\/?invite\/(\w{0,64})/i.exec(location.hash) ?? [];
  if (secret === undefined) return;
  history.replaceState(null, '', '#/invite');
  holdInvitation(secret.toLowerCase());
}
