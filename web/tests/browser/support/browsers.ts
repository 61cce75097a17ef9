import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  expect,
} from '@playwright/test';

/** A test's browsers. It fails if any page throws, breaks its content policy or calls elsewhere. */
export class Browsers {
  private readonly contexts: BrowserContext[] = [];
  private readonly faults: string[] = [];

  constructor(private readonly browser: Browser) {}

  /** `allowed` holds the beginnings of the addresses that its pages may ask for. */
  async open(options: BrowserContextOptions, allowed: string[]): Promise<BrowserContext> {
    const { faults } = this;
    const check = (url: string) => {
      if (![...allowed, 'data:', 'blob:'].some((own) => url.startsWith(own)))
        faults.push(`Asked for ${url}`);
    };
    const context = await this.browser.newContext(options);
    this.contexts.push(context);
    context.on('request', (request) => check(request.url()));
    context.on('page', (page) => page.on('websocket', (socket) => check(socket.url())));
    context.on('weberror', (thrown) =>
      faults.push(thrown.error().stack || `Threw ${thrown.error()}`),
    );
    context.on(
      'console',
      (line) => line.text().includes('Content Security Policy') && faults.push(line.text()),
    );
    return context;
  }

  async close(): Promise<void> {
    await Promise.all(this.contexts.map((context) => context.close()));
    expect(this.faults).toEqual([]);
  }
}
