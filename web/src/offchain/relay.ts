// The node's relay. It carries messages, and is trusted with nothing.

import type { LocalAccount } from '../accounts/account';
import type { Chain } from '../chain/connection';
import { type Hex, type MatchInfo, type Seat, SEATS } from '../chain/types';
import { playerAt } from '../match/facts';
import { isSignedBy, type MessageKind, signedBytes } from './signing';

/** The chain takes no transcript longer than 16 KiB. */
const PAYLOAD = /^0x([0-9a-f]{2}){1,16384}$/;
const SIGNATURE = /^0x([0-9a-f]{2}){65,66}$/;

export interface Message {
  seat: Seat;
  kind: MessageKind;
  payload: Hex;
  signature: Hex;
}

export async function publish(
  chain: Chain,
  id: number,
  key: LocalAccount,
  { seat, kind, payload }: Omit<Message, 'signature'>,
): Promise<void> {
  const signature = key.signMessage(signedBytes(kind, chain.genesis, id, payload));
  await chain.rpc('relay_send', {
    version: 1,
    match: id,
    seat: seat.toLowerCase(),
    kind,
    payload,
    signature,
  });
}

/** Passes on all that the node holds for a match and all that comes, until the result is called. */
export function listen(
  chain: Chain,
  id: number,
  receive: (raw: unknown) => void,
  onFailure: () => void,
): () => void {
  return chain.subscribe(['relay_subscribe', 'relay_unsubscribe'], [id], receive, onFailure);
}

/** The message, if it is well formed and signed by the player whom it names, for this match. */
export function authentic(raw: unknown, genesis: Hex, info: MatchInfo): Message | null {
  const { version, seat: name, kind, payload, signature } = (raw ?? {}) as Record<string, unknown>;
  const seat = SEATS.find((seat) => seat.toLowerCase() === name);
  const player = seat && playerAt(info, seat);
  if (version !== 1 || !seat || !player || (kind !== 'transcript' && kind !== 'result'))
    return null;
  if (!isHexLike(payload, PAYLOAD) || !isHexLike(signature, SIGNATURE)) return null;
  const signed = isSignedBy(
    player.playKey ?? player.account,
    signedBytes(kind, genesis, info.id, payload),
    signature,
  );
  return signed ? { seat, kind, payload, signature } : null;
}

function isHexLike(value: unknown, pattern: RegExp): value is Hex {
  return typeof value === 'string' && pattern.test(value);
}
