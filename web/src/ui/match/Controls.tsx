import type { JSX } from 'preact';
import { call } from '../../chain/calls';
import { escalation } from '../../chores/channel';
import { drawOfferOf, inChannel, inTranscriptWindow, of, other } from '../../match/facts';
import { answerDraw, offerDraw, resign, send } from '../../match/moves';
import { Button, CarefulButton } from '../common/Button';
import { useSteady } from '../common/hooks';
import { span } from '../words';
import { nameAt, type SeatedProps } from './room';

const DECIDED = ['Proof', 'Closing', 'Over'];
/** An opponent who answers within this time is not worth offering to hurry. */
const SLOW_MS = 3_000;

/** The state of the talk about a draw, or null once the match is decided. */
function drawTalk({ seen, me }: SeatedProps) {
  const { info, table } = seen;
  if (table?.status && DECIDED.includes(table.status.type)) return null;
  const offer = drawOfferOf(seen);
  const plan = inChannel(info) ? me.match.drawPlan.value : null;
  const open = !inTranscriptWindow(info);
  const received = open && offer === other(me.seat) && !plan?.decline;
  return { received, mayOffer: open && !received, sent: offer === me.seat, planned: plan?.offer };
}

export function DrawOffer({ seen, me }: SeatedProps): JSX.Element | null {
  if (!drawTalk({ seen, me })?.received) return null;
  return (
    <div class="note offer">
      <p>{nameAt(seen.info, other(me.seat))} offers a draw.</p>
      <div class="buttons fill">
        <Button look="primary" run={() => answerDraw(me, seen, true)}>
          Accept draw
        </Button>
        <Button run={() => answerDraw(me, seen, false)}>Decline</Button>
      </div>
    </div>
  );
}

/** Offering a draw and resigning, in a match that is paid and undecided. */
export function Controls({ seen, me }: SeatedProps): JSX.Element | null {
  const talk = drawTalk({ seen, me });
  if (!talk) return null;
  return (
    <>
      {talk.planned && <p class="note">Your draw offer goes out with your next move.</p>}
      <div class="buttons fill">
        {talk.mayOffer && (
          <Button disabled={talk.sent} run={() => offerDraw(me, seen)}>
            {talk.sent ? 'Draw offered' : talk.planned ? 'Withdraw offer' : 'Offer draw'}
          </Button>
        )}
        <CarefulButton confirm="Yes, resign" run={() => resign(me, seen)}>
          Resign
        </CarefulButton>
      </div>
    </>
  );
}

/** No clock runs off chain, and the chores count silence only for as long as the page stays open. */
function Escalation({ seen, me }: SeatedProps): JSX.Element | null {
  const secrets = me.vault.secretsOf(seen.info.id);
  const transcript = me.match.channel.transcript.value;
  const submission = secrets && escalation({ seen, seat: me.seat, secrets, transcript });
  if (!submission) return null;
  return (
    <div class="buttons fill">
      <CarefulButton confirm="Yes, play on chain" run={() => send(me, seen, submission)}>
        Bring the game to the chain
      </CarefulButton>
    </div>
  );
}

/** What can be done about an opponent who keeps the user waiting. */
export function Waiting({ seen, me }: SeatedProps): JSX.Element | null {
  const { id, timing } = seen.info;
  const { owed, clock, afkCheck, windowLeft, timeLeft, since } = timing;
  const slow = useSteady(`${since}/${seen.table?.turn}`, SLOW_MS);
  if (inChannel(seen.info)) return slow ? <Escalation seen={seen} me={me} /> : null;
  if (of(timeLeft, other(me.seat)) === 0) {
    return (
      <Button look="primary" run={() => send(me, seen, call('games.claimTimeout', id))}>
        Claim the timeout
      </Button>
    );
  }
  if (
    !slow ||
    owed?.value !== other(me.seat) ||
    clock.type !== 'OnRequest' ||
    afkCheck ||
    windowLeft !== null
  )
    return null;
  return (
    <Button run={() => send(me, seen, call('games.startAfkCheck', id))}>
      AFK check: give them {span(clock.value.window)}
    </Button>
  );
}
