import type { JSX } from 'preact';
import { type Kept, markSaved } from '../../accounts/kept';
import { partsOf } from '../../accounts/phrase';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { download } from '../common/files';
import { useSecondLook } from '../common/hooks';

interface Props {
  own: Kept;
  /** The words on the button that says it is saved. */
  confirm?: string;
  onSaved: () => void;
}

export function Phrase({ own, confirm = 'I have saved it', onSaved }: Props): JSX.Element {
  const { words, path } = partsOf(own.phrase);
  const steady = useSecondLook(own.phrase);
  return (
    <>
      <p>
        Write these words down, in order. They bring your account back in another browser, a wallet
        or the <code>parlour</code> command. <b>Whoever has them can take your CHIP.</b>
      </p>
      {/* A browser that translated the page would change the words. */}
      <ol class="phrase" aria-label="Words" translate={false}>
        {words.map((word, index) => (
          <li key={index}>{word}</li>
        ))}
      </ol>
      {path && (
        <p class="note">
          This path is part of the phrase: <code translate={false}>{path}</code>
        </p>
      )}
      <div class="buttons fill">
        <Button run={() => download('parlour-recovery-phrase.txt', `${own.phrase}\n`)}>
          Download
        </Button>
        <Button look="primary" disabled={!steady} run={() => markSaved(own).then(onSaved)}>
          {confirm}
        </Button>
      </div>
    </>
  );
}

export function PhraseDialog({ own, onClose }: { own: Kept; onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Recovery phrase" onClose={onClose}>
      <Phrase own={own} onSaved={onClose} />
    </Dialog>
  );
}
