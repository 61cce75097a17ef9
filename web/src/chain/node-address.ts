// Which node to talk to. A link never chooses it: only the server's settings and the user do.

import { Fault } from '../support/fault';

const FALLBACK = 'ws://127.0.0.1:9944';
const KEY = 'parlour/v1/node';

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

async function configuredNode(): Promise<string | null> {
  try {
    const { url } = (await (await fetch('config.json')).json()) as { url?: unknown };
    return isNodeAddress(url) ? url : null;
  } catch {
    return null;
  }
}

export async function nodeAddress(): Promise<string> {
  return chosenNode() ?? (await configuredNode()) ?? FALLBACK;
}
