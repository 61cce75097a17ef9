import { compactAddLength } from '@polkadot/util';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, passBlocks, sendUnread } from '../src/chain';
import { FOOLS_MATE, playChess } from '../src/games/chess';
import { Match, STAKE } from '../src/match';
import { INSTANT } from '../src/node';
import { Player, type Transaction } from '../src/player';
import { devChain } from './dev-chain';

const { api, alice, bob } = await devChain(INSTANT);

const WINDOW = 5;
/** Room for the filler's signature, the block's header and its timestamp. */
const ENVELOPE_BYTES = 512;

/** Alice is to move, and Bob's other account fills every block for longer than her clock allows. */
async function matchAfterFullBlocks(): Promise<Match> {
  const clock = { PerMove: { limit: WINDOW } };
  const match = await Match.start(alice, bob, { game: 'Chess', clock });
  const { max } = api.consts.system.blockLength.toJSON() as { max: { normal: number } };
  const filler = new Player(api, 'Ferdie');
  const ballast = compactAddLength(new Uint8Array(max.normal - ENVELOPE_BYTES));
  const congested = (): Promise<number> => json(api.query.games.congestedBlocks());

  const before = await congested();
  for (let block = 0; block < WINDOW + 2; block++) {
    await sendUnread(api, await filler.sign(api.tx.system.remark(ballast)));
  }
  assert.equal((await congested()) - before, WINDOW + 2);
  return match;
}

test('filling blocks for longer than the window wins nothing while the opponent is present', async () => {
  const match = await matchAfterFullBlocks();

  assert.equal(await match.refusalOf('challenger', 'claimTimeout'), 'games.DeadlineNotPassed');
  await playChess(match, FOOLS_MATE, 1);
  await passBlocks(api, WINDOW);
  await match.assertWon(await match.call('creator', 'claimTimeout'), 'creator', 'Timeout');
});

test('after full blocks the whole window runs, and then a timeout can be claimed', async () => {
  const match = await matchAfterFullBlocks();

  await passBlocks(api, WINDOW - 1);
  assert.equal(await match.refusalOf('challenger', 'claimTimeout'), 'games.DeadlineNotPassed');
  await match.assertWon(await match.call('challenger', 'claimTimeout'), 'challenger', 'Timeout');
});

function offer(opponent: unknown): Transaction {
  return api.tx.games.createMatch('Chess', opponent, STAKE, { PerMove: { limit: 300 } }, 'Creator');
}

/** What Bob is charged for joining a match of Alice's by its id, and any match at random. */
async function joinWeights(): Promise<number[]> {
  await alice.send(offer('Anyone'));
  const { id } = (await alice.send(offer('Anyone'))).event('games.MatchCreated');
  const byId = await bob.send(api.tx.games.joinMatch(id, STAKE));
  const atRandom = await bob.send(api.tx.games.joinRandom('Chess', STAKE));
  return [byId.weight, atRandom.weight];
}

test('a flood of open matches and invitations makes no join heavier and locks nobody out', async () => {
  const inQuietLobby = await joinWeights();
  const cap = Number(api.consts.games.maxLiveMatches.toString());
  const flood = async (name: string, opponent: unknown): Promise<void> => {
    const flooder = new Player(api, name);
    await flooder.send(api.tx.utility.batchAll(Array(cap).fill(offer(opponent))));
    assert.equal((await flooder.attempt(offer(opponent))).refusal, 'games.TooManyMatches');
  };
  const listers = ['Charlie', 'Dave', 'Eve', 'Ferdie', 'House/chess', 'House/go'];
  for (const name of listers) await flood(name, 'Anyone');
  await flood('House/mastermind', { Only: alice.address });
  await flood('House/battleship', { Only: bob.address });
  assert.equal(await json(api.query.games.lobbySize('Chess')), listers.length * cap);

  assert.deepEqual(await joinWeights(), inQuietLobby);
  const match = await Match.start(alice, bob, { game: 'Chess' });
  await match.assertWon(await playChess(match, FOOLS_MATE), 'challenger', 'Checkmate');
});
