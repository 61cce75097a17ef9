// Converts between polkadot.js's codec classes and plain data.

import { GenericAccountId } from '@polkadot/types';
import {
  AbstractInt,
  Bool,
  Bytes,
  Enum,
  Null,
  Option,
  Raw,
  Struct,
  Text,
} from '@polkadot/types-codec';
import type { Codec } from '@polkadot/types/types';

/** Balances become `bigint`, hashes hex, accounts SS58, byte lists `number[]`, and None null. */
export function plain(codec: Codec): unknown {
  if (codec instanceof Option) return codec.isSome ? plain(codec.unwrap() as Codec) : null;
  if (codec instanceof Enum) {
    return codec.isBasic ? codec.type : { type: codec.type, value: plain(codec.value) };
  }
  if (codec instanceof Struct) {
    // polkadot.js adds an underscore to a field that is named like a method of `Map`.
    const fields = [...codec.entries()] as [string, Codec][];
    return Object.fromEntries(
      fields.map(([name, field]) => [name.replace(/_$/, ''), plain(field)]),
    );
  }
  if (codec instanceof AbstractInt)
    return codec.bitLength() > 64 ? codec.toBigInt() : codec.toNumber();
  if (codec instanceof Bool) return codec.isTrue;
  if (codec instanceof Null) return null;
  if (codec instanceof GenericAccountId || codec instanceof Text) return codec.toString();
  if (codec instanceof Bytes) return [...codec];
  if (codec instanceof Raw) return codec.toHex();
  if (Array.isArray(codec)) return Array.from(codec as Codec[], plain);
  return codec.toJSON();
}

/** Plain data as polkadot.js takes it for an argument. */
export function wire(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(wire);
  if (data === null || typeof data !== 'object' || 'registry' in data) return data;
  if ('type' in data && 'value' in data) return { [String(data.type)]: wire(data.value) };
  return Object.fromEntries(Object.entries(data).map(([name, field]) => [name, wire(field)]));
}

export function toJson(data: unknown, indent?: number): string {
  return JSON.stringify(
    data,
    (_, value) => (typeof value === 'bigint' ? `${value}` : value),
    indent,
  );
}
