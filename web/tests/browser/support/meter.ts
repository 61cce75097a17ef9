import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { ignore } from '../../../src/support/tasks';

/** Bytes that went to the browser, headers included. */
export interface Reading {
  files: number;
  socket: number;
}

/** Counts what a loopback server sends to those who reach it through `port`. */
export class Meter {
  private reading: Reading = { files: 0, socket: 0 };
  private readonly server = createServer((outer) => {
    const inner = connect(this.target, '127.0.0.1');
    let kind: keyof Reading = 'files';
    outer.once('data', (head) => /^upgrade: websocket/im.test(String(head)) && (kind = 'socket'));
    inner.on('data', (bytes) => (this.reading[kind] += bytes.length));
    pipeline(outer, inner, outer, ignore);
  });

  private constructor(private readonly target: number) {}

  static async before(address: string): Promise<Meter> {
    const meter = new Meter(Number(new URL(address).port));
    await once(meter.server.listen(0, '127.0.0.1').unref(), 'listening');
    return meter;
  }

  get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  /** What has passed since it was last read. */
  read(): Reading {
    const { reading } = this;
    this.reading = { files: 0, socket: 0 };
    return reading;
  }
}
