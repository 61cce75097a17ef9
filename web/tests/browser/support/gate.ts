import type { WebSocketRoute } from '@playwright/test';

interface Held {
  refuse: (message: string) => void;
}

/** Stands between a page and the test's node, and can stop a transaction on its way. */
export class Gate {
  private onTransaction: ((held: Held) => void) | null = null;

  readonly route = (page: WebSocketRoute): void => {
    const node = page.connectToServer();
    page.onMessage((text) => {
      const { id, method } = JSON.parse(text.toString());
      if (!this.onTransaction || method !== 'author_submitAndWatchExtrinsic')
        return node.send(text);
      this.onTransaction({
        refuse: (message) =>
          page.send(JSON.stringify({ jsonrpc: '2.0', id, error: { code: 1016, message } })),
      });
      this.onTransaction = null;
    });
  };

  holdNextTransaction(): Promise<Held> {
    return new Promise((resolve) => (this.onTransaction = resolve));
  }
}
