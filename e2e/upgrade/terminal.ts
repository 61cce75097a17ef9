import { Service } from '../src/service';

/** A run of `parlour --json` that is typed at through a pipe. */
export class Terminal extends Service {
  constructor(
    private readonly program: string,
    private readonly args: string[],
  ) {
    super({ program }, args);
    // A run that ends with lines unread closes the pipe, and its exit code says whether it should.
    this.child.stdin.on('error', () => {});
  }

  type(lines: string[]): void {
    for (const line of lines) this.child.stdin.write(`${line}\n`);
  }

  /** Whether it has ended well. It throws if it has ended otherwise. */
  isDone(): boolean {
    if (this.ended && this.child.exitCode !== 0) {
      throw new Error(`Exit code ${this.child.exitCode} from ${this}`);
    }
    return this.ended;
  }

  /** The last object that it printed. */
  result(): Record<string, unknown> {
    return JSON.parse(this.output.trimEnd().split('\n').at(-1) ?? '');
  }

  /** Ends it as a crash would, so that it withdraws from nothing. */
  async kill(): Promise<void> {
    await this.stop('SIGKILL');
  }

  toString(): string {
    return `${this.program} ${this.args.join(' ')}\n${this.errors.slice(-2000)}`;
  }
}
