import { effect } from '@preact/signals';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Chain } from '../../chain/connection';
import { complain } from '../../support/notices';
import { coalesced, ignore, sleep } from '../../support/tasks';
import { currentSession } from '../state';

/** Reads the chain now and as blocks come, resting `restMs` between. Undefined until the first answer. */
export function useRead<T>(
  read: (chain: Chain) => Promise<T>,
  key: string,
  restMs = 500,
): T | undefined {
  const { chain } = currentSession();
  const [answer, setAnswer] = useState<{ key: string; value: T }>();
  useEffect(() => {
    let wanted = true;
    const refresh = coalesced(async () => {
      if (!wanted) return;
      const value = await read(chain);
      if (wanted) setAnswer({ key, value });
      await sleep(restMs);
    });
    const unwatch = effect(() => {
      if (chain.online.value && chain.head.value) refresh().catch(ignore);
    });
    return () => {
      wanted = false;
      unwatch();
    };
  }, [key]);
  return answer?.key === key ? answer.value : undefined;
}

export type Task = () => unknown;

/** Runs one task at a time, and reports its failure. */
export function useTask(
  onError: (error: unknown) => void = complain,
): [boolean, (task: Task) => Promise<void>] {
  const [busy, setBusy] = useState(false);
  const running = useRef(false);
  const run = async (task: Task) => {
    if (running.current) return;
    setBusy((running.current = true));
    try {
      await task();
    } catch (error) {
      onError(error);
    } finally {
      setBusy((running.current = false));
    }
  };
  return [busy, run];
}

/** Whether `value` has stayed the same for a while. One that changes and changes back has not. */
export function useSteady(value: unknown, milliseconds: number): boolean {
  const spell = useMemo(() => Symbol(), [value]);
  const [lasted, setLasted] = useState<symbol>();
  useEffect(() => {
    const timer = setTimeout(() => setLasted(spell), milliseconds);
    return () => clearTimeout(timer);
  }, [spell]);
  return lasted === spell;
}

const SECOND_LOOK_MS = 1_500;

/**
 * Whether `terms` have been in view long enough to be agreed to. An opponent must not be able to slip
 * new ones, or the button itself, under a click that is on its way.
 */
export function useSecondLook(terms: unknown): boolean {
  return useSteady(terms, SECOND_LOOK_MS);
}

/** Becomes true some time after the component appears. */
export function useAfter(milliseconds: number): boolean {
  return useSteady(null, milliseconds);
}

/** Handles keys pressed anywhere but in what `except` selects. `handle` says whether it used the key. */
export function useKeys(
  handle: (key: string, target: Element) => boolean,
  except = 'input, select, dialog',
): void {
  const latest = useRef(handle);
  latest.current = handle;
  useEffect(() => {
    const listener = (event: KeyboardEvent) => {
      const target = event.target as Element;
      const taken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
      if (taken || target.closest(except)) return;
      if (latest.current(event.key, target)) event.preventDefault();
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
