import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { keepAccount, kept, keptAs } from '../../accounts/kept';
import { messageOf } from '../../support/fault';
import { Button } from '../common/Button';
import { useTask } from '../common/hooks';
import { PlayerName } from '../players/PlayerName';
import { chooseAccount, currentSession } from '../state';
import { RestoreDialog } from './RestoreDialog';

/** Offers the account that this browser keeps, or else to make or restore one. */
export function KeptAccount(): JSX.Element | null {
  const { chain, user } = currentSession();
  const [restoring, setRestoring] = useState(false);
  const [problem, setProblem] = useState('');
  const [, start] = useTask((error) => setProblem(messageOf(error)));
  const choose = () => start(async () => chooseAccount('Kept', await keepAccount()));
  if (keptAs(user?.account)) return null;
  return (
    <>
      {kept.value ? (
        <>
          <p class="aside">This browser keeps an account of yours.</p>
          <Button run={choose}>
            <PlayerName account={kept.value.account.address} />
          </Button>
        </>
      ) : (
        <>
          <p class="aside">
            {chain.club && 'New here? An invitation link from the organiser gives you CHIP. '}
            This browser can keep an account for you.
          </p>
          <div class="buttons fill">
            <Button run={choose}>Make an account</Button>
            <Button run={() => setRestoring(true)}>Restore from a phrase</Button>
          </div>
        </>
      )}
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      {restoring && <RestoreDialog onClose={() => setRestoring(false)} />}
    </>
  );
}
