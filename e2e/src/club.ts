import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { binary } from './binaries';
import { scratchFolder } from './node';
import { Service } from './service';

export interface Ended {
  code: number;
  output: string;
  errors: string;
}

/** A data folder, and `parlour` as its owner runs it. */
export class User {
  readonly folder = scratchFolder();

  constructor(
    readonly program = binary('parlour'),
    private readonly variables: NodeJS.ProcessEnv = {},
  ) {}

  get env(): NodeJS.ProcessEnv {
    const own = { PARLOUR_DATA_DIR: this.folder, PARLOUR_URL: undefined };
    return { ...process.env, PARLOUR_ACCOUNT: undefined, ...own, ...this.variables };
  }

  run(...args: string[]): Promise<Ended> {
    return new Promise((resolve) => {
      const child = execFile(this.program, args, { env: this.env }, (_, output, errors) =>
        resolve({ code: child.exitCode ?? -1, output, errors }),
      );
      child.stdin?.end();
    });
  }

  /** The objects that a command prints. It must succeed. */
  async objects<T>(...args: string[]): Promise<T[]> {
    const { code, output, errors } = await this.run('--json', ...args);
    assert.equal(code, 0, `parlour ${args.join(' ')}\n${errors}`);
    return output
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  async json<T = Record<string, string>>(...args: string[]): Promise<T> {
    return (await this.objects<T>(...args))[0];
  }

  /** Checks that a command fails with this exit code, and says why. */
  async refused(code: number, why: RegExp, ...args: string[]): Promise<Ended> {
    const ended = await this.run(...args);
    assert.match(ended.errors, why);
    assert.equal(ended.code, code, ended.errors);
    return ended;
  }
}

export interface Opening {
  address: string;
  url: string;
  listen: string;
  name: string;
  new: boolean;
}

export interface Holder {
  address: string;
  nickname: string | null;
  free: string;
}

export interface Status {
  healthy: boolean;
  best_block: number;
  spec_version: number;
  sudo: string;
  parts: { name: string; process: number | null; failures: number }[];
  carrier: { account: string; day_budget: string; day_left: string } | null;
  accounts: (Holder & { role: string })[];
  players: Holder[];
}

export interface Invitation {
  id: number;
  invite: string;
  secret: string;
}

export class Club {
  private constructor(
    readonly organiser: User,
    readonly dir: string,
    readonly service: Service,
    readonly opening: Opening,
  ) {}

  /** Without `--port` among the flags, it takes any free one. */
  static async start(flags: string[] = [], dir?: string, organiser = new User()): Promise<Club> {
    dir ??= join(scratchFolder(), 'a club');
    const port = flags.includes('--port') ? [] : ['--port', '0'];
    const service = new Service(organiser, ['club', '--dir', dir, ...port, ...flags]);
    return new Club(organiser, dir, service, await service.firstLine<Opening>());
  }

  get port(): number {
    return Number(this.opening.listen.split(':').at(-1));
  }

  /** Runs the same command again, once this run has ended. */
  restart(): Promise<Club> {
    return Club.start(['--port', `${this.port}`], this.dir, this.organiser);
  }

  json<T>(...args: string[]): Promise<T> {
    return this.organiser.json<T>('club', ...args, '--dir', this.dir);
  }

  status(): Promise<Status> {
    return this.json('status');
  }

  async invite(chips: number, ...flags: string[]): Promise<Invitation> {
    const made = await this.json<Invitation>('invite', '--chips', `${chips}`, ...flags);
    return { ...made, secret: made.invite.split('/').at(-1) ?? '' };
  }

  /** Somebody with a terminal, who has used an invitation. */
  async member(chips: number, user = new User()): Promise<[User, string]> {
    const { address } = await user.json('account', 'redeem', (await this.invite(chips)).invite);
    return [user, address];
  }

  phrase(key: string): string {
    return readFileSync(join(this.dir, 'keys', `${key}.phrase`), 'utf8').trim();
  }

  /** The ids of the processes that the club has started, by name. */
  async processes(): Promise<Record<string, number>> {
    const { parts } = await this.status();
    const running = parts.flatMap(({ name, process }) => (process ? [[name, process]] : []));
    return Object.fromEntries(running);
  }
}
