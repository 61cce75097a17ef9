import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { houseLevel, housePath } from '../../accounts/house';
import { toJson } from '../../chain/plain';
import type { Opponent } from '../../chain/types';
import { paysUnasked } from '../../chores/runner';
import { consentTo, of, other, playerAt, seatOf } from '../../match/facts';
import { cancelMatch, nameStake, payStake } from '../../match/lobby';
import type { Snapshot } from '../../match/snapshot';
import { chips, parseChips } from '../../support/amounts';
import { Shortfall } from '../account/Funds';
import { asStaker } from '../account/StakeQuestion';
import { Button } from '../common/Button';
import { copyLink } from '../common/clipboard';
import { CheckField, Form, TextField } from '../common/Form';
import { useAfter, useSecondLook } from '../common/hooks';
import { Status } from '../common/Status';
import { botHint, offChainHint } from '../lobby/CreateDialog';
import { askForAccount, asUser, currentSession } from '../state';
import { callToPayWords, ownPaymentWords } from './payment';
import { nameAt, type RoomProps, type SeatedProps } from './room';

const BOT_PATIENCE_MS = 10_000;

const amountWords = (stake: bigint) => (stake === 0n ? 'a friendly game' : chips(stake));

/** Everything up to both having paid. */
export function Bargaining({ seen, me }: RoomProps): JSX.Element | null {
  const { phase } = seen.info;
  if (phase.type === 'Open') {
    const { opponent, stake } = phase.value;
    return me ? (
      <Hosting seen={seen} me={me} opponent={opponent} />
    ) : (
      <Joining seen={seen} opponent={opponent} stake={stake} />
    );
  }
  if (phase.type !== 'Negotiating' && phase.type !== 'Paying') return null;
  if (!me)
    return (
      <p class="status" role="status">
        The players are settling the stake.
      </p>
    );
  const them = nameAt(seen.info, other(me.seat));
  if (phase.type === 'Negotiating') {
    const { proposals } = phase.value;
    const theirs = of(proposals, other(me.seat));
    return (
      <>
        <p class="status" role="status">
          {them} proposes {amountWords(theirs)}. You proposed {amountWords(of(proposals, me.seat))}.
        </p>
        <Offer
          seen={seen}
          stake={theirs}
          accept={theirs === 0n ? 'Accept and play' : `Accept and pay ${chips(theirs)}`}
          decline="Decline"
        />
      </>
    );
  }
  const { stake, paid } = phase.value;
  if (paid !== me.seat && !paysUnasked(me, seen)) {
    return (
      <>
        <Status words={callToPayWords({ seen, me })} />
        <small>
          One signature pays your stake and lends a play key the fees, so that moves need none.
        </small>
        <Offer
          seen={seen}
          stake={stake}
          accept={stake === 0n ? 'Start playing' : `Pay ${chips(stake)} and play`}
          decline="Cancel match"
        />
      </>
    );
  }
  return (
    <>
      <p class="status" role="status" aria-busy="true">
        {paid === me.seat ? `Waiting for ${them} to pay…` : 'Taking your seat…'}
      </p>
      {paid === me.seat && <p class="note">{ownPaymentWords(me, seen, me.seat)}</p>}
      <Button run={() => cancelMatch(me, seen)}>Cancel match</Button>
    </>
  );
}

function Hosting({ seen, me, opponent }: SeatedProps & { opponent: Opponent }): JSX.Element {
  const kind = seen.info.game.type;
  const level = opponent.type === 'Only' ? houseLevel(me.chain, opponent.value) : null;
  const forBot = level !== null;
  const overdue = useAfter(BOT_PATIENCE_MS);
  return (
    <>
      <p class="status" role="status" aria-busy="true">
        Waiting for {forBot ? 'the house bot' : 'an opponent'}…
      </p>
      {forBot && overdue && me.chain.club && (
        <p class="note">
          The bot has not answered. {botHint()} It may also be busy, or short of CHIP. Wait, or
          cancel the match.
        </p>
      )}
      {forBot && overdue && !me.chain.club && (
        <p class="note">
          No bot has answered. It may not be running, or the stake may be above its limit. Start one
          with{' '}
          <code>{`parlour bot ${kind.toLowerCase()} --house --level ${level} --account //${housePath(kind, level)}`}</code>
          , or cancel the match.
        </p>
      )}
      {!forBot && (
        <div class="form inline">
          <label class="field">
            <span>Invite with this link</span>
            <input
              readOnly
              value={location.href}
              onFocus={(event) => event.currentTarget.select()}
            />
          </label>
          <Button run={copyLink}>Copy</Button>
        </div>
      )}
      <Button run={() => cancelMatch(me, seen)}>Cancel match</Button>
    </>
  );
}

function Joining({
  seen,
  opponent,
  stake,
}: {
  seen: Snapshot;
  opponent: Opponent;
  stake: bigint;
}): JSX.Element {
  const address = currentSession().user?.account.address;
  if (opponent.type === 'Only' && opponent.value !== address) {
    return (
      <>
        <p class="status" role="status">
          This seat is kept for the invited player.
        </p>
        <Button run={askForAccount}>That’s me: choose the account</Button>
      </>
    );
  }
  const accept = stake === 0n ? 'Join and play' : `Join and pay ${chips(stake)}`;
  return (
    <Offer
      seen={seen}
      stake={stake}
      accept={accept}
      decline={opponent.type === 'Only' ? 'Decline' : null}
    />
  );
}

interface OfferProps {
  seen: Snapshot;
  stake: bigint;
  accept: string;
  decline: string | null;
}

/** Accepting, countering or declining the stake on the table. */
function Offer({ seen, stake, accept, decline }: OfferProps): JSX.Element {
  const { info } = seen;
  const seat = seatOf(info, currentSession().user?.account.address) ?? 'Challenger';
  const asked =
    playerAt(info, other(seat))?.wantsChannel === true && !playerAt(info, seat)?.wantsChannel;
  const [willing, setWilling] = useState(true);
  const steady = useSecondLook(toJson([consentTo(info, stake), asked]));
  const offChain = asked && willing && steady;
  const agreed = info.phase.type === 'Paying';
  const name = (amount: bigint) =>
    asStaker(amount, (user) => nameStake(user, seen, amount, offChain));
  const pay = () => asStaker(stake, (user) => payStake(user, seen, offChain));
  return (
    <>
      {asked && (
        <CheckField
          label="Play off chain, as they ask"
          name="offChain"
          hint={offChainHint()}
          checked={willing}
          onToggle={setWilling}
        />
      )}
      <div class="buttons fill">
        <Button look="primary" disabled={!steady} run={agreed ? pay : () => name(stake)}>
          {accept}
        </Button>
        {decline && (
          <Button run={() => asUser((user) => cancelMatch(user, seen))}>{decline}</Button>
        )}
      </div>
      <Shortfall info={info} stake={stake} />
      {!agreed && (
        <Form inline action="Propose" submit={(fields) => name(parseChips(fields('stake')))}>
          <TextField label="Or propose another stake, in CHIP" name="stake" />
        </Form>
      )}
    </>
  );
}
