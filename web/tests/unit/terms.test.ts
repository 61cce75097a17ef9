import { cryptoWaitReady } from '@polkadot/util-crypto';
import { describe, expect, test } from 'vitest';
import { type Game, KINDS } from '../../src/chain/games';
import type { Clock, MatchInfo } from '../../src/chain/types';
import { FAVOURS, MASTERMIND, unusual } from '../../src/match/standard';
import { botTerms, CLOCKS, CUSTOM, FLEETS, GO } from '../../src/ui/lobby/terms';
import { unusualWords } from '../../src/ui/match/unusual';
import { optionWords, span } from '../../src/ui/words';
import { matchWith } from './samples';
import { vectorFile } from './vectors';

interface Case {
  name: string;
  game: Game;
  clock: Clock;
  unusual: string[];
}

const vectors: { favours: unknown; cases: Case[] } = JSON.parse(vectorFile('terms'));
const wordsFor = (terms: Partial<MatchInfo>) => unusualWords(matchWith(terms), (seat) => seat);

describe('standard terms', () => {
  test.each(vectors.cases)('$name', ({ game, clock, unusual: expected }) => {
    expect(unusual({ game, clock })).toEqual(expected);
    expect(new Set(wordsFor({ game, clock })).size).toBe(expected.length);
  });

  test('each unusual term favours whom the rules say', () => {
    expect(FAVOURS).toEqual(vectors.favours);
  });

  test('every default and preset of the app is standard', async () => {
    await cryptoWaitReady();
    const games: Game[] = [
      ...KINDS.map((kind) => botTerms(kind, 'bot').game),
      { type: 'Go', value: GO },
      { type: 'Mastermind', value: MASTERMIND },
      ...[...Object.values(FLEETS), CUSTOM.fleet].map((value): Game => ({
        type: 'Battleship',
        value,
      })),
    ];
    const clocks: Clock[] = [
      ...Object.values(CLOCKS),
      { type: 'PerMove', value: { limit: CUSTOM.seconds } },
      { type: 'OnRequest', value: { window: CUSTOM.seconds } },
      { type: 'Bank', value: { base: CUSTOM.seconds, increment: CUSTOM.increment } },
    ];
    expect(games.flatMap((game) => clocks.flatMap((clock) => unusual({ game, clock })))).toEqual(
      [],
    );
  });

  test('the words name the seat that gains, or the toss', () => {
    const game: Game = { type: 'Go', value: { size: 19, komi: 162, handicap: 2 } };
    const gainers = (first: MatchInfo['first']) =>
      wordsFor({ game, first }).map((sentence) => sentence.split(' favours ')[1]);
    expect(gainers('Creator')).toEqual(['Creator.', 'Challenger.']);
    expect(gainers('Challenger')).toEqual(['Challenger.', 'Creator.']);
    expect(gainers('Toss')).toEqual(['whoever wins the toss.', 'whoever loses the toss.']);
  });
});

describe('lengths', () => {
  test('are exact', () => {
    expect([0, 303, 3_600, 259_261].map(span)).toEqual([
      '0 s',
      '5 min 3 s',
      '1 h',
      '3 days 1 min 1 s',
    ]);
  });

  test('a dispute window follows the clock, except on a chain that has yet to be upgraded', () => {
    const game: Game = { type: 'Mastermind', value: MASTERMIND };
    const dispute = (clock: Clock, upgraded: boolean) =>
      optionWords(matchWith({ game, clock }), upgraded).split(', ').at(-1);
    expect(dispute(CLOCKS.daily, true)).toBe('1 day to dispute');
    expect(dispute(CLOCKS.blitz, true)).toBe('at least 5 min 3 s to dispute');
    expect(dispute(CLOCKS.daily, false)).toBe('1 min 30 s to dispute');
  });
});
