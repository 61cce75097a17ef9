import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { kept } from '../../accounts/kept';
import { chooseNode, chosenNode } from '../../chain/node-address';
import { isFinal, type Standing, standingOf } from '../../club/invitation';
import { heldInvitation } from '../../club/link';
import { Fault, messageOf } from '../../support/fault';
import { Button } from '../common/Button';
import { Loading, Message } from '../common/Message';
import { currentSession } from '../state';
import { Joining } from './Joining';

const REFUSALS: Record<string, [title: string, advice: string]> = {
  UnknownInvitation: [
    'This link is mistyped',
    'The club has no such invitation. Check that you have the whole link.',
  ],
  InvitationSpent: [
    'This invitation is spent',
    'It has been used as often as it allows. Ask the organiser for another. If it was you who used it, go back to that browser, or restore your account here from its recovery phrase.',
  ],
  InvitationExpired: ['This invitation has expired', 'Ask the organiser for another.'],
  InvitationRevoked: ['This invitation was revoked', 'Ask the organiser for another.'],
};

export function InvitationPage(): JSX.Element {
  const { club } = currentSession().chain;
  const secret = heldInvitation.value;
  if (secret === null) {
    return (
      <Message title="No invitation here">
        <p>To use an invitation, open its link again.</p>
      </Message>
    );
  }
  if (!club) {
    return (
      <Message title="This is no club">
        <p>The node that this page talks to takes no invitations.</p>
      </Message>
    );
  }
  return <Invitation key={secret} secret={secret} name={club.name} />;
}

/** Whoever runs a node that was chosen under Settings must not get the secret. */
export function OtherNode(): JSX.Element {
  const goBack = () => {
    chooseNode(null);
    location.reload();
  };
  return (
    <section class="card message">
      <h1>This browser uses another node</h1>
      <p>It is set to talk to {chosenNode()}. An invitation goes only to the club’s own node.</p>
      <Button look="primary" run={goBack}>
        Use the club’s node
      </Button>
    </section>
  );
}

function Invitation({ secret, name }: { secret: string; name: string }): JSX.Element {
  const { chain, user } = currentSession();
  const account = user?.account ?? kept.value?.account;
  const [standing, setStanding] = useState<Standing | { type: 'Refused'; error: unknown }>();
  const refuse = (error: unknown) => setStanding({ type: 'Refused', error });
  const check = () => standingOf(chain, secret, account?.address).then(setStanding, refuse);
  useEffect(() => {
    // What is spent for one account may have been redeemed by the next.
    if (!standing || standing.type === 'Refused') void check();
  }, [account]);

  if (!standing) return <Loading />;
  if (standing.type !== 'Refused')
    return <Joining {...{ secret, name, standing, account }} onRefusal={refuse} />;
  const { error } = standing;
  const known = error instanceof Fault ? REFUSALS[error.code] : undefined;
  const [title, advice] = known ?? ['The club can’t answer', messageOf(error)];
  return (
    <Message title={title}>
      <p>{advice}</p>
      {!isFinal(error) && (
        <Button look="primary" run={check}>
          Try again
        </Button>
      )}
    </Message>
  );
}
