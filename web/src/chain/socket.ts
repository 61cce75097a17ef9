// JSON-RPC over a WebSocket that is opened again whenever it closes or goes silent.

import { WebSocket } from '@polkadot/x-ws';
import { signal } from '@preact/signals';
import { offline } from '../support/fault';
import { ignore } from '../support/tasks';

const RECONNECT_MS = 1_000;
const CHECK_MS = 1_000;
/** How long the node may stay silent while it owes an answer. */
const PATIENCE_MS = 10_000;
/** A slow line is silent for as long as a large answer takes, so each silence doubles the patience. */
const MOST_PATIENCE_MS = 80_000;
/** After this long, a connection has proved itself, and an unanswered request is lost. */
const LONG_MS = 120_000;

/** The methods that begin and end a subscription. */
export type Topic = readonly [subscribe: string, unsubscribe: string];

interface Request {
  sentAt: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Incoming {
  id?: number;
  result?: unknown;
  error?: { message: string; data?: unknown };
  params?: { subscription: string; result: unknown };
}

/** Requests and subscriptions last for one connection. Whoever needs more watches `open`. */
export class Socket {
  readonly open = signal(false);
  private line: WebSocket | null = null;
  private readonly requests = new Map<number, Request>();
  private readonly listeners = new Map<string, (result: unknown) => void>();
  private lastId = 0;
  private dialledAt = 0;
  private heardAt = 0;
  private patience = PATIENCE_MS;
  private overdue = false;
  private redial?: ReturnType<typeof setTimeout>;
  private readonly watchdog = setInterval(() => this.check(), CHECK_MS);

  constructor(private readonly url: string) {
    try {
      this.dial();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  send<T>(method: string, params: unknown[], onAnswer: (result: T) => void = ignore): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.line || !this.open.peek()) return reject(offline());
      const id = ++this.lastId;
      const answered = (result: unknown) => {
        onAnswer(result as T);
        resolve(result as T);
      };
      this.requests.set(id, { sentAt: Date.now(), resolve: answered, reject });
      this.line.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
    });
  }

  /** Resolves to the way to end the subscription. */
  async subscribe<T>(
    [begin, end]: Topic,
    params: unknown[],
    receive: (result: T) => void,
  ): Promise<() => void> {
    const listener = (result: unknown) => receive(result as T);
    const id = await this.send<string>(begin, params, (id) => this.listeners.set(id, listener));
    return () => {
      if (this.listeners.get(id) !== listener) return;
      this.listeners.delete(id);
      this.send(end, [id]).catch(ignore);
    };
  }

  /** Gives up this connection, and soon makes another. */
  drop(): void {
    if (!this.line) return;
    this.redial = setTimeout(() => this.dial(), RECONNECT_MS);
    this.hangUp();
  }

  close(): void {
    clearInterval(this.watchdog);
    clearTimeout(this.redial);
    this.hangUp();
  }

  private dial(): void {
    const line = (this.line = new WebSocket(this.url));
    this.dialledAt = this.heardAt = Date.now();
    line.onopen = () => (this.open.value = true);
    line.onmessage = ({ data }) => this.hear(String(data));
    line.onclose = () => this.drop();
    line.onerror = ignore;
  }

  /** Does not wait for the closing handshake, which a dead connection never completes. */
  private hangUp(): void {
    const { line } = this;
    if (!line) return;
    this.line = line.onopen = line.onmessage = line.onclose = null;
    line.close();
    this.listeners.clear();
    this.requests.forEach(({ reject }) => reject(offline()));
    this.requests.clear();
    this.open.value = false;
  }

  private hear(text: string): void {
    this.heardAt = Date.now();
    let message: Incoming;
    try {
      message = { ...JSON.parse(text) };
    } catch {
      return this.drop();
    }
    const { id = 0, result, error, params } = message;
    if (params) return this.listeners.get(params.subscription)?.(params.result);
    const request = this.requests.get(id);
    this.requests.delete(id);
    if (error) request?.reject(new Error([error.message, error.data].filter(Boolean).join(': ')));
    else request?.resolve(result);
  }

  private check(): void {
    if (!this.line) return;
    const now = Date.now();
    if (now - this.dialledAt > LONG_MS) this.patience = PATIENCE_MS;
    const [oldest] = this.requests.values();
    const owedSince = this.open.peek() ? (oldest?.sentAt ?? now) : this.dialledAt;
    const overdue =
      now - Math.max(owedSince, this.heardAt) > this.patience || now - owedSince > LONG_MS;
    // A page that was frozen runs its timers before it reads what came meanwhile, so look twice.
    if (overdue && this.overdue) {
      if (this.open.peek()) this.patience = Math.min(2 * this.patience, MOST_PATIENCE_MS);
      this.drop();
    }
    this.overdue = overdue;
  }
}
