import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { amountConstant } from '../../chain/queries';
import type { Session } from '../../match/session';
import { Button } from '../common/Button';
import { ReceiveDialog } from './ReceiveDialog';

/** Speaks up when the account is too poor to start a match. */
export function FundsBanner({ session }: { session: Session }): JSX.Element | null {
  const { chain, user, balance, live } = session;
  const [asking, setAsking] = useState(false);
  const free = balance.value?.free;
  const deposit = amountConstant(chain, 'games', 'matchDeposit');
  // In a match, what is missing may only be on hold.
  const poor = free === 0n || (free !== undefined && free <= deposit && live.value.length === 0);
  if (!user) return null;
  return (
    <>
      {poor && (
        <p class="banner" role="alert">
          This account is {free === 0n ? 'empty' : 'nearly empty'}. It needs some CHIP for fees,
          even to play a friendly game.{' '}
          <Button look="quiet" run={() => setAsking(true)}>
            How to get CHIP
          </Button>
        </p>
      )}
      {asking && <ReceiveDialog user={user} onClose={() => setAsking(false)} />}
    </>
  );
}
