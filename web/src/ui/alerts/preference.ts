import { type ReadonlySignal, signal } from '@preact/signals';

export interface Preference {
  on: ReadonlySignal<boolean>;
  set: (on: boolean) => void;
}

/** A switch that is on until it is turned off, in every tab of this browser. */
export function preference(name: string): Preference {
  const key = `parlour/v1/${name}`;
  const stored = () => localStorage.getItem(key) !== 'off';
  const on = signal(stored());
  addEventListener('storage', () => (on.value = stored()));
  const set = (now: boolean) => {
    localStorage.setItem(key, now ? 'on' : 'off');
    on.value = now;
  };
  return { on, set };
}
