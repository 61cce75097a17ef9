import { once } from 'node:events';
import WebSocket, { type ClientOptions } from 'ws';
import { awaited } from './wait';

export interface Answer<T = unknown> {
  result?: T;
  error?: { code: number; message: string; data?: string };
}

/** Bare JSON-RPC, which shows refusals as they are and never connects again. */
export class Rpc {
  /** Whatever has answered no request. */
  readonly unasked: (Answer & { method?: string })[] = [];
  private readonly waiting = new Map<number, (answer: Answer<never>) => void>();
  private lastId = 0;

  private constructor(readonly socket: WebSocket) {
    socket.on('error', () => {});
    socket.on('message', (data) => {
      const message = JSON.parse(String(data));
      (this.waiting.get(message.id) ?? this.unasked.push.bind(this.unasked))(message);
      this.waiting.delete(message.id);
    });
  }

  /** A refusal is thrown as its status and its body. */
  static open(url: string, options: ClientOptions = {}): Promise<Rpc> {
    return new Promise((resolve, reject) => {
      const socket = new WebSocket(url, options);
      socket.once('open', () => resolve(new Rpc(socket)));
      socket.once('error', reject);
      socket.once('unexpected-response', async (request, response) => {
        const [body] = await once(response, 'data');
        request.destroy();
        reject(new Error(`${response.statusCode} ${body}`));
      });
    });
  }

  ask<T = unknown>(method: string, ...params: unknown[]): Promise<Answer<T>> {
    const id = ++this.lastId;
    this.socket.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
    return awaited(`an answer to ${method}`, new Promise((done) => this.waiting.set(id, done)));
  }

  close(): void {
    this.socket.terminate();
  }
}
