import { expect, test } from 'vitest';
import type { MatchInfo, Timing, Venue } from '../../src/chain/types';
import { CLOCKS } from '../../src/ui/lobby/terms';
import { lookWords, paceTerms, paceWords } from '../../src/ui/words';
import { finished, matchWith, playing } from './samples';

const OFF_CHAIN = 'No clock off chain (on chain: 5 min + 3 s)';

const creator = { ...matchWith({}).creator, wantsChannel: true };
const asked = (change: Partial<MatchInfo> = {}, timing: Partial<Timing> = {}) =>
  matchWith({ clock: CLOCKS.blitz, creator, ...change }, timing);

test('an offer to play off chain says that no clock runs there, and what does apply', () => {
  expect(paceWords(asked())).toBe(OFF_CHAIN);
  expect(paceTerms(asked())).toMatch(/^None off chain.*after 5 min of silence.*5 min \+ 3 s$/);
  expect(paceTerms(matchWith({ clock: CLOCKS.blitz }))).toBe('5 min + 3 s');
});

test('the clock is shown plainly exactly when it runs', () => {
  const at = (venue: Venue, windowLeft: number | null = null) =>
    paceWords(asked({ phase: playing({ venue }) }, { windowLeft }));
  const submitted: Venue = { type: 'Submitted', value: { entries: 2, outcome: null } };
  expect(at({ type: 'Channel', value: null })).toBe(OFF_CHAIN);
  expect(at(submitted, 10)).toBe(OFF_CHAIN);
  expect(at(submitted)).toBe('5 min + 3 s');
  expect(at({ type: 'Chain', value: null })).toBe('5 min + 3 s');
});

test('a finished match has the clock of the place where it ended', () => {
  const venue: Venue = { type: 'Closed', value: { transcript: '0x' } };
  expect(paceWords(asked({ phase: finished({ venue }) }))).toBe(OFF_CHAIN);
  expect(paceWords(asked({ phase: finished() }))).toBe('5 min + 3 s');
});

test('nobody is told to go by a bank that is not running', () => {
  expect(lookWords(asked(), 303)).toMatch(/^once in every 5 min 3 s/);
  expect(lookWords(asked({ phase: playing() }), 303)).toBe('before your own clock runs out');
});
