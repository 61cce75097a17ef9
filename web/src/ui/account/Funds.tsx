// Telling a player that they are short of CHIP, and how to get some.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { feeReserve, matchDeposit } from '../../chain/queries';
import type { MatchInfo } from '../../chain/types';
import { seatOf } from '../../match/facts';
import type { User } from '../../match/play-key';
import { chips } from '../../support/amounts';
import { Button } from '../common/Button';
import { useRead } from '../common/hooks';
import { currentSession } from '../state';
import { ReceiveDialog } from './ReceiveDialog';

const FEES_REST_MS = 5_000;

export function HowToGet({ user }: { user: User }): JSX.Element {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button look="quiet" run={() => setAsking(true)}>
        How to get CHIP
      </Button>
      {asking && <ReceiveDialog user={user} onClose={() => setAsking(false)} />}
    </>
  );
}

/** Speaks up when the account is too poor to create a match. */
export function FundsBanner({
  user,
  free,
  playing,
}: {
  user: User;
  free: bigint;
  playing: boolean;
}): JSX.Element | null {
  const deposit = matchDeposit(user.chain);
  // In a match, what is missing may only be on hold.
  if (free > (playing ? 0n : deposit)) return null;
  return (
    <div class="banner" role="alert">
      This account is {free === 0n ? 'empty' : 'nearly empty'}. It needs some CHIP for fees, even to
      play a friendly game. <HowToGet user={user} />
    </div>
  );
}

/** Speaks up when the chain would refuse the user's payment of `stake`. */
export function Shortfall({ info, stake }: { info: MatchInfo; stake: bigint }): JSX.Element | null {
  const { user, balance } = currentSession();
  const reserve = useRead((chain) => feeReserve(chain, info.game), `${info.id}`, FEES_REST_MS);
  if (!user || !balance.value || reserve === undefined) return null;
  const deposit = seatOf(info, user.account.address) ? 0n : info.creator.deposit;
  const [needed, { free }] = [stake + deposit + reserve, balance.value];
  if (free >= needed) return null;
  return (
    <div class="note">
      <p>
        This match needs about {chips(needed, 2)} free, and you have {chips(free, 2)}. Of that,{' '}
        {chips(reserve, 2)} is a reserve for fees, most of which you keep.
      </p>
      <HowToGet user={user} />
    </div>
  );
}
