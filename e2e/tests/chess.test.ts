// These run on plain `--dev`: Aura makes the blocks in real time, and GRANDPA finalises them.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { CHIP, finalisedHash } from '../src/chain';
import { movesIn, OPERA_GAME, playChess } from '../src/games/chess';
import { Match, openingFunds, STAKE } from '../src/match';
import { Player } from '../src/player';
import { until } from '../src/wait';
import { devChain } from './dev-chain';

const { api, alice, bob } = await devChain();

describe('on a chain with real consensus', { concurrency: true }, () => {
  test("the winner of Morphy's Opera game is paid the negotiated stake", async (t) => {
    const { games } = api.tx;
    const players = { creator: alice, challenger: bob };
    const opening = await openingFunds(players);
    // A lone validator makes no forks.
    alice.waitsFor = bob.waitsFor = 'included';

    const stake = 40n * CHIP;
    const created = await alice.send(
      games.createMatch('Chess', 'Anyone', stake, { PerMove: { limit: 300 } }, 'Creator'),
    );
    const { id } = created.event<{ id: number }>('games.MatchCreated');
    const match = new Match(id, players, opening);
    await bob.send(games.joinMatch(id, 10n * CHIP));
    await alice.send(games.proposeStake(id, STAKE));
    const agreed = await bob.send(games.proposeStake(id, STAKE));
    assert.equal(agreed.event('games.StakeAgreed').stake, Number(STAKE));
    await alice.send(games.payStake(id));
    await match.assertStakesHeld(await bob.send(games.payStake(id)));

    const { fee } = await alice.send(games.chessMove(id, 0, 'E2', 'E4', null));
    t.diagnostic(`1. e4 cost ${Number(fee) / Number(CHIP)} CHIP`);
    assert.ok(fee > 0n && fee < CHIP / 100n, `a move cost ${fee} units`);
    match.turn = 1;
    await match.assertStakesHeld(await playChess(match, OPERA_GAME, OPERA_GAME.length - 1));
    const mate = await playChess(match, OPERA_GAME);

    assert.equal(await finalisedHash(api, await mate.blockNumber()), mate.blockHash);
    await match.assertWon(mate, 'creator', 'Checkmate');
    assert.deepEqual(movesIn(await match.history()), OPERA_GAME);
    const position = (await match.info()).phase.finished.play?.position.chess as { fen: string };
    assert.equal(position.fen, '1n1Rkb1r/p4ppp/4q3/4p1B1/4P3/8/PPP2PPP/2K5 b k - 1 17');
  });

  test('a player who ignores an AFK check loses on time', async () => {
    const [charlie, dave] = [new Player(api, 'Charlie'), new Player(api, 'Dave')];
    const clock = { OnRequest: { window: 5 } };
    const match = await Match.start(charlie, dave, { game: 'Chess', clock });
    await playChess(match, OPERA_GAME, 1);
    assert.equal(await match.refusalOf('creator', 'claimTimeout'), 'games.NoDeadline');

    const check = await match.call('creator', 'startAfkCheck');
    const expected = { id: match.id, player: dave.address, window: 5 };
    assert.deepEqual(check.event('games.AfkCheckStarted'), expected);
    await until('the window to run out', async () => {
      return (await match.info()).timing.timeLeft.challenger === 0;
    });

    await match.assertWon(await match.call('creator', 'claimTimeout'), 'creator', 'Timeout');
  });
});
