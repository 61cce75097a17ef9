import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';

const KEPT = 8;

const said = signal<{ key: number; words: string }[]>([]);

/** Has a screen reader say something, after whatever it is saying, and even if it just said that. */
export function announce(words: string): void {
  const before = said.peek();
  said.value = [...before, { key: (before.at(-1)?.key ?? 0) + 1, words }].slice(-KEPT);
}

/** It must be on the page before the first announcement, or screen readers miss that one. */
export function Announcer(): JSX.Element {
  useEffect(() => () => void (said.value = []), []);
  return (
    <div class="unseen" role="log" aria-live="polite" aria-label="Announcements">
      {said.value.map(({ key, words }) => (
        <p key={key}>{words}</p>
      ))}
    </div>
  );
}
