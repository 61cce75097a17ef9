import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Seek } from '../../chain/seeks';
import type { Seeker } from '../../seeks/seeker';
import { reachOf, termsKey } from '../../seeks/terms';
import { chips } from '../../support/amounts';
import { tell } from '../../support/notices';
import { HowToGet } from '../account/Funds';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { useAfter, useTask } from '../common/hooks';
import { Picker } from '../common/Picker';
import { reachChoice } from '../lobby/choices';
import { botLevels, PlayBot } from '../lobby/PlayBot';
import { currentSession } from '../state';
import { reachWords } from '../words';
import { seek as seekAgain, shortfall } from './seeking';
import { Sought } from './Sought';

const LONELY_MS = 20_000;

/** The account's seeks, on every page. */
export function SeekBar({ seeker }: { seeker: Seeker }): JSX.Element {
  const placing = seeker.placing.value;
  const seeks = seeker.seeks.value.filter((seek) => !placing || !seeker.ticketOf(seek));
  useLapseNotice(seeker);
  return (
    <>
      {/* Screen readers miss a live region that appears with its words. */}
      <div class="seek-dock" aria-live="polite">
        {(placing || seeks.length > 0) && (
          <section class="card seek-bar" aria-label="Your seek">
            {placing && (
              <div class="seek">
                <Sought terms={placing} />
                <p class="spinning">Sending your seek…</p>
              </div>
            )}
            {seeks.map((seek) => (
              <Standing key={termsKey(seek.terms)} seeker={seeker} seek={seek} />
            ))}
          </section>
        )}
      </div>
      {shortfall.value && <TooPoor {...shortfall.value} />}
    </>
  );
}

/** Speaks up when a seek goes without the user's doing, and without a match. */
function useLapseNotice(seeker: Seeker): void {
  const paired = seeker.paired.value;
  const own = seeker.own.value;
  const before = useRef({ own, paired });
  useEffect(() => {
    const wanted = before.current.own.some((seek) => seeker.ticketOf(seek)?.wanted);
    if (wanted && own.length === 0 && paired === before.current.paired)
      tell('Your seek has ended without an opponent. What it held has gone back.', 'trouble');
    before.current = { own, paired };
  }, [own, paired]);
}

function Standing({ seeker, seek }: { seeker: Seeker; seek: Seek }): JSX.Element {
  const { terms, ratings } = seek;
  const ticket = seeker.ticketOf(seek);
  const lonely = useAfter(LONELY_MS) && botLevels(terms.game.type).level;
  const [, start] = useTask();
  const widen = (reach: number | null) => {
    reachChoice.choose(reach);
    void start(() => seekAgain(terms, reach));
  };
  const rated = ratings ? ` rated ${ratings.min} to ${ratings.max}` : '';
  const waiting = ticket?.wanted ? `Waiting for an opponent${rated}…` : 'Withdrawing…';
  return (
    <div class="seek">
      <Sought terms={terms} />
      <p class={ticket && 'spinning'}>
        {ticket ? waiting : 'You made this seek elsewhere, and its match is played there.'}
      </p>
      <div class="buttons">
        {ticket?.wanted && (
          <Picker
            label="Ratings of this seek"
            options={reachChoice.options}
            chosen={reachOf(ratings)}
            words={reachWords}
            choose={widen}
          />
        )}
        <Button disabled={ticket?.wanted === false} run={() => seeker.withdraw(seek)}>
          Withdraw
        </Button>
      </div>
      {ticket && lonely && (
        <div class="lonely">
          <small>Nobody yet. Play a friendly?</small>
          <PlayBot kind={terms.game.type} sought={terms} />
        </div>
      )}
    </div>
  );
}

function TooPoor({ needed, free }: { needed: bigint; free: bigint }): JSX.Element {
  const { user } = currentSession();
  return (
    <Dialog title="Not enough CHIP" onClose={() => (shortfall.value = null)}>
      <p>
        This seek needs about {chips(needed, 2)} free, and you have {chips(free, 2)}, so nothing was
        sent. Beyond any stake, that is a deposit and a reserve for fees, most of which you keep.
      </p>
      {user && <HowToGet user={user} />}
    </Dialog>
  );
}
