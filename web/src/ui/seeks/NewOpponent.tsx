import type { JSX } from 'preact';
import { houseLevel } from '../../accounts/house';
import { hasSeeks } from '../../chain/seeks';
import { other, playerAt } from '../../match/facts';
import { rematchTerms } from '../../match/rematch';
import { unusual } from '../../match/standard';
import { chips } from '../../support/amounts';
import { Button } from '../common/Button';
import { useSecondLook } from '../common/hooks';
import { reachChoice } from '../lobby/choices';
import type { SeatedProps } from '../match/room';
import { seek } from './seeking';

/** Seeks the terms of a finished match again, if they are ones that a stranger would take. */
export function NewOpponent({ seen: { info }, me }: SeatedProps): JSX.Element | null {
  // The match can end under a click that was meant for something else.
  const steady = useSecondLook(null);
  const { game, clock, stake, offChain } = rematchTerms(info, me.seat);
  const opponent = playerAt(info, other(me.seat))?.account ?? '';
  if (!hasSeeks(me.chain) || houseLevel(me.chain, opponent) || unusual(info).length > 0)
    return null;
  const again = () => {
    location.hash = '#/';
    return seek({ game, clock, stake, offChain }, reachChoice.chosen.peek());
  };
  return (
    <Button disabled={!steady} run={again}>
      New opponent{stake > 0n && ` for ${chips(stake)}`}
    </Button>
  );
}
