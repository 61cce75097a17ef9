// Stands in for `@polkadot/wasm-crypto-init`, whose WebAssembly would be a third of the page. Without
// it polkadot.js uses its JavaScript for the same functions. Its own `none` logs a fatal error.

export async function createWasm(): Promise<{ error: null; type: 'none'; wasm: null }> {
  return { error: null, type: 'none', wasm: null };
}
