import assert from 'node:assert/strict';
import { test } from 'node:test';
import { finalisedHash, sendUnread } from '../src/chain';
import { FOOLS_MATE, movesIn, playChess } from '../src/games/chess';
import { Match, STAKE } from '../src/match';
import { scratchFolder, startNode, type RunningNode } from '../src/node';
import { Player } from '../src/player';

test('kill -9 straight after a move is final loses nothing, and the match goes on', async (t) => {
  const basePath = scratchFolder();
  const start = async (): Promise<[RunningNode, Player, Player]> => {
    const node = await startNode(['--dev'], basePath);
    t.after(() => node.stop());
    return [node, new Player(node.api, 'Alice'), new Player(node.api, 'Bob')];
  };
  const [doomed, alice, bob] = await start();
  const match = await Match.start(alice, bob, { game: 'Chess' });
  await playChess(match, FOOLS_MATE, 2);
  const move = match.transaction('creator', 'chessMove', 2, 'G2', 'G4', null);
  const block = await sendUnread(doomed.api, await alice.sign(move));
  await doomed.stop('SIGKILL');

  const [{ api }, , challenger] = await start();
  assert.deepEqual(movesIn(await match.history(api)), FOOLS_MATE.slice(0, 3));
  const { number } = await api.rpc.chain.getHeader(block);
  assert.equal(await finalisedHash(api, number.toNumber()), block);

  const mate = await challenger.send(api.tx.games.chessMove(match.id, 3, 'D8', 'H4', null));
  assert.deepEqual(mate.event('games.MatchEnded').payouts, {
    creator: 0,
    challenger: Number(2n * STAKE),
  });
});
