import type { JSX } from 'preact';
import { restoreAccount } from '../../accounts/kept';
import { isPublic, parsePhrase } from '../../accounts/phrase';
import { Fault } from '../../support/fault';
import { PlainHttpCaution } from '../club/Cautions';
import { Dialog } from '../common/Dialog';
import { type Fields, Form } from '../common/Form';
import { chooseAccount, currentSession } from '../state';

async function restore(fields: Fields): Promise<void> {
  const phrase = parsePhrase(fields('phrase'));
  if (isPublic(phrase) && !currentSession().chain.isDev)
    throw new Fault('Everyone knows that phrase, so anyone could take its CHIP.');
  chooseAccount('Kept', await restoreAccount(phrase));
}

export function RestoreDialog({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Restore an account" onClose={onClose}>
      <Form action="Restore" submit={restore}>
        <label class="field">
          <span>Recovery phrase</span>
          <textarea
            name="phrase"
            rows={4}
            required
            autocapitalize="none"
            autocorrect="off"
            spellcheck={false}
          />
        </label>
        <small>
          This browser keeps the phrase unencrypted, and whoever serves this page could read it.
          Never enter one that guards money elsewhere.
        </small>
        <PlainHttpCaution />
      </Form>
    </Dialog>
  );
}
