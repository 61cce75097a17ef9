import { stringToHex } from '@polkadot/util';
import type { JSX } from 'preact';
import { type Call, call } from '../../chain/calls';
import { amountConstant, nicknameOf } from '../../chain/queries';
import { submit } from '../../chain/transactions';
import type { Profile } from '../../chain/types';
import type { User } from '../../match/play-key';
import { chips } from '../../support/amounts';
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

export function OwnAccount({
  user: { chain, account },
  player,
}: {
  user: User;
  player: Profile;
}): JSX.Element {
  const nickname = nicknameOf(player);
  const change = async (what: Call) => {
    await submit(chain, account, what, chain.head.peek());
    rereadProfile(account.address);
  };
  return (
    <section class="card padded" aria-label="Your account">
      <h2>Your account</h2>
      <BalanceNote />
      <Form
        key={nickname}
        inline
        action="Save"
        submit={(fields) => change(call('players.setNickname', stringToHex(fields('nickname'))))}
      >
        <TextField label="Nickname" name="nickname" initial={nickname ?? ''} />
      </Form>
      <small>
        3 to 20 letters, digits, hyphens or underscores. A deposit of{' '}
        {chips(amountConstant(chain, 'players', 'nicknameDeposit'))} stays on hold while you have
        one.
      </small>
      {nickname && (
        <div class="buttons">
          <Button run={() => change(call('players.clearNickname'))}>Give up nickname</Button>
        </div>
      )}
    </section>
  );
}
