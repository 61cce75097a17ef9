import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { keptAs } from '../../accounts/kept';
import type { User } from '../../match/play-key';
import { Button } from '../common/Button';
import { PhraseDialog } from './Phrase';
import { ReceiveDialog } from './ReceiveDialog';
import { SendDialog } from './SendDialog';
import { SignOutDialog } from './SignOutDialog';

export function AccountActions({ user }: { user: User }): JSX.Element {
  const [dialog, setDialog] = useState<'Send' | 'Receive' | 'Phrase' | 'SignOut' | null>(null);
  const close = () => setDialog(null);
  const own = keptAs(user.account);
  return (
    <>
      {own && !own.saved && (
        <p class="note">
          Only this browser has your account. Save its recovery phrase, or you lose the account if
          the browser’s data is cleared.
        </p>
      )}
      <div class="account-actions">
        <Button run={() => setDialog('Send')}>Send CHIP</Button>
        <Button run={() => setDialog('Receive')}>Get CHIP</Button>
        {own && (
          <>
            <Button look={own.saved ? undefined : 'primary'} run={() => setDialog('Phrase')}>
              Recovery phrase
            </Button>
            <Button run={() => setDialog('SignOut')}>Sign out</Button>
          </>
        )}
      </div>
      {dialog === 'Send' && <SendDialog user={user} onClose={close} />}
      {dialog === 'Receive' && <ReceiveDialog user={user} onClose={close} />}
      {dialog === 'Phrase' && own && <PhraseDialog own={own} onClose={close} />}
      {dialog === 'SignOut' && own && <SignOutDialog own={own} onClose={close} />}
    </>
  );
}
