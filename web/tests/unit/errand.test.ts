import { expect, test } from 'vitest';
import { atomically, type Call, call, errand, inOrder } from '../../src/chain/calls';

const game = call('games.payStake', 7);
const transcript = call('games.submitTranscript', 7, [], null);
const transfer = call('balances.transferKeepAlive', 'key', 1n);

test.each<[string, Call]>([
  ['one call', game],
  ['four game calls and a transfer', atomically([game, game, game, game, transfer])],
  ['a transcript and a transfer', atomically([transcript, transfer])],
])('an errand may be %s', (_, what) => {
  expect(errand(what)).toBe(what);
});

test.each<[string, Call]>([
  ['five game calls', atomically([game, game, game, game, game])],
  ['five game calls in nested batches', inOrder([game, game, atomically([game, game, game])])],
  ['two transfers', atomically([game, transfer, transfer])],
  ['a transcript and a game call', atomically([transcript, game])],
  ['a call of another pallet', atomically([game, call('system.remark', '0x')])],
])('an errand may not be %s', (_, what) => {
  expect(() => errand(what)).toThrow('no room for this transaction');
});
