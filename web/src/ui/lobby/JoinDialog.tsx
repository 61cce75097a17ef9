import type { JSX } from 'preact';
import { type Kind, KINDS } from '../../chain/games';
import { joinRandom } from '../../match/lobby';
import { parseChips } from '../../support/amounts';
import { Fault } from '../../support/fault';
import { Dialog } from '../common/Dialog';
import { type Fields, Form, SelectField, TextField } from '../common/Form';
import { openMatch } from '../routes';
import { asUser } from '../state';

function findMatch(fields: Fields): void {
  const id = /(?:^#?|#\/match\/)(\d{1,15})$/.exec(fields('id'))?.[1];
  if (!id) throw new Fault('Give the match’s number, such as 12, or its link.');
  openMatch(Number(id));
}

function pickMatch(fields: Fields): Promise<void> {
  const stake = parseChips(fields('stake'));
  return asUser(async (user) => openMatch(await joinRandom(user, fields('kind') as Kind, stake)));
}

export function JoinDialog({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Find a match" onClose={onClose}>
      <Form inline action="Find" submit={findMatch}>
        <TextField label="Match number or link" name="id" />
      </Form>
      <hr />
      <Form action="Join at random" submit={pickMatch}>
        <div class="fields">
          <SelectField label="Game" name="kind" choices={KINDS.map((kind) => [kind, kind])} />
          <TextField label="Your stake in CHIP" name="stake" initial="0" />
        </div>
        <small>You see the match’s terms before you pay, and can still walk away.</small>
      </Form>
    </Dialog>
  );
}
