import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Seek, SeekTerms } from '../../chain/seeks';
import { unusual } from '../../match/standard';
import { termsKey } from '../../seeks/terms';
import { chips } from '../../support/amounts';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { useSecondLook, useTask } from '../common/hooks';
import { offChainHint } from '../lobby/CreateDialog';
import { PlayerName } from '../players/PlayerName';
import { seek } from './seeking';
import { Sought } from './Sought';

const SHOWN = 10;

const takeWords = ({ stake }: SeekTerms) => (stake === 0n ? 'Play' : `Play for ${chips(stake)}`);

/** Seeks that no tile shows: on other terms, or for another stake. */
export function OtherSeeks({ seeks }: { seeks: Seek[] }): JSX.Element {
  const [count, setCount] = useState(SHOWN);
  const [reviewed, setReviewed] = useState<SeekTerms | null>(null);
  // The user has picked this seek, so their own range has no say.
  const take = (terms: SeekTerms) =>
    terms.offChain || unusual(terms).length > 0 ? setReviewed(terms) : seek(terms, null);
  return (
    <>
      {seeks.length > 0 && (
        <section class="card" aria-label="Other seeks">
          <h2>Other seeks</h2>
          {seeks.slice(0, count).map((each, index) => (
            <Row
              key={index}
              seek={each}
              place={seeks.slice(0, index + 1).map(({ terms }) => termsKey(terms))}
              take={take}
            />
          ))}
          {seeks.length > count && (
            <Button look="quiet" run={() => setCount(count * 2)}>
              Show more
            </Button>
          )}
        </section>
      )}
      {reviewed && <Review terms={reviewed} onClose={() => setReviewed(null)} />}
    </>
  );
}

interface RowProps {
  seek: Seek;
  /** Its terms and those of each row above, any change to which can move it under a tap. */
  place: string[];
  take: (terms: SeekTerms) => unknown;
}

function Row({ seek: { player, terms }, place, take }: RowProps): JSX.Element {
  const [, start] = useTask();
  const steady = useSecondLook([player, ...place].join());
  return (
    <button
      type="button"
      class="row match-row"
      disabled={!steady}
      onClick={() => start(() => take(terms))}
    >
      <span class="row-players">
        <PlayerName account={player} kind={terms.game.type} />
      </span>
      <Sought terms={terms} />
      <span class="badge urgent">{takeWords(terms)}</span>
    </button>
  );
}

function Review({ terms, onClose }: { terms: SeekTerms; onClose: () => void }): JSX.Element {
  const steady = useSecondLook(null);
  const title = unusual(terms).length > 0 ? 'Play on unusual terms?' : 'Play off chain?';
  return (
    <Dialog title={title} onClose={onClose}>
      <Sought terms={terms} />
      {terms.offChain && <p class="note">{offChainHint()}</p>}
      <div class="buttons fill">
        <Button run={onClose}>No</Button>
        <Button look="primary" disabled={!steady} run={() => seek(terms, null).then(onClose)}>
          {takeWords(terms)}
        </Button>
      </div>
    </Dialog>
  );
}
