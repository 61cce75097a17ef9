import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../accounts/account';
import { keepAccount } from '../../accounts/kept';
import { nicknameDeposit, takeNickname, vetNickname } from '../../accounts/nickname';
import { nicknameOf } from '../../chain/queries';
import { isFinal, redeem, type Standing } from '../../club/invitation';
import { holdInvitation } from '../../club/link';
import { chips } from '../../support/amounts';
import { tell } from '../../support/notices';
import { Button } from '../common/Button';
import { type Fields, Form, TextField } from '../common/Form';
import { PlayerName } from '../players/PlayerName';
import { profileOf, rereadProfile } from '../players/profiles';
import { askForAccount, chooseAccount, currentSession } from '../state';
import { Cautions } from './Cautions';

interface Props {
  secret: string;
  name: string;
  standing: Standing;
  /** Whom the CHIP goes to, unless an account has yet to be made. */
  account: Account | undefined;
  onRefusal: (error: unknown) => void;
}

const HAD_IT = 'Your account has already had the CHIP of this invitation.';

function enter(news: string): void {
  tell(news);
  // Somebody who has gone on to another page meanwhile stays there.
  if (location.hash === '#/invite') location.replace('#/');
  holdInvitation(null);
}

/** The form that makes an account, redeems an invitation into it, and takes a nickname. */
export function Joining({ secret, name, standing, account, onRefusal }: Props): JSX.Element {
  const { chain } = currentSession();
  const [paid, setPaid] = useState(standing.type === 'Redeemed');
  const profile = account && profileOf(account.address);
  const named = Boolean(profile && nicknameOf(profile));
  const asksName = !named && (standing.type !== 'Open' || standing.chips > nicknameDeposit(chain));
  useEffect(() => {
    if (standing.type === 'Redeemed' && named) enter(HAD_IT);
  }, [named]);

  const join = async (fields: Fields) => {
    const nickname = fields('nickname');
    if (nickname) await vetNickname(chain, nickname, account?.address);
    let member = currentSession().user?.account;
    if (!member) chooseAccount('Kept', (member = await keepAccount()));
    const amount = await redeem(chain, secret, member.address).catch((error) => {
      if (isFinal(error)) onRefusal(error);
      throw error;
    });
    if (nickname) {
      await takeNickname(chain, member, nickname).catch((error) => {
        setPaid(true);
        throw error;
      });
      rereadProfile(member.address);
    }
    if (amount !== null) enter(`Welcome. You have received ${chips(amount)}.`);
    else enter(nickname ? `Welcome, ${nickname}.` : HAD_IT);
  };

  return (
    <section class="card message invitation">
      <h1>
        <bdi>{name}</bdi>
      </h1>
      <p>
        {standing.type === 'Open' && !paid ? (
          <>
            You are invited, with <b>{chips(standing.chips)}</b> to play with.
          </>
        ) : (
          'The CHIP of this invitation is in your account. All that is left is a nickname.'
        )}
      </p>
      <Cautions />
      {account && <PlayerName account={account.address} />}
      <Form action={paid ? 'Take nickname' : 'Join the club'} submit={join}>
        {asksName && (
          <TextField label="Nickname" name="nickname" optional={account !== undefined && !paid} />
        )}
      </Form>
      {paid ? (
        <Button look="quiet" run={() => enter('You can take a nickname in your profile.')}>
          Go on without one
        </Button>
      ) : (
        <Button look="quiet" run={askForAccount}>
          {account ? 'Use another account' : 'I already have an account'}
        </Button>
      )}
    </section>
  );
}
