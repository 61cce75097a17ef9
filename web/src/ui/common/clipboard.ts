import { Fault } from '../../support/fault';
import { tell } from '../../support/notices';

/** The only way to the clipboard over plain HTTP. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const field = document.createElement('textarea');
  Object.assign(field, { value: text, readOnly: true, className: 'unseen' });
  // Nothing behind an open dialog can be selected.
  ([...document.querySelectorAll('dialog')].at(-1) ?? document.body).append(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

/** Returns whether the browser allowed it. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(text);
  }
}

export async function copyLink(): Promise<void> {
  if (!(await copy(location.href)))
    throw new Fault('The browser would not copy the link. Take it from the address bar.');
  tell('Link copied.');
}
