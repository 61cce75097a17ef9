import type { JSX } from 'preact';

const COUNTDOWN = /(\d+(?::\d\d)+)/;

/** What a match waits for. A screen reader says each change, but not each tick of a countdown. */
export function Status({ words, urgent }: { words: string; urgent?: boolean }): JSX.Element {
  return (
    <p class={urgent ? 'status urgent' : 'status'} role="status">
      {words
        .split(COUNTDOWN)
        .map((part, index) => (index % 2 ? <span aria-live="off">{part}</span> : part))}
    </p>
  );
}
