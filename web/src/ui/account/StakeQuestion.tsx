// The question before a stake from an account whose phrase is not saved.

import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Kept, keptAs } from '../../accounts/kept';
import type { User } from '../../match/play-key';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { asUser, currentSession } from '../state';
import { Phrase } from './Phrase';

interface Question {
  own: Kept;
  answer: (goOn: boolean) => void;
}

const question = signal<Question | null>(null);
/** The account that has been told, since the page was opened. */
let urged: string | null = null;

/** Like `asUser`, for a task that names or pays `stake`. */
export function asStaker(stake: bigint, task: (user: User) => Promise<unknown>): Promise<void> {
  return asUser(async (user) => {
    const own = keptAs(user.account);
    if (stake > 0n && own && !own.saved && urged !== own.account.address) {
      const goOn = await new Promise<boolean>((answer) => (question.value = { own, answer }));
      question.value = null;
      // Another tab may have signed the account out meanwhile.
      if (!goOn || currentSession().user !== user) return;
      urged = own.account.address;
    }
    await task(user);
  });
}

export function StakeQuestion(): JSX.Element | null {
  return question.value && <Urging {...question.value} />;
}

function Urging({ own, answer }: Question): JSX.Element {
  const [shown, setShown] = useState(false);
  return (
    <Dialog title="Before you stake" onClose={() => answer(false)}>
      {shown ? (
        <Phrase own={own} confirm="I have saved it: stake" onSaved={() => answer(true)} />
      ) : (
        <>
          <p>
            Only this browser has your account. If its data is cleared, your stake and all your CHIP
            are lost, unless you have saved the recovery phrase.
          </p>
          <div class="buttons fill">
            <Button look="primary" run={() => setShown(true)}>
              Show the phrase
            </Button>
            <Button run={() => answer(true)}>Stake without saving</Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
