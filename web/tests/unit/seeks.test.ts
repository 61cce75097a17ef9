import { describe, expect, test } from 'vitest';
import { KINDS } from '../../src/chain/games';
import type { Seek, SeekTerms } from '../../src/chain/seeks';
import type { Clock } from '../../src/chain/types';
import { unusual } from '../../src/match/standard';
import { dueFor, matchWithKey } from '../../src/seeks/fate';
import { awaitsArrival } from '../../src/seeks/presence';
import { firstInLine, rangeAround, reachOf, termsKey, wouldPair } from '../../src/seeks/terms';
import { CLOCKS } from '../../src/ui/lobby/terms';
import { allTiles } from '../../src/ui/seeks/tiles';
import { resultWords } from '../../src/ui/words';
import { matchWith, snapshotOf } from './samples';
import { vectorFile } from './vectors';

function seekWith(change: Partial<Seek>, clock: Clock = CLOCKS.blitz): Seek {
  const terms: SeekTerms = {
    game: { type: 'Chess', value: null },
    clock,
    stake: 0n,
    offChain: false,
  };
  const seek = { id: 1, player: 'Bob', playKey: null, rating: 1_500, ratings: null };
  return { ...seek, terms, blocksLeft: 300, ...change };
}

describe('the tiles', () => {
  const tiles = allTiles(0n);

  test('are standard, and no two are alike', () => {
    expect(tiles.flatMap(unusual)).toEqual([]);
    expect(new Set(tiles.map(termsKey)).size).toBe(tiles.length);
  });

  test.each(KINDS)('have the defaults of the command for %s', (kind) => {
    const cases: (SeekTerms & { name: string })[] = JSON.parse(vectorFile('terms')).cases;
    const defaults = cases
      .filter(({ name, game }) => name.endsWith('by default') && game.type === kind)
      .map((terms) => termsKey({ ...terms, stake: 0n, offChain: false }));
    expect(tiles.map(termsKey)).toContain(defaults[0]);
  });
});

describe('a range of ratings', () => {
  test('lies around the rating as the chain counts it, and gives its reach back', () => {
    const ranges = [1_500, 100, 3_400].map((rating) => rangeAround(rating, 200));
    expect(ranges).toEqual([
      { min: 1_300, max: 1_700 },
      { min: 400, max: 800 },
      { min: 2_800, max: 3_200 },
    ]);
    expect([...ranges, rangeAround(1_500, null)].map(reachOf)).toEqual([200, 200, 200, null]);
  });

  test('must suit both players, and includes its ends', () => {
    const picky = seekWith({ ratings: rangeAround(1_500, 200) });
    const ratings = [1_299, 1_300, 1_700, 1_701];
    expect(ratings.filter((rating) => wouldPair(picky, rating, null))).toEqual([1_300, 1_700]);
    expect(ratings.filter((rating) => wouldPair(seekWith({}), rating, 200))).toEqual([
      1_300, 1_700,
    ]);
    expect(wouldPair(picky, 1_700, 100)).toBe(false);
  });
});

describe('a standing seek', () => {
  const due = (clock: Clock, ...lefts: number[]) =>
    lefts.map((blocksLeft) => dueFor(seekWith({ blocksLeft }, clock), true));

  test('is renewed once half of its time has gone, on any clock', () => {
    expect(due(CLOCKS.untimed, 300, 151, 150, 1)).toEqual([null, null, 'Renew', 'Renew']);
    expect(due(CLOCKS.daily, 43_201, 43_200)).toEqual([null, 'Renew']);
  });

  test('is withdrawn if it is unwanted or has lapsed', () => {
    expect(dueFor(seekWith({}), false)).toBe('Withdraw');
    expect(due(CLOCKS.blitz, 0)).toEqual(['Withdraw']);
  });
});

test('an opponent who names the user’s key as theirs does not pass their match off as the seek’s', () => {
  const player = (account: string, playKey: string | null) => ({
    account,
    playKey,
    deposit: 0n,
    wantsChannel: false,
  });
  const decoy = matchWith({ id: 9, creator: player('Eve', 'key'), challenger: player('Me', null) });
  const real = matchWith({ id: 8, creator: player('Bob', null), challenger: player('Me', 'key') });
  expect(matchWithKey('key', 'Me', [decoy, real])?.id).toBe(8);
});

test('the toss waits only for a player who may stay away, unless they were here within two minutes', () => {
  const now = 1_000_000;
  const usual = snapshotOf(matchWith({}));
  const sought = { ...usual, mayStayAway: 'Creator' } as const;
  const times = [undefined, now - 120_000, now - 119_999, now, now + 1];
  const waits = times.map((hereAt) => awaitsArrival(sought, 'Creator', hereAt, now));
  expect(waits).toEqual([true, true, false, false, true]);
  expect(awaitsArrival(sought, 'Challenger', undefined, now)).toBe(false);
  expect(awaitsArrival(usual, 'Creator', undefined, now)).toBe(false);
});

test('only the longest-waiting seek on each set of terms is first in line', () => {
  const seeks = [seekWith({ id: 5 }), seekWith({ id: 4 }, CLOCKS.rapid), seekWith({ id: 3 })];
  expect(firstInLine(seeks).map(({ id }) => id)).toEqual([3, 4]);
});

test('a result names the creator who never came to the toss', () => {
  const reasonOf = (reason: string) => {
    const outcome = { verdict: { type: 'Refund', value: null }, reason } as const;
    return resultWords({ outcome, stake: 0n, play: null }, String).reason;
  };
  expect(reasonOf('Cancelled')).toBe('Creator never came to the toss.');
  expect(reasonOf('Abandoned')).toBe('Both players ran out of time.');
});
