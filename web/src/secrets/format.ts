// The file of docs/secrets.md, which the `parlour` command reads and writes too.

import { canonicalAddress } from '../accounts/account';
import type { Placement } from '../chain/games';
import type { Hex } from '../chain/types';
import { Fault } from '../support/fault';

const FORMAT = 'parlour-secrets';
const VERSION = 1;
export const MAX_FILE_BYTES = 1024 * 1024;

export interface SavedCode {
  round: number;
  code: number[];
  salt: Hex;
}

export interface SavedPlacement {
  column: number;
  row: number;
  heading: 'across' | 'down';
}

export interface SavedChannel {
  transcript: Hex;
  opponent_signed: { entries: number; signature: Hex } | null;
  opponent_result_signature: Hex | null;
}

export interface Secrets {
  format: typeof FORMAT;
  version: typeof VERSION;
  genesis: Hex;
  match: number;
  account: string;
  play_key: Hex | null;
  toss: { secret: Hex; salt: Hex } | null;
  mastermind: SavedCode[];
  battleship: { seed: Hex; placements: SavedPlacement[] } | null;
  channel: SavedChannel | null;
}

export function noSecrets(genesis: Hex, match: number, account: string): Secrets {
  const blank = { play_key: null, toss: null, mastermind: [], battleship: null, channel: null };
  return { format: FORMAT, version: VERSION, genesis, match, account, ...blank };
}

export function savedPlacement({ start, heading }: Placement): SavedPlacement {
  return {
    column: start.column,
    row: start.row,
    heading: heading === 'Across' ? 'across' : 'down',
  };
}

export function placementOf({ column, row, heading }: SavedPlacement): Placement {
  return { start: { column, row }, heading: heading === 'across' ? 'Across' : 'Down' };
}

/** Checks one value of the file, which `path` names in an error. */
type Reader<T> = (value: unknown, path: string) => T;

function broken(path: string): never {
  throw new Fault(`This secrets file is damaged: “${path}” is missing or wrong.`);
}

const hexLike =
  (pattern: RegExp): Reader<Hex> =>
  (value, path) =>
    typeof value === 'string' && pattern.test(value) ? (value.toLowerCase() as Hex) : broken(path);
const bytes = hexLike(/^0x([0-9a-fA-F]{2})+$/);
const bytes32 = hexLike(/^0x[0-9a-fA-F]{64}$/);
const upTo =
  (most: number): Reader<number> =>
  (value, path) =>
    typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most
      ? value
      : broken(path);
const byte = upTo(255);
const count = upTo(Number.MAX_SAFE_INTEGER);

function optional<T>(read: Reader<T>): Reader<T | null> {
  return (value, path) => (value === null || value === undefined ? null : read(value, path));
}

function list<T>(read: Reader<T>): Reader<T[]> {
  return (value, path) =>
    Array.isArray(value) ? value.map((item) => read(item, path)) : broken(path);
}

function record<T>(readers: { [Field in keyof T]: Reader<T[Field]> }): Reader<T> {
  return (value, path) => {
    if (typeof value !== 'object' || value === null) broken(path);
    const fields = Object.entries<Reader<unknown>>(readers).map(([name, read]) => [
      name,
      read((value as Record<string, unknown>)[name], path ? `${path}.${name}` : name),
    ]);
    return Object.fromEntries(fields) as T;
  };
}

const readSecrets = record<Secrets>({
  format: () => FORMAT,
  version: (value, path) => (value === VERSION ? VERSION : broken(path)),
  genesis: bytes32,
  match: count,
  account: (value, path) => (typeof value === 'string' && canonicalAddress(value)) || broken(path),
  play_key: optional(bytes32),
  toss: optional(record({ secret: bytes32, salt: bytes32 })),
  mastermind: list(record({ round: byte, code: list(byte), salt: bytes32 })),
  battleship: optional(
    record({
      seed: bytes32,
      placements: list(
        record<SavedPlacement>({
          column: byte,
          row: byte,
          heading: (value, path) => (value === 'across' || value === 'down' ? value : broken(path)),
        }),
      ),
    }),
  ),
  channel: optional(
    record({
      transcript: bytes,
      opponent_signed: optional(record({ entries: count, signature: bytes })),
      opponent_result_signature: optional(bytes),
    }),
  ),
});

/** Throws for what a later version of Parlour wrote, which this one might damage. */
export function refuseLaterVersion(version: unknown): void {
  if (typeof version === 'number' && version > VERSION) {
    throw new Fault(
      `These secrets are of version ${version}, and this app reads version ${VERSION}. Use a newer Parlour.`,
    );
  }
}

export function parseSecrets(text: string): Secrets {
  let file: { format?: unknown; version?: unknown } | null;
  try {
    file = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    file = null;
  }
  if (file?.format !== FORMAT) throw new Fault('This is not a Parlour secrets file.');
  refuseLaterVersion(file.version);
  return readSecrets(file, '');
}

export function printSecrets(secrets: Secrets): string {
  return `${JSON.stringify(secrets, null, 2)}\n`;
}
