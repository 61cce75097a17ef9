// Whether anybody is at the page. An opponent chooses when a waiting seek is paired.

import type { Seat } from '../chain/types';
import type { Snapshot } from '../match/snapshot';
import { readItem, writeItem } from '../support/items';

const HERE_MS = 2 * 60_000;
export const IDLE_MINUTES = 15;
const SHARED_EVERY_MS = 5_000;
const LAST_INPUT = 'parlour/last-input';

let lastInput = 0;

export function watchInput(): void {
  let shared = 0;
  const note = () => {
    lastInput = Date.now();
    if (!isWithin(SHARED_EVERY_MS, shared, lastInput))
      writeItem(LAST_INPUT, `${(shared = lastInput)}`);
  };
  // A screen reader may send nothing but the click.
  for (const input of ['pointerdown', 'pointermove', 'wheel', 'keydown', 'click'])
    addEventListener(input, note, { capture: true, passive: true });
}

/** A time that lies ahead, as after the clock was set back, proves nothing. */
function isWithin(span: number, then: number, now: number): boolean {
  return then <= now && now - then < span;
}

/** Only this tab's input counts, since the user may be at another board in another. */
export function isAttended(): boolean {
  return isWithin(HERE_MS, lastInput, Date.now());
}

/** Whether every tab has gone without input for so long that a seek is withdrawn. */
export function isDeserted(): boolean {
  const inputs = [lastInput, Number(readItem(LAST_INPUT))];
  return !inputs.some((then) => isWithin(IDLE_MINUTES * 60_000, then, Date.now()));
}

/** Whether committing to the toss would give up a refund for a user who is not known to be here. */
export function awaitsArrival(
  { mayStayAway }: Snapshot,
  seat: Seat,
  hereAt: number | undefined,
  now: number,
): boolean {
  return mayStayAway === seat && !isWithin(HERE_MS, hereAt ?? 0, now);
}
