import { describe, expect, test } from 'vitest';
import { Bidding } from '../../src/chain/tips';
import type { MatchInfo, Phase, Seat, Timing } from '../../src/chain/types';
import { needsPage } from '../../src/match/exposure';
import { chipDigits, parseChips } from '../../src/support/amounts';
import { range } from '../../src/support/random';
import { GENESIS, matchWith } from './samples';

function tossFor(stake: string): Phase {
  const toss = { type: 'Committing', value: { creator: null, challenger: null } } as const;
  return { type: 'Toss', value: { stake: parseChips(stake), toss, drawOffer: null } };
}

function paidBy(paid: Seat | null): Phase {
  return { type: 'Paying', value: { stake: parseChips('100'), paid } };
}

describe('tips', () => {
  const biddingFor = (phase: Phase, left: number | null = null) =>
    Bidding.of(matchWith({ phase }, { timeLeft: { creator: left, challenger: 1 } }), 'Creator');

  /** After how many missed blocks a transaction that was sent at block 100 bids, and its tips. */
  function bids(bidding: Bidding, prompts = false): string[] {
    return range(20).flatMap((missed) =>
      (bidding.isLate(100, 100 + missed) || bidding.isOverdue(missed)) &&
      bidding.raise({ prompts }, 100 + missed)
        ? `${missed}: ${chipDigits(bidding.tip)}`
        : [],
    );
  }

  test('rise tenfold to a hundredth of the stake, and stop', () => {
    expect(bids(biddingFor(tossFor('100')))).toEqual(['2: 0.001', '3: 0.01', '4: 0.1', '5: 1']);
  });

  test('reach 0.001 CHIP in a friendly game, and for a stake that this seat has yet to pay', () => {
    for (const phase of [tossFor('0'), paidBy(null), paidBy('Challenger')])
      expect(bids(biddingFor(phase)).at(-1)).toBe('5: 0.001');
  });

  test('follow the stake as soon as this seat has paid it', () => {
    expect(bids(biddingFor(paidBy('Creator'))).at(-1)).toBe('5: 1');
  });

  test('are taken over where the signer fell short, or by a wallet at the cap', () => {
    const takenOver = (prompts: boolean, tip: string) =>
      chipDigits(biddingFor(tossFor('100')).takenOver({ prompts }, parseChips(tip)).tip);
    expect([takenOver(false, '0.01'), takenOver(true, '0.01')]).toEqual(['0.01', '1']);
    expect([takenOver(false, '0'), takenOver(true, '0')]).toEqual(['0', '0']);
  });

  test('that fall short call the backer of a transaction that waits behind', () => {
    const [earlier, later] = [Bidding.least(), biddingFor(tossFor('100'))];
    const heard: string[] = [];
    later.backWith((tip) => heard.push(chipDigits(tip)));
    earlier.makeWayFor(later);
    earlier.raise({ prompts: false }, 100);
    earlier.fallShort();
    expect(heard).toEqual(['0.001']);
  });

  test('reach the cap while there is still a block to land in', () => {
    const near = [5, 3, 2].map((left) => bids(biddingFor(tossFor('100'), left)));
    expect(near).toEqual([['2: 0.001', '3: 1'], ['1: 1'], ['1: 1']]);
  });

  test('are hurried by a deadline only to the cap of its own match, whichever waits behind', () => {
    const pair = () => [biddingFor(tossFor('1'), 2), biddingFor(tossFor('100'))] as const;
    const [[cheapFirst, dearSecond], [cheapSecond, dearFirst]] = [pair(), pair()];
    cheapFirst.makeWayFor(dearSecond);
    dearFirst.makeWayFor(cheapSecond);
    for (const bidding of [cheapFirst, dearFirst])
      expect(bids(bidding)).toEqual(['1: 0.01', '2: 0.1', '3: 1']);
  });

  test('that have met a deadline rise no further until another block is missed', () => {
    const dear = biddingFor(tossFor('100'));
    dear.makeWayFor(biddingFor(tossFor('1'), 2));
    expect(dear.isLate(100, 101)).toBe(true);
    dear.raise({ prompts: false }, 101);
    expect(dear.isLate(100, 101)).toBe(false);
  });

  test('cost a wallet one more prompt', () => {
    expect(bids(biddingFor(tossFor('100')), true)).toEqual(['2: 1']);
  });
});

describe('the page is needed', () => {
  const DAY = { type: 'PerMove', value: { limit: 86_400 } } as const;
  const both = <T>(value: T) => ({ creator: value, challenger: value });
  const deadlines = {
    allowance: both(60),
    reveal: both(180),
    transcript: 300,
    payment: 300,
    paymentLeft: null,
    mayAccept: both(false),
  };

  function needed(change: Partial<MatchInfo>, timing: Partial<Timing> = {}, upgraded = true) {
    const seen = {
      at: { hash: GENESIS, number: 100 },
      info: matchWith(change, timing),
      table: null,
    };
    return needsPage(upgraded ? { ...seen, deadlines } : seen, 'Creator');
  }

  test('for a stake in play or a payment, but not for an open or friendly match', () => {
    expect([tossFor('5'), paidBy('Creator')].map((phase) => needed({ phase }))).toEqual([
      true,
      true,
    ]);
    expect([needed({}), needed({ phase: tossFor('0') })]).toEqual([false, false]);
  });

  test('on a long clock only for a chore, near the deadline or before the upgrade', () => {
    const slow = { phase: tossFor('5'), clock: DAY };
    expect(needed(slow)).toBe(false);
    expect(needed(slow, { owed: { type: 'ByBoth', value: null } })).toBe(true);
    expect(needed(slow, { timeLeft: both(600) })).toBe(true);
    expect(needed(slow, {}, false)).toBe(true);
  });
});
