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

/** The path of a built program: in `folder`, `$PARLOUR_BIN`, or else cargo's release folder. */
export function binary(name: 'parlour-node' | 'parlour', folder = process.env.PARLOUR_BIN): string {
  const path = resolve(folder || join(targetFolder(), 'release'), name);
  if (!existsSync(path)) {
    throw new Error(`${path} is missing: run \`make build\`, or name its folder in PARLOUR_BIN`);
  }
  return path;
}
