import { type MatchInfo, SEATS } from '../chain/types';
import { inChannel, inTranscriptWindow, owes, playOf } from '../match/facts';
import type { Table } from '../match/snapshot';
import { digest } from './signing';
import type { Transcript } from './transcript';

/** Whether the transcript says more about the game than the chain does. */
function isAhead(info: MatchInfo, transcript: Transcript): boolean {
  const venue = playOf(info)?.venue;
  switch (venue?.type) {
    case 'Channel':
      return true;
    case 'Closed':
      return digest(transcript.bytes) === venue.value.transcript;
    case 'Submitted': {
      const undecided = inTranscriptWindow(info) || info.phase.type === 'Finished';
      return undecided && transcript.entries.length > venue.value.entries;
    }
    default:
      return false;
  }
}

/** The game as an off-chain transcript leaves it, unless the chain's own account stands. */
export function tableOfTranscript(info: MatchInfo, transcript: Transcript | null): Table | null {
  const play = playOf(info);
  if (!play || !transcript || !isAhead(info, transcript)) return null;
  const { position, status, turn, drawOffer, history, legal } = transcript.judgement;
  const toAct = SEATS.find((seat) => status.type === 'Turn' && owes(status.value, seat));
  const open = inChannel(info) && toAct && legal ? { [toAct]: legal } : {};
  return { first: play.first, turn, position, status, drawOffer, history, legal: open };
}
