import { readFileSync } from 'node:fs';

/** A file of docs/vectors, which the Rust tests check too. */
export function vectorFile(name: string): string {
  return readFileSync(new URL(`../../../docs/vectors/${name}.json`, import.meta.url), 'utf8');
}
