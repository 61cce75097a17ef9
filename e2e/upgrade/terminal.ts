import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';

/** A run of `parlour --json` that is typed at through a pipe. It does not outlive this process. */
export class Terminal {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly gone: Promise<unknown>;
  private output = '';
  private errors = '';
  private hasClosed = false;

  constructor(
    private readonly program: string,
    private readonly args: string[],
  ) {
    this.child = spawn(program, ['--json', ...args]);
    this.child.stdout.on('data', (chunk) => (this.output += chunk));
    this.child.stderr.on('data', (chunk) => (this.errors += chunk));
    // A run that ends with lines unread closes the pipe, and its exit code says whether it should.
    this.child.stdin.on('error', () => {});
    const kill = (): boolean => this.child.kill('SIGKILL');
    process.prependOnceListener('exit', kill);
    this.gone = once(this.child, 'close').then(() => {
      this.hasClosed = true;
      process.off('exit', kill);
    });
  }

  type(lines: string[]): void {
    for (const line of lines) this.child.stdin.write(`${line}\n`);
  }

  /** Whether it has ended well. It throws if it has ended otherwise. */
  isDone(): boolean {
    if (this.hasClosed && this.child.exitCode !== 0) {
      throw new Error(`Exit code ${this.child.exitCode} from ${this}`);
    }
    return this.hasClosed;
  }

  /** The last object that it printed. */
  result(): Record<string, unknown> {
    return JSON.parse(this.output.trimEnd().split('\n').at(-1) ?? '');
  }

  /** Ends it as a crash would, so that it withdraws from nothing. */
  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.gone;
  }

  toString(): string {
    return `${this.program} ${this.args.join(' ')}\n${this.errors.slice(-2000)}`;
  }
}
