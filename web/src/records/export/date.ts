// The day of a match. The chain stores no date, but each block's header names its second.

import { hexToBn } from '@polkadot/util';
import type { Chain } from '../../chain/connection';
import type { MatchInfo } from '../../chain/types';

/** How a header's log of its Aura slot begins. Eight bytes follow, the lowest first. */
const SLOT_LOG = '0x066175726120';

type Header = { digest: { logs: string[] } } | null;

/** The day, in UTC, on which the match ended, or else of its latest step on chain. */
export async function dateOfMatch(
  chain: Chain,
  { phase, timing }: MatchInfo,
): Promise<string | null> {
  const hash = await chain.hashOf(phase.type === 'Finished' ? phase.value.ended : timing.since);
  return hash && dateOfHeader(await chain.rpc<Header>('chain_getHeader', hash));
}

/** A slot lasts a second, so its number is the Unix time. */
export function dateOfHeader(header: Header): string | null {
  const log = header?.digest.logs.find((each) => each.startsWith(SLOT_LOG));
  if (!log) return null;
  const seconds = hexToBn(`0x${log.slice(SLOT_LOG.length)}`, { isLe: true }).toNumber();
  return new Date(seconds * 1_000).toISOString().slice(0, 10);
}
