import { cryptoWaitReady } from '@polkadot/util-crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Call, call, errand, inOrder } from '../../src/chain/calls';
import type { Legal } from '../../src/chain/games';
import type { Deadlines, Entry, Judgement, MatchInfo, Played, Seat } from '../../src/chain/types';
import { isEndingTrusted } from '../../src/chores/finality';
import { movesIn, remembering } from '../../src/chores/moves';
import { nextChore } from '../../src/chores/next';
import type { Situation } from '../../src/chores/situation';
import { needsPage } from '../../src/match/exposure';
import { consentTo, playOf } from '../../src/match/facts';
import { EMPTY_TRANSCRIPT } from '../../src/offchain/transcript';
import type { Secrets } from '../../src/secrets/format';
import { vectorFile } from './vectors';

/** docs/chores.md describes the file. */
interface Vector {
  seat: Seat;
  finalized: number;
  agreedStake: bigint | null;
  info: MatchInfo | null;
  missedAt: number | null;
  history: Played[];
  legal: Legal | null;
  deadlines: Deadlines | null;
  secrets: Secrets;
  moves: { after: Played[]; call: Call }[];
  offChain: ({ entries: Entry[] } & Pick<Judgement, 'status' | 'turn' | 'history'>) | null;
  silence: number;
}

interface Case {
  name: string;
  like?: string;
  set: Record<string, unknown>;
  due: Call | null;
  trusted?: boolean;
}

const { start, cases } = JSON.parse(vectorFile('chores'), (_, value: unknown) =>
  typeof value === 'string' && /^\d+$/.test(value) ? BigInt(value) : value,
) as { start: Vector; cases: Case[] };

function vectorNamed(wanted: string): Vector {
  const found = cases.find(({ name }) => name === wanted);
  if (!found) throw new Error(`There is no case “${wanted}”.`);
  const vector = found.like ? vectorNamed(found.like) : structuredClone(start);
  const changes = Object.entries(found.set).sort(([one], [next]) => one.length - next.length);
  for (const [pointer, value] of changes) {
    const path = pointer.split('/').slice(1);
    const field = path.pop() ?? '';
    const parent = path.reduce<object>((held, step) => Reflect.get(held, step), vector);
    Reflect.set(parent, field, structuredClone(value));
  }
  return vector;
}

function situationOf({ info, ...vector }: Vector): Situation {
  if (!info) throw new Error('The match is gone.');
  const { seat, secrets, history, legal, offChain, finalized, silence, agreedStake } = vector;
  const play = playOf(info);
  const drawOffer = info.phase.type === 'Playing' ? info.phase.value.drawOffer : null;
  const table = play && {
    ...play,
    status: info.status,
    drawOffer,
    history,
    legal: legal ? { [seat]: legal } : {},
  };
  const transcript = play &&
    offChain && {
      bytes: secrets.channel?.transcript ?? EMPTY_TRANSCRIPT,
      entries: offChain.entries,
      judgement: { ...offChain, position: play.position, drawOffer, lastAuthor: null, legal: null },
    };
  const at = { hash: secrets.genesis, number: info.timing.block };
  const moves = vector.moves.flatMap((move) => movesIn(move.call, move.after));
  const seen = { at, info, table, deadlines: vector.deadlines ?? undefined };
  const notes = { agreedStake, moves };
  return { seen, seat, secrets, notes, finalized, aim: null, transcript, silence };
}

beforeAll(cryptoWaitReady);

describe('the vectors that the Rust client follows too', () => {
  test.each(cases.map((each) => [each.name, each] as const))('%s', (name, { due, trusted }) => {
    const vector = vectorNamed(name);
    const { info, missedAt, finalized } = vector;
    expect(info && nextChore(situationOf(vector))).toEqual(due);
    expect(isEndingTrusted(info, missedAt ?? Infinity, finalized)).toBe(trusted ?? false);
    const topUp = call('balances.transferKeepAlive', 'key', 1n);
    if (due) expect(() => errand(inOrder([due, topUp]))).not.toThrow();
  });
});

test('a stake is paid unasked only on the terms that it was agreed on', () => {
  const now = situationOf(vectorNamed('paying: the agreed stake is paid'));
  const { info } = now.seen;
  const choreAfter = (change: Partial<MatchInfo>) =>
    nextChore({ ...now, notes: consentTo({ ...info, ...change }, 5n * 10n ** 12n) })?.name;
  expect(choreAfter({})).toBe('games.payStake');
  expect(choreAfter({ first: 'Challenger' })).toBeUndefined();
  expect(choreAfter({ clock: { type: 'PerMove', value: { limit: 61 } } })).toBeUndefined();
  const go = { type: 'Go', value: { size: 9, komi: 15, handicap: 0 } } as const;
  expect(choreAfter({ game: go })).toBeUndefined();
});

test('a shot that was chosen ahead goes out with the answer, and alone is remembered', () => {
  const name = 'battleship: an answer goes at once while finality is 5 blocks behind';
  const aim = { column: 2, row: 3 };
  const both = nextChore({ ...situationOf(vectorNamed(name)), aim });
  const shot = call('games.battleshipFire', 7, 3, aim);
  expect(both).toMatchObject({ calls: [{ name: 'games.battleshipAnswer' }, shot] });
  expect(both && movesIn(both, [])).toMatchObject([{ turn: 3, call: shot }]);
});

test.each([
  ['transcript: an old one is answered with the longest that the opponent signed', true],
  ['transcript: the latest is accepted at once', true],
  ['mastermind: a false feedback is disputed first, final or not', true],
  ['mastermind: and disputes a last lie', true],
  ['mastermind: after an honest round the next code is committed', false],
  ['mastermind: but not after the window', false],
  ['mastermind: the maker waits for the window', false],
])('with days in hand, a window needs the page only for an answer: %s', (name, needed) => {
  const { seen, seat } = situationOf(vectorNamed(name));
  const days = 3 * 86_400;
  seen.info.clock = { type: 'PerMove', value: { limit: days } };
  seen.info.timing.timeLeft = { creator: days, challenger: days };
  expect(needsPage(seen, seat)).toBe(needed);
});

test('the last eight moves are remembered, one for each turn', () => {
  const turns = [0, 2, 4, 6, 8, 10, 12, 14, 16, 14];
  const moves = turns.map((turn) => movesIn(call('games.goPass', 7, turn), [])).reduce(remembering);
  expect(moves.map(({ turn }) => turn)).toEqual([14, 16, 12, 10, 8, 6, 4, 2]);
});
