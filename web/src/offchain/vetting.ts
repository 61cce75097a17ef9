import type { Entry, Seat } from '../chain/types';
import type { SavedChannel } from '../secrets/format';
import { startsWith } from '../secrets/merge';
import type { Message } from './relay';
import type { Transcript } from './transcript';

/** Says whose the last of these entries is, and throws if the rules refuse any. */
export type AuthorOfLast = (entries: Entry[]) => Promise<Seat | null>;

/** What `seat` may store of an authentic transcript message, whose payload holds `entries`. */
export async function vet(
  seat: Seat,
  held: Pick<Transcript, 'bytes' | 'entries'>,
  message: Message,
  entries: Entry[],
  authorOfLast: AuthorOfLast,
): Promise<SavedChannel | null> {
  const agrees = startsWith(message.payload, held.bytes) || startsWith(held.bytes, message.payload);
  if (!agrees || (await authorOfLast(entries)) !== message.seat) return null;
  const stored = {
    transcript: message.payload,
    opponent_signed: null,
    opponent_result_signature: null,
  };
  // One's own signature vouches for all before it: the moves were made with this key elsewhere.
  if (message.seat === seat) return stored;
  for (let length = held.entries.length + 1; length < entries.length; length++) {
    if ((await authorOfLast(entries.slice(0, length))) === seat) return null;
  }
  return { ...stored, opponent_signed: { entries: entries.length, signature: message.signature } };
}
