import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { compressed } from './build/compressed';
import { partsList } from './build/parts';

/** club/src/port/page.rs lets browsers keep a file for good if its name has this form. */
const HASHED = 'assets/[name]-[hash:16]';
const NO_WASM = fileURLToPath(new URL('src/support/no-wasm.ts', import.meta.url));

export default defineConfig({
  base: './',
  plugins: [partsList(), compressed()],
  resolve: { alias: [{ find: /^@polkadot\/wasm-crypto-init$/, replacement: NO_WASM }] },
  build: {
    target: 'es2022',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    license: { fileName: 'licences.txt' },
    // The order of the rules matters, and all of them together are small.
    cssCodeSplit: false,
    modulePreload: false,
    rollupOptions: {
      output: {
        hashCharacters: 'hex',
        entryFileNames: `${HASHED}.js`,
        chunkFileNames: `${HASHED}.js`,
        assetFileNames: `${HASHED}[extname]`,
      },
    },
  },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 },
});
