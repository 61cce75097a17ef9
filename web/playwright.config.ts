import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

function systemChromium(): string {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found)
    throw new Error('The browser tests need Chromium on PATH (Debian: apt install chromium).');
  return found;
}

export default defineConfig({
  testDir: 'tests/browser',
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  use: {
    actionTimeout: 60_000,
    navigationTimeout: 60_000,
    viewport: { width: 1280, height: 800 },
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      executablePath: systemChromium(),
      // A name for loopback that the browser does not trust as it does 127.0.0.1.
      args: ['--host-resolver-rules=MAP club.test 127.0.0.1', '--no-proxy-server'],
    },
    screenshot: 'only-on-failure',
  },
});
