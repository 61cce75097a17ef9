import { expect } from '@playwright/test';
import { test } from './support/fixtures';

test('the page starts afresh when the node announces another runtime', async ({ visit, node }) => {
  let announce = (): void => {};
  const page = await visit('Alice', (context) =>
    context.routeWebSocket(node.url, (socket) => {
      socket.connectToServer().onMessage((text) => {
        socket.send(text);
        const message = JSON.parse(String(text));
        if (message.method !== 'state_runtimeVersion') return;
        message.params.result.specVersion += 1;
        announce = () => socket.send(JSON.stringify(message));
      });
    }),
  );
  const reloaded = page.waitForEvent('load');
  announce();
  await reloaded;
  await expect(page.getByRole('button', { name: /Account:.*Alice/ })).toBeVisible();
});
