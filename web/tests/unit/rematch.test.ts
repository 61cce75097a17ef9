import { expect, test } from 'vitest';
import type { MatchInfo, Phase, Seat } from '../../src/chain/types';
import { isTheirRematch, rematchTerms } from '../../src/match/rematch';
import { finished, matchWith } from './samples';

const player = (account: string) => ({ ...matchWith({}).creator, account });
const [ann, ben] = [player('ann'), player('ben')];
const ended = matchWith({ creator: ann, challenger: ben, phase: finished({}, undefined, 5n) });

const invitation = (invitee: string, stake: bigint): Phase => ({
  type: 'Open',
  value: { opponent: { type: 'Only', value: invitee }, stake },
});

/** Ann started, so Ben offers to. */
const bens = matchWith({ id: 8, creator: ben, challenger: null, phase: invitation('ann', 5n) });

test('both players’ rematches give the start to the same player', () => {
  const starters = (info: MatchInfo) =>
    (['Creator', 'Challenger'] as Seat[]).map((seat) => rematchTerms(info, seat).first);
  expect(starters(ended)).toEqual(['Challenger', 'Creator']);
  expect(starters({ ...ended, phase: finished(null) })).toEqual(['Toss', 'Toss']);
});

test('the opponent’s offer of the very same terms is the rematch', () => {
  expect(isTheirRematch(bens, ended, 'Creator')).toBe(true);
  expect(isTheirRematch(bens, ended, 'Challenger')).toBe(false);
});

test.each<[string, Partial<MatchInfo>]>([
  ['another stake', { phase: invitation('ann', 6n) }],
  ['another clock', { clock: { type: 'PerMove', value: { limit: 5 } } }],
  ['another game', { game: { type: 'Go', value: { size: 9, komi: 15, handicap: 0 } } }],
  ['another starter', { first: 'Challenger' }],
  ['off-chain play', { creator: { ...ben, wantsChannel: true } }],
  ['another creator', { creator: player('cat') }],
  ['another invitee', { phase: invitation('cat', 5n) }],
  ['an earlier number', { id: 6 }],
])('an offer with %s is never taken up unseen', (_, change) => {
  expect(isTheirRematch({ ...bens, ...change }, ended, 'Creator')).toBe(false);
});
