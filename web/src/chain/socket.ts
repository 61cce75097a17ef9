// JSON-RPC over a WebSocket that is opened again whenever it closes or goes silent.

import { WebSocket } from '@polkadot/x-ws';
import { signal } from '@preact/signals';
import { offline } from '../support/fault';
import { tell } from '../support/notices';
import { ignore } from '../support/tasks';

const RECONNECT_MS = 1_000;
const CHECK_MS = 1_000;
/** How long the node may stay silent while it owes an answer. */
const PATIENCE_MS = 10_000;
/** A slow line is silent for as long as a large answer takes, so each silence doubles the patience. */
const MOST_PATIENCE_MS = 80_000;
/** After this long, a connection has proved itself, and an unanswered request is lost. */
const LONG_MS = 120_000;
/** A club's code for a request past one of its limits, which it has not acted on. */
const OVER_LIMIT = -32999;
const FIRST_BACKOFF_MS = 500;
const MOST_BACKOFF_MS = 8_000;

/** The node's answer to a request that it will not carry out. */
export class Refusal extends Error {
  constructor(
    readonly words: string,
    readonly data: unknown,
  ) {
    super([words, data].filter(Boolean).join(': '));
  }
}

/** The methods that begin and end a subscription. */
export type Topic = readonly [subscribe: string, unsubscribe: string];

interface Request {
  text: string;
  /** How often it has been over a limit. */
  deferrals: number;
  sentAt: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Incoming {
  id?: number;
  result?: unknown;
  error?: { code: number; message: string; data?: unknown };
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

  constructor(readonly url: string) {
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
      const text = JSON.stringify({ jsonrpc: '2.0', id, method, params });
      this.requests.set(id, { text, deferrals: 0, sentAt: Date.now(), resolve: answered, reject });
      this.line.send(text);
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
    if (request && error?.code === OVER_LIMIT) return this.defer(id, request, error.message);
    this.requests.delete(id);
    if (error) request?.reject(new Refusal(error.message, error.data));
    else request?.resolve(result);
  }

  /** Sends a request again later, so that a limit slows its sender and fails nothing. */
  private defer(id: number, request: Request, limit: string): void {
    const pause = Math.min(FIRST_BACKOFF_MS * 2 ** request.deferrals, MOST_BACKOFF_MS);
    if (request.deferrals++ > 0) tell(`${limit} This page keeps trying.`, 'trouble');
    setTimeout(() => this.requests.has(id) && this.line?.send(request.text), pause);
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
