// The parts of the app that are loaded on demand.

import { signal } from '@preact/signals';
import { served } from './served';
import { sleep } from './tasks';

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 4_000;
/** A dead line may neither answer nor fail. No part takes this long on a live one. */
const PATIENCE_MS = 20_000;

/** `Unreachable` mends itself. `Outdated`: the server now has another build. `Broken`: any other cause. */
export type Trouble = 'Unreachable' | 'Outdated' | 'Broken';

const parts = new Set<Part<unknown>>();

export class Part<Module> {
  readonly module = signal<Module | null>(null);
  readonly trouble = signal<Trouble | null>(null);
  private loading?: Promise<void>;

  /** `name` is that of the file which `run` imports, without its ending. */
  constructor(
    private readonly name: string,
    private readonly run: () => Promise<Module>,
  ) {
    parts.add(this);
  }

  /** Resolves once it is here, or can't be had without a reload. */
  load(): Promise<void> {
    return (this.loading ??= this.obtain());
  }

  /** A browser may never try a failed import again, so the files are brought into its cache first. */
  private async obtain(): Promise<void> {
    const list = document.querySelector<HTMLMetaElement>(`meta[name="part-${this.name}"]`);
    const files = list?.content.split(' ') ?? [];
    await Promise.all(files.map((file) => this.download(file)));
    try {
      this.module.value = await this.run();
      this.trouble.value = null;
    } catch {
      const index = await this.download(location.pathname);
      this.trouble.value = files.every((file) => index.includes(file)) ? 'Broken' : 'Outdated';
    }
  }

  private async download(url: string): Promise<string> {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const text = await served(url, AbortSignal.timeout(PATIENCE_MS));
      if (text !== null) return text;
      this.trouble.value = 'Unreachable';
      await sleep(pause);
    }
  }
}

/** Loads every part, and those that they bring with them. Returns whether all are here. */
export async function loadAllParts(): Promise<boolean> {
  for (let known = 0; known < parts.size;) {
    known = parts.size;
    await Promise.all([...parts].map((part) => part.load()));
  }
  return [...parts].every((part) => part.module.peek());
}
