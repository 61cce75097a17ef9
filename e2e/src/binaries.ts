import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

function targetFolder(): string {
  const workspace = fileURLToPath(new URL('../..', import.meta.url));
  const metadata = execFileSync('cargo', ['metadata', '--format-version=1', '--no-deps'], {
    cwd: workspace,
    encoding: 'utf8',
  });
  return JSON.parse(metadata).target_directory;
}

/** The path of a built program: in `$PARLOUR_BIN`, or else in cargo's release folder. */
export function binary(name: 'parlour-node' | 'parlour'): string {
  const path = resolve(process.env.PARLOUR_BIN || join(targetFolder(), 'release'), name);
  if (!existsSync(path)) {
    throw new Error(`${path} is missing: run \`make build\`, or name its folder in PARLOUR_BIN`);
  }
  return path;
}
