import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { shortAddress } from '../../accounts/account';
import { DEV_NAMES, devAccount } from '../../accounts/dev';
import { type WalletAccount, walletAccounts, walletNames } from '../../accounts/wallets';
import { AccountActions } from '../account/AccountActions';
import { KeptAccount } from '../account/KeptAccount';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { Form } from '../common/Form';
import { BalanceNote } from '../players/OwnAccount';
import { Avatar, PlayerName } from '../players/PlayerName';
import { chooseAccount, closeAccountDialog, currentSession } from '../state';

export function AccountDialog(): JSX.Element {
  const { chain, user, live } = currentSession();
  const wallets = walletNames();
  return (
    <Dialog title="Who is playing?" onClose={closeAccountDialog}>
      {user && (
        <>
          <PlayerName account={user.account.address} />
          <BalanceNote />
          <AccountActions key={user.account.address} user={user} />
          <hr />
        </>
      )}
      {user && live.value.length > 0 && (
        <p class="note">
          This tab looks after your unfinished matches only while this account is chosen. To play as
          someone else too, open another tab.
        </p>
      )}
      {chain.isDev && (
        <>
          <p class="aside">
            This is a test chain. Pick any of its funded accounts; each tab can have its own.
          </p>
          <div class="accounts">
            {DEV_NAMES.map((name) => (
              <Pick
                key={name}
                name={name}
                address={devAccount(name).address}
                onPick={() => chooseAccount({ dev: name }, devAccount(name))}
              />
            ))}
          </div>
        </>
      )}
      <KeptAccount />
      {wallets.map((wallet) => (
        <Wallet key={wallet} wallet={wallet} />
      ))}
      {wallets.length === 0 && (
        <p class="aside">
          A wallet extension such as polkadot.js, Talisman or SubWallet works here too.
        </p>
      )}
      {user && <Button run={() => chooseAccount(null, null)}>Only watch</Button>}
    </Dialog>
  );
}

function Pick({
  name,
  address,
  onPick,
}: {
  name: string;
  address: string;
  onPick: () => void;
}): JSX.Element {
  const chosen = currentSession().user?.account.address === address;
  return (
    <button type="button" class="button player" aria-pressed={chosen} onClick={onPick}>
      <Avatar account={address} label={name} />
      <span class="player-text">
        <b>{name}</b> <small>{shortAddress(address)}</small>
      </span>
    </button>
  );
}

function Wallet({ wallet }: { wallet: string }): JSX.Element {
  const [accounts, setAccounts] = useState<WalletAccount[]>();
  const connect = async () => setAccounts(await walletAccounts(wallet, currentSession().chain));
  if (!accounts)
    return (
      <Form action={`Connect ${wallet}`} submit={connect}>
        {null}
      </Form>
    );
  if (accounts.length === 0)
    return <p class="note">{wallet} has no account that can be used on this chain.</p>;
  return (
    <div class="accounts">
      {accounts.map((account) => (
        <Pick
          key={account.address}
          name={account.name}
          address={account.address}
          onPick={() => chooseAccount({ wallet, address: account.address }, account)}
        />
      ))}
    </div>
  );
}
