import assert from 'node:assert/strict';
import { test } from 'node:test';
import { passBlocks } from '../src/chain';
import { digestOf, openChannel, signResult, signTranscript } from '../src/channel';
import { movesIn, OPERA_GAME } from '../src/games/chess';
import { Match } from '../src/match';
import { INSTANT } from '../src/node';
import { devChain } from './dev-chain';

const { api, alice, bob } = await devChain(INSTANT);

async function offChainMatch(): Promise<Match> {
  // Shorter than the least window of a transcript.
  const clock = { PerMove: { limit: 60 } };
  const match = await Match.start(alice, bob, { game: 'Chess', clock });
  await openChannel(match);
  return match;
}

test("the loser's signature on the result closes a channel and pays at once", async () => {
  const match = await offChainMatch();
  const result = {
    outcome: { verdict: { Win: 'Creator' }, reason: 'Checkmate' },
    turns: OPERA_GAME.length,
    transcript: digestOf(signTranscript(match, 'creator', OPERA_GAME).value),
  };

  const own = signResult(match, 'creator', result).endorsement;
  assert.equal(await match.refusalOf('creator', 'closeChannel', result, own), 'games.BadSignature');
  const { endorsement } = signResult(match, 'challenger', result);
  const closed = await match.call('creator', 'closeChannel', result, endorsement);

  await match.assertWon(closed, 'creator', 'Checkmate');
});

test('a longer transcript replaces a stale one, and its winner mates on chain', async () => {
  const match = await offChainMatch();
  const stale = signTranscript(match, 'creator', OPERA_GAME.slice(0, 5));
  const latest = signTranscript(match, 'challenger', OPERA_GAME.slice(0, -1));

  await match.call('challenger', 'submitTranscript', stale.value, stale.endorsement);
  const answer = await match.call('creator', 'submitTranscript', latest.value, latest.endorsement);
  // The library renames a field that one of its own properties would hide.
  const expected = { id: match.id, player: alice.address, entries_: 32, window: 300 };
  assert.deepEqual(answer.event('games.TranscriptSubmitted'), expected);
  assert.equal(
    await match.refusalOf('challenger', 'submitTranscript', stale.value, stale.endorsement),
    'games.TranscriptNotLonger',
  );

  await passBlocks(api, 299);
  const mate = await match.call('creator', 'chessMove', 32, 'D1', 'D8', null);
  await match.assertWon(mate, 'creator', 'Checkmate');
  assert.deepEqual(movesIn(await match.history()), OPERA_GAME);
});
