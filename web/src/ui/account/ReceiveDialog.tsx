import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { User } from '../../match/play-key';
import { Button } from '../common/Button';
import { copy } from '../common/clipboard';
import { Dialog } from '../common/Dialog';
import { QrCode } from '../common/QrCode';

export function ReceiveDialog({ user, onClose }: { user: User; onClose: () => void }): JSX.Element {
  const { chain, account } = user;
  const [outcome, setOutcome] = useState('');
  const copyAddress = async () =>
    setOutcome((await copy(account.address)) ? 'Copied' : 'Select the address to copy it');
  return (
    <Dialog title="Get CHIP" onClose={onClose}>
      <p>
        {chain.club && 'Ask the organiser for an invitation link, and open it in this browser. '}
        Any player can {chain.club && 'also '}send you CHIP, by your nickname or this address.
        {chain.isDev && ' On this test chain, Alice and the others have plenty.'}
      </p>
      <QrCode text={account.address} label="Your address as a QR code" />
      <p class="address whole">{account.address}</p>
      <Button run={copyAddress}>{outcome || 'Copy the address'}</Button>
    </Dialog>
  );
}
