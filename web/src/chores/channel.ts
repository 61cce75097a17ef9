// The chores that bring an off-chain game to the chain.

import { actionCall, type Call, call } from '../chain/calls';
import type { Hex, Venue } from '../chain/types';
import { inTranscriptWindow, owes, windowOf, winnerOf } from '../match/facts';
import { resultOf, type Transcript } from '../offchain/transcript';
import type { Situation } from './situation';

/** How long the player who is not to close the channel leaves it to the one who is. */
const CLOSING_SECONDS = 5;
/** How long the opponent has to sign the result. */
const RESULT_SECONDS = 20;

export function channelChore(now: Situation, venue: Venue): Call | null {
  const { seen, seat, secrets, transcript, silence } = now;
  const { id, clock } = seen.info;
  // A transcript that lags behind the stored one would pair moves with the wrong signature.
  if (!transcript || (secrets.channel && secrets.channel.transcript !== transcript.bytes))
    return null;
  if (venue.type === 'Submitted' && !inTranscriptWindow(seen.info)) {
    return venue.value.outcome ? null : repeatOnChain(now, transcript, venue.value.entries);
  }

  const endorsed = (signature: Hex) => ({ genesisHash: secrets.genesis, id, signature });
  const signed = secrets.channel?.opponent_signed;
  const moves = transcript.entries.slice(0, signed?.entries ?? 0);
  const submission = call(
    'games.submitTranscript',
    id,
    moves,
    signed ? endorsed(signed.signature) : null,
  );
  const result = resultOf(transcript);
  const agreement = secrets.channel?.opponent_result_signature;
  if (result && agreement) {
    const closer = winnerOf(result.outcome) ?? 'Creator';
    const due = closer === seat || silence >= CLOSING_SECONDS || venue.type === 'Submitted';
    return due ? call('games.closeChannel', id, result, endorsed(agreement)) : null;
  }
  if (venue.type === 'Submitted') return moves.length > venue.value.entries ? submission : null;
  if (result) return silence >= RESULT_SECONDS ? submission : null;
  const { status } = transcript.judgement;
  const waiting = status.type === 'Turn' && !owes(status.value, seat);
  return waiting && silence >= windowOf(clock) ? submission : null;
}

/** A submitted transcript ends with the opponent's entry, so one's own reply has to be made again. */
function repeatOnChain(
  { seen, seat }: Situation,
  transcript: Transcript,
  submitted: number,
): Call | null {
  const { info, table } = seen;
  if (!table?.legal[seat]) return null;
  for (const entry of transcript.entries.slice(submitted)) {
    if (entry.type === 'Act') return actionCall(info.id, table.turn, entry.value);
    if (entry.type === 'Resign') return call('games.resign', info.id);
    if (entry.type === 'AcceptDraw')
      return table.drawOffer ? call('games.answerDraw', info.id, true) : null;
  }
  return null;
}
