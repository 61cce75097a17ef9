import assert from 'node:assert/strict';
import type { Steps } from '.';
import {
  digestOf,
  openChannel,
  signResult,
  signTranscript,
  type Signed,
} from '../../../e2e/src/channel';
import { FOOLS_MATE, moverOf } from '../../../e2e/src/games/chess';
import { opponentOf, type Match, type Seat } from '../../../e2e/src/match';
import { until } from '../../../e2e/src/wait';
import type { Network } from '../network';

interface Message {
  version: number;
  match: number;
  seat: Seat;
  kind: 'transcript' | 'result';
  payload: string;
  signature: string;
}

/** Everything that the relay delivers to `seat`'s node from now on. */
async function inboxOf(match: Match, seat: Seat): Promise<Message[]> {
  const inbox: Message[] = [];
  const { socket } = match.players[seat].api;
  await socket.subscribe('relay_message', 'relay_subscribe', [match.id], (_, message) =>
    inbox.push(message),
  );
  return inbox;
}

/** A game is played off chain through two different nodes, and closed with what they relayed. */
export function relay(network: Network): Steps {
  return {
    async playAcrossNodes() {
      const match = await network.start(['Eve', 'full'], ['Ferdie', 'bob']);
      await openChannel(match);
      const inboxes = {
        creator: await inboxOf(match, 'creator'),
        challenger: await inboxOf(match, 'challenger'),
      };

      async function deliver(seat: Seat, kind: Message['kind'], signed: Signed): Promise<void> {
        const { api } = match.players[seat];
        const payload = signed.value.toHex();
        const signature = api.createType('MultiSignature', signed.endorsement.signature).toHex();
        const message: Message = { version: 1, match: match.id, seat, kind, payload, signature };
        await api.socket.send('relay_send', [message]);
        const arrived = await until(`the ${seat}'s ${kind} to reach the other node`, () =>
          inboxes[opponentOf(seat)].find((candidate) => candidate.payload === payload),
        );
        assert.deepEqual(arrived, message);
      }

      for (const ply of FOOLS_MATE.keys()) {
        const seat = moverOf(ply);
        await deliver(
          seat,
          'transcript',
          signTranscript(match, seat, FOOLS_MATE.slice(0, ply + 1)),
        );
      }
      const result = signResult(match, 'creator', {
        outcome: { verdict: { Win: 'Challenger' }, reason: 'Checkmate' },
        turns: FOOLS_MATE.length,
        transcript: digestOf(signTranscript(match, 'challenger', FOOLS_MATE).value),
      });
      await deliver('creator', 'result', result);

      const closed = await match.call(
        'challenger',
        'closeChannel',
        result.value.toJSON(),
        result.endorsement,
      );
      await network.assertWon(match, closed, 'challenger', 'Checkmate');
    },
  };
}
