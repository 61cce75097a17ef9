import { ApiPromise, WsProvider } from '@polkadot/api';
import type { Header } from '@polkadot/types/interfaces';
import { signal } from '@preact/signals';
import { hexToU8a, u8aConcat, u8aToHex } from '@polkadot/util';
import { Fault, offline } from '../support/fault';
import { ignore } from '../support/tasks';
import { plain, wire } from './plain';
import type { Block, Hex } from './types';

const RECONNECT_MS = 1_000;
const NEEDED_APIS = ['gamesApi', 'playersApi'];

/** A connection to one node, which mends itself. */
export class Chain {
  readonly online = signal(true);
  /** Set if the node has come back with another chain, or its runtime was upgraded: connect anew. */
  readonly replaced = signal(false);
  readonly head = signal<Block>({ hash: '0x', number: 0 });
  readonly finalized = signal(0);
  readonly genesis: Hex;
  private firstBlock: Hex | null = null;

  private constructor(
    readonly api: ApiPromise,
    readonly provider: WsProvider,
    /** Whether this is a chain for trying things out, with the well-known funded accounts. */
    readonly isDev: boolean,
  ) {
    this.genesis = api.genesisHash.toHex();
  }

  /** Waits for as long as it takes the node to answer. */
  static async connect(url: string): Promise<Chain> {
    const provider = new WsProvider(url, RECONNECT_MS);
    const api = await ApiPromise.create({ provider, noInitWarn: true });
    if (!NEEDED_APIS.every((name) => name in api.call)) {
      await api.disconnect();
      throw new Fault('This node runs a chain that this version of Parlour can’t speak to.');
    }
    const type = await provider.send<unknown>('system_chainType', []);
    const chain = new Chain(api, provider, type === 'Development' || type === 'Local');
    await chain.follow();
    return chain;
  }

  private async follow(): Promise<void> {
    await this.readHead();
    this.provider.on('disconnected', () => (this.online.value = false));
    this.provider.on('connected', () => void this.resume().catch(ignore));
    await this.api.rpc.chain.subscribeNewHeads((header) => {
      if (!this.online.peek()) return;
      this.head.value = { hash: header.hash.toHex(), number: header.number.toNumber() };
      this.identity().catch(ignore);
    });
    await this.api.rpc.chain.subscribeFinalizedHeads((header) => {
      this.finalized.value = header.number.toNumber();
    });
    // After an upgrade the library loads metadata of version 14, which describes no runtime API.
    const known = this.api.runtimeVersion.specVersion;
    await this.api.rpc.state.subscribeRuntimeVersion(({ specVersion }) => {
      if (!specVersion.eq(known)) this.replaced.value = true;
    });
  }

  private async resume(): Promise<void> {
    const [genesis, first] = await Promise.all([this.hashOf(0), this.hashOf(1)]);
    if (genesis !== this.genesis || (this.firstBlock && first !== this.firstBlock)) {
      this.replaced.value = true;
      return;
    }
    this.online.value = true;
    await this.readHead();
  }

  /** Catches up without waiting for the subscription, as after a transaction of one's own. */
  async readHead(): Promise<void> {
    const before = this.head.peek();
    const header = this.api.createType<Header>('Header', await this.rpc('chain_getHeader'));
    const head = { hash: header.hash.toHex(), number: header.number.toNumber() };
    const latest = this.head.peek();
    if (latest === before || head.number > latest.number) this.head.value = head;
  }

  /**
   * What tells this chain from every other. A dev chain that is started afresh keeps its genesis
   * and hands out the same match ids again, but its first block differs.
   */
  async identity(): Promise<string> {
    if (!this.isDev) return this.genesis;
    this.firstBlock ??= await this.rpc<Hex | null>('chain_getBlockHash', 1);
    return `${this.genesis}+${this.firstBlock}`;
  }

  hashOf(number: number): Promise<Hex | null> {
    return this.provider.send('chain_getBlockHash', [number]);
  }

  async rpc<T>(method: string, ...params: unknown[]): Promise<T> {
    if (!this.online.peek()) throw offline();
    try {
      return await this.provider.send<T>(method, params);
    } catch (error) {
      throw this.provider.isConnected ? error : offline();
    }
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
