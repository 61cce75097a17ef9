import type { JSX } from 'preact';
import { NICKNAME_RULE, nicknameDeposit, takeNickname, vetNickname } from '../../accounts/nickname';
import { call } from '../../chain/calls';
import { amountConstant, nicknameOf } from '../../chain/queries';
import { submit } from '../../chain/transactions';
import type { Profile } from '../../chain/types';
import type { User } from '../../match/play-key';
import { chips } from '../../support/amounts';
import { AccountActions } from '../account/AccountActions';
import { Button } from '../common/Button';
import { Form, TextField } from '../common/Form';
import { currentSession } from '../state';
import { rereadProfile } from './profiles';

export function BalanceNote(): JSX.Element | null {
  const { chain, balance } = currentSession();
  if (!balance.value) return null;
  const { free, reserved } = balance.value;
  return (
    <div class="balance">
      <p>
        <b>{chips(free, 4)}</b> free, <b>{chips(reserved, 4)}</b> on hold
      </p>
      <small>
        On hold are your stakes and deposits. Each match keeps{' '}
        {chips(amountConstant(chain, 'games', 'matchDeposit'))} for 30 days after it ends, while it
        can be replayed.
      </small>
    </div>
  );
}

export function OwnAccount({ user, player }: { user: User; player: Profile }): JSX.Element {
  const { chain, account } = user;
  const nickname = nicknameOf(player);
  const rename = async (wanted: string) => {
    await vetNickname(chain, wanted, account.address);
    await takeNickname(chain, account, wanted);
    rereadProfile(account.address);
  };
  const giveUp = async () => {
    await submit(chain, account, call('players.clearNickname'), chain.head.peek());
    rereadProfile(account.address);
  };
  return (
    <section class="card padded" aria-label="Your account">
      <h2>Your account</h2>
      <BalanceNote />
      <AccountActions key={account.address} user={user} />
      <hr />
      <Form key={nickname} inline action="Save" submit={(fields) => rename(fields('nickname'))}>
        <TextField label="Nickname" name="nickname" initial={nickname ?? ''} />
      </Form>
      <small>
        {NICKNAME_RULE} A deposit of {chips(nicknameDeposit(chain))} stays on hold while you have
        one.
      </small>
      {nickname && (
        <div class="buttons">
          <Button run={giveUp}>Give up nickname</Button>
        </div>
      )}
    </section>
  );
}
