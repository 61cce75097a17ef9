// Which node to talk to. A link never chooses it: only the server's settings and the user do.

import { Fault } from '../support/fault';
import { served } from '../support/served';
import { sleep } from '../support/tasks';

const FALLBACK = 'ws://127.0.0.1:9944';
const KEY = 'parlour/v1/node';
const RETRY_MS = 2_000;

function isNodeAddress(text: unknown): text is string {
  return typeof text === 'string' && /^wss?:\/\/[^\s#]+$/.test(text) && URL.canParse(text);
}

export function chosenNode(): string | null {
  const chosen = localStorage.getItem(KEY);
  return isNodeAddress(chosen) ? chosen : null;
}

/** Null goes back to the default. */
export function chooseNode(url: string | null): void {
  if (url === null) return localStorage.removeItem(KEY);
  if (!isNodeAddress(url)) throw new Fault('A node’s address starts with ws:// or wss://.');
  localStorage.setItem(KEY, url);
}

/** The node that a configured `url` means to the page at `page`. A club's is `./`: the page's own. */
export function resolveNode(url: unknown, page: string): string | null {
  if (isNodeAddress(url)) return url;
  if (typeof url !== 'string' || !URL.canParse(url, page)) return null;
  const resolved = new URL(url, page).href.replace(/^http/, 'ws');
  return isNodeAddress(resolved) ? resolved : null;
}

/** A server that is busy or out of reach is asked again: it has not said that there is no file. */
async function readConfig(): Promise<string> {
  for (;;) {
    const text = await served('config.json');
    if (text !== null) return text;
    await sleep(RETRY_MS);
  }
}

async function configuredNode(): Promise<string | null> {
  try {
    return resolveNode((JSON.parse(await readConfig()) as { url?: unknown }).url, location.href);
  } catch {
    return null;
  }
}

export async function nodeAddress(): Promise<string> {
  return chosenNode() ?? (await configuredNode()) ?? FALLBACK;
}
