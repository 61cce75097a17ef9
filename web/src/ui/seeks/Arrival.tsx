import type { JSX } from 'preact';
import { Button } from '../common/Button';
import { useSecondLook } from '../common/hooks';
import type { SeatedProps } from '../match/room';

/** Asks the player whose seek waited whether to commit to the toss. */
export function Arrival({ seen: { info }, me }: SeatedProps): JSX.Element {
  // The opponent chooses when this appears.
  const steady = useSecondLook(null);
  return (
    <div class="note">
      <p role="status">
        Your seek has found an opponent. You lose nothing by staying away: the match is then called
        off, and any stake goes back. Once you say that you are here, you can lose on time.
      </p>
      <div class="buttons fill">
        <Button
          look="primary"
          disabled={!steady}
          run={() => me.vault.note(info.id, { hereAt: Date.now() })}
        >
          I’m here
        </Button>
      </div>
    </div>
  );
}
