import { spawn, type ChildProcess, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { Socket } from 'node:net';
import { until } from './wait';

/** A `parlour` that runs until it is stopped. It does not outlive this process. */
export class Service {
  output = '';
  errors = '';
  /** Set only once all of its output has been read. */
  protected ended = false;
  protected readonly child: ChildProcessWithoutNullStreams;
  private readonly gone: Promise<unknown>;

  constructor({ program, env }: { program: string; env?: NodeJS.ProcessEnv }, args: string[]) {
    this.child = spawn(program, ['--json', ...args], { env });
    this.child.stdout.on('data', (chunk) => (this.output += chunk));
    this.child.stderr.on('data', (chunk) => (this.errors += chunk));
    // One that a failed test leaves behind must not keep the suite from ending.
    for (const handle of this.handles) handle.unref();
    const kill = (): boolean => this.child.kill('SIGKILL');
    process.prependOnceListener('exit', kill);
    this.gone = once(this.child, 'close').then(() => {
      this.ended = true;
      process.off('exit', kill);
    });
  }

  private get handles(): (ChildProcess | Socket)[] {
    return [this.child, ...this.child.stdio.filter((pipe) => pipe instanceof Socket)];
  }

  firstLine<T>(): Promise<T> {
    return until('the first line', () => {
      if (this.output.includes('\n')) return JSON.parse(this.output.split('\n')[0]);
      if (this.ended) throw new Error(`It has ended:\n${this.errors}`);
      return false;
    });
  }

  /** Resolves to the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    for (const handle of this.handles) handle.ref();
    this.child.kill(signal);
    await this.gone;
    return this.child.exitCode;
  }
}
