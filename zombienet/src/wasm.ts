// Makes the next runtime out of the current one, which saves building a second.

import { compress, decompress, init } from '@bokuweb/zstd-wasm';
import assert from 'node:assert/strict';

/** How the SDK marks code that it has compressed with zstd. */
const COMPRESSED = Buffer.from('52bc537646db8e05', 'hex');
const LARGEST_CODE = 50 * 1024 * 1024;
/** A custom section begins with its name, and a name with its length. */
const SECTION = Buffer.from('\x0fruntime_version');

/** Where `spec_version` lies: after the section's two names and its `authoring_version`. */
function specVersionOffset(wasm: Buffer): number {
  const start = wasm.lastIndexOf(SECTION);
  assert.ok(start >= 0, 'the runtime should have a runtime_version section');
  // SCALE gives the length of a string of under 64 bytes in the upper six bits of one byte.
  const afterString = (offset: number): number => offset + 1 + (wasm[offset] >> 2);
  return afterString(afterString(start + SECTION.length)) + 4;
}

/** The same code, from whose `runtime_version` section a node reads another spec version. */
export async function withSpecVersion(code: Buffer, version: number): Promise<Buffer> {
  await init();
  const wasm = Buffer.from(
    code.subarray(0, COMPRESSED.length).equals(COMPRESSED)
      ? decompress(code.subarray(COMPRESSED.length), { defaultHeapSize: LARGEST_CODE })
      : code,
  );
  wasm.writeUInt32LE(version, specVersionOffset(wasm));
  return Buffer.concat([COMPRESSED, compress(wasm)]);
}
