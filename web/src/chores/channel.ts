// The chores that bring an off-chain game to the chain.

import { actionCall, type Call, call } from '../chain/calls';
import { toJson } from '../chain/plain';
import type { Entry, Hex, Played } from '../chain/types';
import { inChannel, of, other, owes, playOf, windowOf, winnerOf } from '../match/facts';
import { playKeyIn } from '../match/play-key';
import type { Table } from '../match/snapshot';
import { resultOf, type Transcript } from '../offchain/transcript';
import type { Situation } from './situation';

/** How long the player who is not to close the channel leaves it to the one who is. */
const CLOSING_SECONDS = 5;
/** How long the opponent has to sign the result. */
const RESULT_SECONDS = 10;

/** What a player has of an off-chain game. */
type Holding = Pick<Situation, 'seen' | 'seat' | 'secrets' | 'transcript'>;

/** The chore while the channel, or a transcript's window, is open. */
export function offChainChore(now: Situation): Call | null {
  const [transcript, venue] = [knownGame(now), playOf(now.seen.info)?.venue];
  if (!transcript) return null;
  return venue?.type === 'Submitted'
    ? answerSubmission(now, transcript, venue.value.entries)
    : endSilence(now, transcript);
}

/** The call that brings a game to the chain, if it is the opponent's turn and the game is here. */
export function escalation(now: Holding): Call | null {
  const transcript = inChannel(now.seen.info) ? knownGame(now) : null;
  const status = transcript?.judgement.status;
  const waiting = transcript && status?.type === 'Turn' && !owes(status.value, now.seat);
  return waiting ? submission(now, transcript) : null;
}

/**
 * A browser that never had the game takes it for one without moves. To submit or accept that would
 * leave the store that does have it no time to answer.
 */
function knownGame({ seen, seat, secrets, transcript }: Holding): Transcript | null {
  // A transcript that lags behind the stored one would pair moves with the wrong signature.
  const lags = secrets.channel && secrets.channel.transcript !== transcript?.bytes;
  return transcript && !lags && playKeyIn(secrets, seen.info, seat) ? transcript : null;
}

function endSilence(now: Situation, transcript: Transcript): Call | null {
  const { seen, seat, silence } = now;
  const { status } = transcript.judgement;
  if (status.type !== 'Over') return silence >= windowOf(seen.info.clock) ? escalation(now) : null;
  const close = closing(now, transcript);
  if (close) {
    const closer = winnerOf(status.value) ?? 'Creator';
    return closer === seat || silence >= CLOSING_SECONDS ? close : null;
  }
  if (silence < RESULT_SECONDS) return null;
  // Only the opponent could submit one's resignation, and the call needs no window.
  const resigned = unanswered(now, transcript).at(-1)?.type === 'Resign';
  return resigned ? call('games.resign', seen.info.id) : submission(now, transcript);
}

function answerSubmission(now: Situation, transcript: Transcript, entries: number): Call | null {
  const { seen, seat } = now;
  const close = closing(now, transcript);
  if (close) return close;
  if (signedPart(now, transcript).length > entries) return submission(now, transcript);
  // If a later move of the opponent's is known here, its signature is in another store.
  const latest =
    entries <= transcript.entries.length &&
    beyondChain(now, transcript)?.every((line) => line.seat === seat);
  return latest && seen.deadlines && of(seen.deadlines.mayAccept, seat)
    ? call('games.acceptTranscript', seen.info.id, entries)
    : null;
}

/** One can submit only what the opponent has signed, so the reply to that has to be made again. */
export function unansweredMove(now: Situation, { turn, drawOffer }: Table): Call | null {
  const { id } = now.seen.info;
  const transcript = knownGame(now);
  if (!transcript || !beyondChain(now, transcript)) return null;
  // The moves that the chain has taken since the signed transcript are one's own first ones.
  let repeated = turn - signedPart(now, transcript).filter(({ type }) => type === 'Act').length;
  if (repeated < 0) return null;
  for (const entry of unanswered(now, transcript)) {
    if (entry.type === 'Act' && repeated-- === 0) return actionCall(id, turn, entry.value);
    if (entry.type === 'Resign') return call('games.resign', id);
    if (entry.type === 'AcceptDraw' && drawOffer === other(now.seat))
      return call('games.answerDraw', id, true);
  }
  return null;
}

/** What the transcript adds to the game that the chain has. Null if it doesn't begin with that. */
function beyondChain({ seen }: Situation, { judgement: { history } }: Transcript): Played[] | null {
  const onChain = seen.table?.history ?? [];
  const leadsTo = toJson(history.slice(0, onChain.length)) === toJson(onChain);
  return leadsTo ? history.slice(onChain.length) : null;
}

function unanswered(now: Situation, transcript: Transcript): Entry[] {
  return transcript.entries.slice(signedPart(now, transcript).length);
}

/** The longest transcript that the opponent has signed. */
function signedPart({ secrets }: Holding, { entries }: Transcript): Entry[] {
  return entries.slice(0, secrets.channel?.opponent_signed?.entries ?? 0);
}

function submission(now: Holding, transcript: Transcript): Call {
  const signed = now.secrets.channel?.opponent_signed;
  const endorsement = signed ? endorsed(now, signed.signature) : null;
  return call('games.submitTranscript', now.seen.info.id, signedPart(now, transcript), endorsement);
}

function closing(now: Situation, transcript: Transcript): Call | null {
  const [result, signature] = [
    resultOf(transcript),
    now.secrets.channel?.opponent_result_signature,
  ];
  return result && signature
    ? call('games.closeChannel', now.seen.info.id, result, endorsed(now, signature))
    : null;
}

function endorsed({ seen, secrets }: Holding, signature: Hex) {
  return { genesisHash: secrets.genesis, id: seen.info.id, signature };
}
