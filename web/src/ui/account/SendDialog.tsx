import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findAccount } from '../../accounts/lookup';
import { type Review, reviewTransfer, sendTransfer, type Transfer } from '../../accounts/transfer';
import { profile } from '../../chain/queries';
import type { Profile } from '../../chain/types';
import type { User } from '../../match/play-key';
import { chips, parseChips } from '../../support/amounts';
import { tell } from '../../support/notices';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { type Fields, Form, TextField } from '../common/Form';
import { useSecondLook } from '../common/hooks';
import { PlayerName } from '../players/PlayerName';
import { closeAccountDialog } from '../state';

/** The address is fixed from here on, whoever takes the nickname next. */
interface Plan {
  transfer: Transfer;
  recipient: Profile;
  review: Review;
}

export function SendDialog({ user, onClose }: { user: User; onClose: () => void }): JSX.Element {
  const { chain, account } = user;
  const [typed, setTyped] = useState({ to: '', amount: '' });
  const [plan, setPlan] = useState<Plan | null>(null);
  const prepare = async (fields: Fields) => {
    const amount = parseChips(fields('amount'), 'amount');
    const transfer = { from: account, to: await findAccount(chain, fields('to')), amount };
    const [review, recipient] = await Promise.all([
      reviewTransfer(chain, transfer),
      profile(chain, transfer.to),
    ]);
    setTyped({ to: fields('to'), amount: fields('amount') });
    setPlan({ transfer, recipient, review });
  };
  const send = async (shown: Plan) => {
    // A match may have started while this was on show.
    const review = await reviewTransfer(chain, shown.transfer);
    if (review.starved.some((id) => !shown.review.starved.includes(id)))
      return setPlan({ ...shown, review });
    await sendTransfer(chain, shown.transfer);
    tell(`Sent ${chips(shown.transfer.amount)}.`);
    onClose();
    closeAccountDialog();
  };
  return (
    <Dialog title="Send CHIP" onClose={onClose}>
      {plan ? (
        <Confirmation plan={plan} onSend={() => send(plan)} onBack={() => setPlan(null)} />
      ) : (
        <Form action="Review" submit={prepare}>
          <TextField label="Their address or nickname" name="to" initial={typed.to} />
          <TextField label="Amount in CHIP" name="amount" initial={typed.amount} />
        </Form>
      )}
    </Dialog>
  );
}

interface ConfirmationProps {
  plan: Plan;
  onSend: () => Promise<void>;
  onBack: () => void;
}

function Confirmation({ plan, onSend, onBack }: ConfirmationProps): JSX.Element {
  const { transfer, recipient, review } = plan;
  const steady = useSecondLook(plan);
  const [sending, setSending] = useState(false);
  const send = () => {
    setSending(true);
    return onSend().finally(() => setSending(false));
  };
  const starves = review.starved.length > 0;
  const action = `Send ${chips(transfer.amount)}${starves ? ' anyway' : ''}`;
  return (
    <>
      <Form action={action} submit={send} disabled={!steady}>
        <PlayerName account={transfer.to} profile={recipient} />
        <p class="address whole">{transfer.to}</p>
        {review.toStranger && (
          <p class="note">This address holds no CHIP yet. Check that it is the right one.</p>
        )}
        {starves && (
          <p class="note">
            <b>
              This leaves too little for the fees and tips of match {review.starved.join(' and ')}.
            </b>{' '}
            If you can’t pay for a move, you lose your stake. Keep {chips(review.upkeep)} until play
            is over.
          </p>
        )}
        <small>CHIP that is sent can’t be taken back.</small>
      </Form>
      <Button disabled={sending} run={onBack}>
        Back
      </Button>
    </>
  );
}
