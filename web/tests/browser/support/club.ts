// A club on loopback, and the commands of its organiser and its members.

import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { binary, pageFlag } from './programs';

/** Markup, which a page must show as it is. */
export const CLUB_NAME = 'Rook & <b>Pawn</b>';

export interface Invitation {
  id: number;
  invite: string;
}

/** Runs `parlour`, and returns what it printed. */
export async function parlour(...args: string[]): Promise<string> {
  return (await promisify(execFile)(binary('parlour'), args)).stdout;
}

export class Club {
  private constructor(
    private readonly child: ChildProcess,
    private readonly home: string,
    /** The page, with a slash at its end. */
    readonly address: string,
    readonly url: string,
  ) {}

  static async start(): Promise<Club> {
    const home = mkdtempSync(join(tmpdir(), 'parlour-club-'));
    const flags = ['--dir', join(home, 'club'), '--port', '0', '--name', CLUB_NAME, '--json'];
    const child = spawn(binary('parlour'), ['club', ...flags, ...pageFlag()]);
    let log = '';
    child.stderr.on('data', (chunk) => (log = (log + chunk).slice(-2_000)));
    const line = await new Promise<string>((resolve, reject) => {
      createInterface(child.stdout).once('line', resolve);
      child.once('error', reject);
      child.once('close', () => reject(new Error(`The club stopped at once:\n${log}`)));
    });
    const { address, url } = JSON.parse(line);
    return new Club(child, home, new URL(address).href, url);
  }

  /** An invitation for 50 CHIP. */
  async invite(...flags: string[]): Promise<Invitation> {
    return JSON.parse(await this.manage('invite', '--chips', '50', '--json', ...flags));
  }

  async revoke({ id }: Invitation): Promise<void> {
    await this.manage('revoke', `${id}`);
  }

  /** An empty folder, which goes with the club. */
  folder(): string {
    return mkdtempSync(join(this.home, 'member-'));
  }

  async erase(): Promise<void> {
    if (this.child.kill()) await once(this.child, 'exit');
    rmSync(this.home, { recursive: true, force: true });
  }

  private manage(...args: string[]): Promise<string> {
    return parlour('club', ...args, '--dir', join(this.home, 'club'));
  }
}
