import type { WebSocketRoute } from '@playwright/test';

interface Held {
  refuse: (message: string) => void;
  pass: () => void;
}

/** Stands between a page and the test's node, and makes the faults of a bad line. */
export class Gate {
  /** While set, each new connection is closed at once. */
  shut = false;
  /** The page's next requests for these methods, in this order, each end their connection. */
  readonly fatal: string[] = [];
  private onTransaction: ((held: Held) => void) | null = null;
  private current: { ends: WebSocketRoute[]; silent: boolean } | null = null;

  readonly route = (page: WebSocketRoute): void => {
    if (this.shut) return void page.close();
    const node = page.connectToServer();
    const line = (this.current = { ends: [page, node], silent: false });
    node.onMessage((text) => line.silent || page.send(text));
    page.onMessage((text) => {
      if (line.silent) return;
      const { id, method } = JSON.parse(text.toString());
      if (method === this.fatal[0]) {
        this.fatal.shift();
        return this.cut();
      }
      if (!this.onTransaction || method !== 'author_submitAndWatchExtrinsic')
        return node.send(text);
      this.onTransaction({
        refuse: (message) =>
          page.send(JSON.stringify({ jsonrpc: '2.0', id, error: { code: 1016, message } })),
        pass: () => node.send(text),
      });
      this.onTransaction = null;
    });
  };

  holdNextTransaction(): Promise<Held> {
    return new Promise((resolve) => (this.onTransaction = resolve));
  }

  /** The connection stays open, and carries nothing more either way. */
  silence(): void {
    if (this.current) this.current.silent = true;
  }

  cut(): void {
    this.silence();
    for (const end of this.current?.ends ?? []) void end.close();
  }
}
