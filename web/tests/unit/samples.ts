import type { Hex, MatchInfo, Timing } from '../../src/chain/types';

export const GENESIS: Hex = `0x${'ab'.repeat(32)}`;

/** An open match of chess at block 100, with some fields changed. */
export function matchWith(change: Partial<MatchInfo>, timing: Partial<Timing> = {}): MatchInfo {
  const clock = { type: 'PerMove', value: { limit: 60 } } as const;
  const player = { account: '', playKey: null, deposit: 0n, wantsChannel: false };
  const timeLeft = { creator: null, challenger: null };
  return {
    id: 7,
    game: { type: 'Chess', value: null },
    clock,
    first: 'Creator',
    creator: player,
    challenger: player,
    phase: { type: 'Open', value: { opponent: { type: 'Anyone', value: null }, stake: 0n } },
    status: null,
    timing: {
      block: 100,
      since: 100,
      owed: null,
      clock,
      afkCheck: false,
      windowLeft: null,
      timeLeft,
      bank: null,
      ...timing,
    },
    ...change,
  };
}
