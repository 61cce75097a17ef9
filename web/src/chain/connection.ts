import type { ApiPromise } from '@polkadot/api';
import type { Header } from '@polkadot/types/interfaces';
import { computed, effect, signal } from '@preact/signals';
import { hexToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import { type Club, readClub } from '../club/info';
import { Fault, hasCode, offline } from '../support/fault';
import { ignore, until } from '../support/tasks';
import { Carrier } from './carrier';
import { plain, wire } from './plain';
import { type Lag, Pulse, type Vitals } from './pulse';
import { loadRuntime } from './runtime';
import { Socket, type Topic } from './socket';
import type { Block, Hex } from './types';

const NEEDED_APIS = ['gamesApi', 'playersApi'];
const HEADS: Topic = ['chain_subscribeNewHeads', 'chain_unsubscribeNewHeads'];
const FINALITY: Topic = ['chain_subscribeFinalizedHeads', 'chain_unsubscribeFinalizedHeads'];
const VERSIONS: Topic = ['state_subscribeRuntimeVersion', 'state_unsubscribeRuntimeVersion'];

/** A connection to one node, which mends itself. */
export class Chain {
  private readonly pulse = signal<Pulse | null>(null);
  /** True only once this connection has all of its subscriptions, and the newest block. */
  readonly online = computed(() => this.pulse.value !== null);
  readonly behind = computed((): Lag | null =>
    this.pulse.value ? this.pulse.value.lag.value : 'Lost',
  );
  /** Set if the node has come back with another chain, or its runtime was upgraded: connect anew. */
  readonly replaced = signal(false);
  readonly head = signal<Block>({ hash: '0x', number: 0 });
  readonly finalized = signal(0);
  readonly genesis: Hex;
  readonly carrier: Carrier;
  private firstBlock: Hex | null = null;
  private announced: Hex | null = null;

  private constructor(
    readonly api: ApiPromise,
    readonly socket: Socket,
    /** Whether this is a chain for trying things out, with the well-known funded accounts. */
    readonly isDev: boolean,
    /** Set if the node is reached through a club. */
    readonly club: Club | null,
  ) {
    this.genesis = api.genesisHash.toHex();
    this.carrier = new Carrier(socket);
    socket.open.subscribe((open) => {
      this.pulse.peek()?.stop();
      this.pulse.value = null;
      if (open) this.resume().catch(() => socket.drop());
    });
  }

  /** Waits for as long as it takes the node to answer. */
  static async connect(url: string): Promise<Chain> {
    const socket = new Socket(url);
    for (;;) {
      await until(() => socket.open.value);
      try {
        return await Chain.over(socket);
      } catch (error) {
        if (hasCode(error, 'Offline') || !socket.open.peek()) continue;
        socket.close();
        throw error;
      }
    }
  }

  private static async over(socket: Socket): Promise<Chain> {
    const [api, type, club] = await Promise.all([
      loadRuntime(socket),
      socket.send<unknown>('system_chainType', []),
      readClub(socket),
    ]);
    if (!NEEDED_APIS.every((name) => name in api.call))
      throw new Fault('This node runs a chain that this version of Parlour can’t speak to.');
    const chain = new Chain(api, socket, type === 'Development' || type === 'Local', club);
    await until(() => chain.online.value || chain.replaced.value);
    return chain;
  }

  /** Begins every connection from nothing, so that it doesn't matter where the last one broke. */
  private async resume(): Promise<void> {
    const { socket } = this;
    const [genesis, first] = await Promise.all([this.hashOf(0), this.hashOf(1)]);
    if (genesis !== this.genesis || (this.firstBlock && first !== this.firstBlock)) {
      this.replaced.value = true;
      return;
    }
    await Promise.all([
      this.carrier.inquire(),
      socket.subscribe(HEADS, [], (header) => {
        const head = this.blockOf(header);
        this.announced = head.hash;
        this.moveTo(head);
        this.pulse.peek()?.nudge();
      }),
      socket.subscribe<{ number: Hex }>(FINALITY, [], ({ number }) => {
        this.finalized.value = Number(number);
      }),
      socket.subscribe<{ specVersion: number }>(VERSIONS, [], ({ specVersion }) => {
        if (!this.api.runtimeVersion.specVersion.eq(specVersion)) this.replaced.value = true;
      }),
    ]);
    await this.readHead();
    this.pulse.value = new Pulse({
      examine: () => this.examine(),
      announced: () => this.announced,
      reconnect: () => socket.drop(),
      steady: !this.isDev,
    });
  }

  private async examine(): Promise<Vitals> {
    const [best, health] = await Promise.all([
      this.readHead(),
      this.socket.send<{ isSyncing: boolean }>('system_health', []),
    ]);
    return { best: best.hash, syncing: health.isSyncing };
  }

  private blockOf(json: unknown): Block {
    const header = this.api.createType<Header>('Header', json);
    return { hash: header.hash.toHex(), number: header.number.toNumber() };
  }

  private moveTo(head: Block): void {
    if (head.hash !== this.head.peek().hash) this.head.value = head;
    this.identity().catch(ignore);
  }

  /** Catches up without waiting for the subscription, as after a transaction of one's own. */
  async readHead(): Promise<Block> {
    const before = this.head.peek();
    const head = this.blockOf(await this.socket.send('chain_getHeader', []));
    const latest = this.head.peek();
    if (latest === before || head.number > latest.number) this.moveTo(head);
    return head;
  }

  /**
   * What tells this chain from every other. A dev chain that is started afresh keeps its genesis
   * and hands out the same match ids again, but its first block differs.
   */
  async identity(): Promise<string> {
    if (!this.isDev) return this.genesis;
    this.firstBlock ??= await this.hashOf(1);
    return `${this.genesis}+${this.firstBlock}`;
  }

  hashOf(number: number): Promise<Hex | null> {
    return this.socket.send('chain_getBlockHash', [number]);
  }

  async rpc<T>(method: string, ...params: unknown[]): Promise<T> {
    if (!this.online.peek()) throw offline();
    return this.socket.send<T>(method, params);
  }

  /** Subscribes on this connection and every later one, until the result is called or the node refuses. */
  subscribe(
    topic: Topic,
    params: unknown[],
    receive: (result: unknown) => void,
    onRefusal: () => void,
  ): () => void {
    const stop = effect(() => {
      if (!this.online.value) return;
      let wanted = true;
      const begun = this.socket.subscribe(topic, params, (result) => wanted && receive(result));
      begun.catch((error) => {
        if (!wanted || hasCode(error, 'Offline')) return;
        stop();
        onRefusal();
      });
      return () => {
        wanted = false;
        begun.then((end) => end(), ignore);
      };
    });
    return stop;
  }

  /** Calls a method of the runtime API, such as `GamesApi_match_info`, at a block. */
  async call<T>(name: string, args: unknown[], at: Block = this.head.peek()): Promise<T> {
    const { inputs, output } = this.signatureOf(name);
    const bytes = u8aConcat(...inputs.map((type, index) => this.encode(type, args[index])));
    const answer = await this.rpc<Hex>('state_call', name, u8aToHex(bytes), at.hash);
    return this.decode(output, answer) as T;
  }

  /** The types that the metadata gives for a method of the runtime API. */
  signatureOf(name: string): { inputs: string[]; output: string } {
    const { registry } = this.api;
    for (const api of registry.metadata.apis) {
      const method = api.methods.find((method) => `${api.name}_${method.name}` === name);
      if (!method) continue;
      return {
        inputs: method.inputs.map((input) => registry.createLookupType(input.type)),
        output: registry.createLookupType(method.output),
      };
    }
    throw new Fault(`This chain has no ${name}, which this version of Parlour needs.`);
  }

  encode(type: string, data: unknown): Uint8Array {
    return this.api.registry.createTypeUnsafe(type, [wire(data)]).toU8a();
  }

  decode(type: string, bytes: Hex): unknown {
    return plain(this.api.registry.createTypeUnsafe(type, [hexToU8a(bytes)]));
  }
}
