import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useKeys } from '../common/hooks';
import { announce } from './Announcer';

/** The position as text to go through, which the question mark reads out. */
export function Readout({ sentences }: { sentences: () => string[] }): JSX.Element {
  const [open, setOpen] = useState(false);
  useKeys((key) => {
    if (key === '?') announce(sentences().join(' '));
    return key === '?';
  }, 'dialog');
  return (
    <details class="readout" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary aria-keyshortcuts="?">The position in words</summary>
      {open && sentences().map((sentence, index) => <p key={index}>{sentence}</p>)}
      <small>Press ? at any time, and a screen reader says this.</small>
    </details>
  );
}
