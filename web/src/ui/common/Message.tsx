import type { ComponentChildren, JSX } from 'preact';

/** A page with only something to say. */
export function Message({
  title,
  children,
}: {
  title: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card message">
      <h1>{title}</h1>
      {children}
      <a class="button" href="#/">
        Back to the lobby
      </a>
    </section>
  );
}

export function Loading(): JSX.Element {
  return (
    <p class="empty" aria-busy="true">
      Loading…
    </p>
  );
}
