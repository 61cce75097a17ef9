// Whether the tab that holds a lock is awake. A hidden tab's timers are slowed, but not its answers.

const CALL_MS = 1_000;
const CALLS = 5;

type Message = { call: string } | { answer: string };

const held = new Set<string>();
/** For each lock that this tab awaits, the calls since the last answer. */
const unanswered = new Map<string, number>();

const tabs = globalThis.document ? new BroadcastChannel('parlour/locks') : null;
tabs?.addEventListener('message', ({ data }: MessageEvent<Message>) => {
  if ('call' in data && held.has(data.call)) tabs.postMessage({ answer: data.call });
  if ('answer' in data && unanswered.has(data.answer)) unanswered.set(data.answer, 0);
});

/** Answers calls for the lock `name` while `task` runs. */
export function answerFor<T>(name: string, task: () => Promise<T>): Promise<T> {
  held.add(name);
  return task().finally(() => held.delete(name));
}

/** Resolves when no tab answers for the lock `name` any more, or else with `granted`. */
export async function grantOrSilence(name: string, granted: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const silent = new Promise<void>((resolve) => {
    timer = setInterval(() => {
      const calls = unanswered.get(name) ?? 0;
      if (calls === CALLS) return resolve();
      unanswered.set(name, calls + 1);
      tabs?.postMessage({ call: name });
    }, CALL_MS);
  });
  await Promise.race([granted, silent]);
  clearInterval(timer);
  unanswered.delete(name);
}
