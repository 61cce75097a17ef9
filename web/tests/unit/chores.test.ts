import { expect, test } from 'vitest';
import type { Entry, Hex, MatchInfo, Outcome, Status, Timing, Venue } from '../../src/chain/types';
import { nextChore } from '../../src/chores/next';
import type { Situation } from '../../src/chores/situation';
import { tossCommitment } from '../../src/commitments/commit';
import { noSecrets, type Secrets } from '../../src/secrets/format';
import { GENESIS, matchWith } from './samples';

function choreIn(info: MatchInfo, secrets: Partial<Secrets>, rest: Partial<Situation> = {}) {
  return nextChore({
    seen: { at: { hash: GENESIS, number: 100 }, info, table: null },
    seat: 'Creator',
    secrets: { ...noSecrets(GENESIS, info.id, ''), ...secrets },
    finalized: 100,
    aim: null,
    transcript: null,
    silence: 0,
    ...rest,
  })?.name;
}

const toss = { secret: GENESIS, salt: GENESIS };

function revealing(timing: Partial<Timing>): MatchInfo {
  const hashes = { creator: tossCommitment({ id: 7, seat: 'Creator' }, toss), challenger: GENESIS };
  const value = { hashes, secrets: { creator: null, challenger: null } };
  return matchWith(
    {
      phase: {
        type: 'Toss',
        value: { stake: 1n, drawOffer: null, toss: { type: 'Revealing', value } },
      },
    },
    timing,
  );
}

test('a secret is revealed once its step is final, or half of the time is gone', () => {
  const after = (spent: number, finalized: number) => {
    const info = revealing({
      block: 100 + spent,
      timeLeft: { creator: 180 - spent, challenger: 180 },
    });
    return choreIn(info, { toss }, { finalized });
  };
  expect(after(0, 100)).toBe('games.revealToss');
  expect(after(89, 99)).toBeUndefined();
  expect(after(90, 99)).toBe('games.revealToss');
});

test('a secret that would not open its commitment is never sent', () => {
  expect(
    choreIn(revealing({}), { toss: { ...toss, salt: `0x${'00'.repeat(32)}` } }),
  ).toBeUndefined();
});

test('only the opponent’s timeout is claimed', () => {
  expect(choreIn(revealing({ timeLeft: { creator: null, challenger: 0 } }), {})).toBe(
    'games.claimTimeout',
  );
  expect(
    choreIn(revealing({ timeLeft: { creator: 0, challenger: null } }), { toss }),
  ).toBeUndefined();
});

interface OffChain {
  status: Status;
  silence?: number;
  submitted?: number;
  resultSignature?: Hex;
}

/** The creator holds three entries, of which the opponent has signed two. */
function offChainChore({ status, silence = 0, submitted, resultSignature }: OffChain) {
  const venue: Venue =
    submitted === undefined
      ? { type: 'Channel', value: null }
      : { type: 'Submitted', value: { entries: submitted, outcome: null } };
  const position = { type: 'Chess', value: { white: 'Creator', fen: '' } } as const;
  const play = { first: 'Creator', turn: 0, venue, position } as const;
  const info = matchWith(
    { phase: { type: 'Playing', value: { stake: 1n, play, drawOffer: null } } },
    { windowLeft: submitted === undefined ? null : 300 },
  );
  const judgement = {
    position,
    status,
    turn: 3,
    drawOffer: null,
    lastAuthor: null,
    legal: null,
    history: [],
  };
  const transcript = {
    bytes: GENESIS,
    entries: Array<Entry>(3).fill({ type: 'OfferDraw', value: null }),
    judgement,
  };
  const channel = {
    transcript: GENESIS,
    opponent_signed: { entries: 2, signature: GENESIS },
    opponent_result_signature: resultSignature ?? null,
  };
  return choreIn(info, { channel }, { transcript, silence });
}

const turnOf = (value: 'Creator' | 'Challenger'): Status => ({
  type: 'Turn',
  value: { type: 'By', value },
});
const wonBy = (value: 'Creator' | 'Challenger'): Status => {
  const outcome: Outcome = { verdict: { type: 'Win', value }, reason: 'Checkmate' };
  return { type: 'Over', value: outcome };
};

test('a silent opponent is taken to the chain after the clock’s window', () => {
  expect(offChainChore({ status: turnOf('Challenger'), silence: 59 })).toBeUndefined();
  expect(offChainChore({ status: turnOf('Challenger'), silence: 60 })).toBe(
    'games.submitTranscript',
  );
  expect(offChainChore({ status: turnOf('Creator'), silence: 600 })).toBeUndefined();
});

test('a submission is answered only if it is shorter than what the opponent signed', () => {
  expect(offChainChore({ status: turnOf('Challenger'), submitted: 1 })).toBe(
    'games.submitTranscript',
  );
  expect(offChainChore({ status: turnOf('Challenger'), submitted: 2 })).toBeUndefined();
});

test('the winner closes the channel at once, and the loser after a wait', () => {
  const signed = { resultSignature: GENESIS };
  expect(offChainChore({ status: wonBy('Creator'), ...signed })).toBe('games.closeChannel');
  expect(offChainChore({ status: wonBy('Challenger'), ...signed })).toBeUndefined();
  expect(offChainChore({ status: wonBy('Challenger'), ...signed, silence: 5 })).toBe(
    'games.closeChannel',
  );
});

test('an opponent who won’t sign the result is taken to the chain', () => {
  expect(offChainChore({ status: wonBy('Creator'), silence: 19 })).toBeUndefined();
  expect(offChainChore({ status: wonBy('Creator'), silence: 20 })).toBe('games.submitTranscript');
});
