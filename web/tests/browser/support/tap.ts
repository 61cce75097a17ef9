import type { BrowserContext } from '@playwright/test';
import type { Chain } from '../../../src/chain/connection';
import { actionOf } from '../../../src/chain/calls';
import type { Hex } from '../../../src/chain/types';

/** What becomes of a carried move: `Swallow` says that it was taken, and `Ignore` says nothing. */
export type Treatment = 'Pass' | 'Swallow' | 'Ignore' | 'Refuse' | 'PassButRefuse';

/** Stands between a page and a node with a carrier, and notes how the page sends its game actions. */
export class Tap {
  treatment: Treatment = 'Pass';
  readonly carried: Hex[] = [];
  /** The game actions that it has sent in transactions of its own. */
  readonly paidFor: string[] = [];

  constructor(private readonly chain: Chain) {}

  readonly attach = (context: BrowserContext): Promise<unknown> =>
    context.routeWebSocket(this.chain.socket.url, (page) => {
      const node = page.connectToServer();
      page.onMessage((text) => {
        const request = JSON.parse(String(text));
        const { id, method, params } = request;
        if (method.startsWith('author_submit')) this.notePaid(params[0]);
        if (method !== 'carrier_send') return node.send(text);
        this.carried.push(params[0]);
        const answer = (body: object) => page.send(JSON.stringify({ jsonrpc: '2.0', id, ...body }));
        const { treatment } = this;
        if (treatment === 'Pass') node.send(text);
        if (treatment === 'PassButRefuse') node.send(JSON.stringify({ ...request, id: id + 1e9 }));
        if (treatment === 'Swallow') answer({ result: null });
        if (treatment.endsWith('Refuse')) answer({ error: { code: 7103, message: 'too busy' } });
      });
    });

  private notePaid(bytes: Hex): void {
    const { method } = this.chain.api.registry.createType('Extrinsic', bytes);
    for (const [, name] of JSON.stringify(method.toHuman()).matchAll(/"method":"(\w+)"/g))
      if (actionOf({ name: `games.${name}`, args: [] })) this.paidFor.push(name ?? '');
  }
}
