import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { payerOf, seatOf } from '../../match/facts';
import { cancelMatch } from '../../match/lobby';
import type { Session } from '../../match/session';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { ownPaymentWords } from '../match/payment';
import { openMatch, route } from '../routes';

/** The match of that number, if the user alone has paid for it. */
function paidAlone({ user, live }: Session, id: number | null) {
  const seen = live.value.find((match) => match.id === id)?.onChain.value;
  const seat = seen && seatOf(seen.info, user?.account.address);
  return user && seen && seat && payerOf(seen.info) === seat ? { user, seen, seat } : null;
}

/** Offers to cancel such a match once its page is left, whether by a link or by the Back button. */
export function Leaving({ session }: { session: Session }): JSX.Element | null {
  const shown = route.value.page === 'match' ? route.value.id : null;
  const before = useRef(shown);
  const [left, setLeft] = useState<number | null>(null);
  useEffect(() => {
    setLeft(before.current !== shown && paidAlone(session, before.current) ? before.current : null);
    before.current = shown;
  }, [shown]);

  const paid = paidAlone(session, left);
  if (!paid) return null;
  const { user, seen, seat } = paid;
  const close = () => setLeft(null);
  return (
    <Dialog title={`Cancel match ${seen.info.id}?`} onClose={close}>
      <p>You have paid for it, and it has not started. {ownPaymentWords(user, seen, seat)}</p>
      <div class="buttons fill">
        <Button run={() => openMatch(seen.info.id)}>Go back</Button>
        <Button run={close}>Leave it open</Button>
        <Button look="primary" run={() => cancelMatch(user, seen).then(close)}>
          Cancel match
        </Button>
      </div>
    </Dialog>
  );
}
