import type { JSX } from 'preact';
import { leastLengths } from '../../chain/periods';
import { SEATS } from '../../chain/types';
import { awaits } from '../../match/attention';
import { inChannel, inTranscriptWindow, isOffChain, of, owes, windowOf } from '../../match/facts';
import { Status } from '../common/Status';
import { clockFace, span } from '../words';
import { nameAt, type RoomProps, type SeatedProps } from './room';

function acceptanceWords({ seen: { info, deadlines }, me }: RoomProps): string {
  const awaited = SEATS.filter((seat) => deadlines && of(deadlines.mayAccept, seat));
  const [only] = awaited;
  if (!only) return '';
  if (awaited.length > 1) return ' or once both players accept it';
  return ` or once ${only === me?.seat ? 'you accept' : `${nameAt(info, only)} accepts`} it`;
}

function statusWords({ seen, me }: RoomProps): string {
  const { info, table } = seen;
  const { windowLeft, timeLeft, owed, afkCheck } = info.timing;
  const status = table?.status;
  const window = clockFace(windowLeft ?? 0);
  if (inTranscriptWindow(info))
    return `The game has been brought to the chain. It goes on there in ${window}${acceptanceWords({ seen, me })}, unless a longer record of it comes first.`;
  if (status?.type === 'Over') return 'The game is over. Collecting the payout…';
  if (status?.type === 'Closing')
    return `The last round can be disputed for ${window}. Then the winner is paid.`;
  if (status?.type === 'Proof') return 'The chain checks the winner’s secret before it pays…';
  if (status?.type === 'Reveal') return 'Revealing the code…';
  const late = SEATS.find((seat) => of(timeLeft, seat) === 0);
  if (late)
    return late === me?.seat
      ? 'You have run out of time.'
      : `${nameAt(info, late)} has run out of time.`;
  if (me && me.match.pending.value?.turn === table?.turn) return 'Sending your move…';
  if (me && awaits(seen, me.seat))
    return afkCheck ? 'Your turn. Your opponent has started an AFK check: act now.' : 'Your turn';
  if (me && owes(owed, me.seat)) return 'Answering for you…';
  const waited = SEATS.filter((seat) => table?.legal[seat]).map((seat) => nameAt(info, seat));
  return `Waiting for ${waited.join(' and ') || 'the chain'}`;
}

/** A transcript's window is no time in hand: the opponent can end it in any block. */
function offChainWords({ seen: { info, deadlines }, me }: SeatedProps): string {
  const move = span(windowOf(info.clock));
  if (!deadlines)
    return `It takes the game to the chain after ${move} of silence, and has ${span(leastLengths(me.chain).channel)} to answer an old record of it.`;
  return inChannel(info)
    ? `It takes the game to the chain after ${move} of silence, and answers an old record of it. No clock runs until one of you goes there.`
    : `Your clock can start at any moment, with ${move} on it.`;
}

export function StatusLine({ seen, me }: RoomProps): JSX.Element {
  const words = statusWords({ seen, me });
  return <Status words={words} urgent={words.startsWith('Your turn')} />;
}

export function OffChainNote({ seen, me }: SeatedProps): JSX.Element | null {
  if (!isOffChain(seen.info)) return null;
  return (
    <p class="note">
      <b>Off chain: keep this tab open.</b> {offChainWords({ seen, me })}
    </p>
  );
}
