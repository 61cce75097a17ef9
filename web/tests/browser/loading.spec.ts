import { expect, type Page } from '@playwright/test';
import { chooseAccount, test } from './support/fixtures';
import { takeSeat } from './support/rival';
import { button, enterMove, goTo, moveList } from './support/steps';

const SETTINGS = /assets\/Settings-/;
const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });

test('a player with an account needs the page’s server no more to play', async ({
  visit,
  chain,
}) => {
  const page = await visit();
  const board = page.waitForEvent(
    'requestfinished',
    (request) => request.resourceType() === 'script' && /ChessBoard-/.test(request.url()),
  );
  await chooseAccount(page, 'Alice');
  await board;
  await page.route(/assets\/(MatchPage|ChessBoard)-/, (route) => route.abort());
  await takeSeat(chain, page);
  await enterMove(page, 'e4');
  await expect(moveList(page)).toHaveText(['e4']);
});

test('a board that the line drops is fetched again, and the clocks show meanwhile', async ({
  visit,
  chain,
}) => {
  let down = true;
  const page = await visit('Alice', (context) =>
    context.route(/assets\/ChessBoard-/, (route) => (down ? route.abort() : route.continue())),
  );
  await takeSeat(chain, page);
  await expect(page.getByRole('alert')).toContainText('its server is out of reach. Trying again');
  await expect(page.getByRole('timer')).toHaveCount(2);
  down = false;
  await enterMove(page, 'e4');
  await expect(moveList(page)).toHaveText(['e4']);
});

test('a page whose server has been upgraded reloads when it needs a part that is gone', async ({
  visit,
  app,
}) => {
  const page = await visit();
  await expect(button(page, 'Choose account')).toBeVisible();
  await page.route(SETTINGS, (route) => route.fulfill({ status: 404 }));
  await page.route(app, async (route) => {
    if (!route.request().isNavigationRequest()) return route.fulfill({ body: 'Another build' });
    await page.unroute(SETTINGS);
    await route.continue();
  });
  await Promise.all([page.waitForEvent('load'), goTo(page, 'Settings')]);
  await expect(heading(page, 'Settings')).toBeVisible();
});

test('a part that the server lacks is reported, and the page does not reload by itself', async ({
  visit,
}) => {
  const page = await visit('Alice', (context) =>
    context.route(SETTINGS, (route) => route.fulfill({ status: 404 })),
  );
  await expect(page.getByText('Reload it before you play.')).toBeVisible();
  await goTo(page, 'Settings');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.context().unroute(SETTINGS);
  await button(page, 'Reload').click();
  await expect(heading(page, 'Settings')).toBeVisible();
});

test('kept metadata is used only if it is whole, and of the same code on the same chain', async ({
  visit,
  node,
}) => {
  let fetches = 0;
  let swap = (text: string) => text;
  const page = await visit(undefined, (context) =>
    context.routeWebSocket(node.url, (socket) => {
      const server = socket.connectToServer();
      server.onMessage((text) => socket.send(swap(String(text))));
      socket.onMessage((text) => {
        if (/Metadata_metadata_at_version|state_getMetadata/.test(String(text))) fetches++;
        server.send(text);
      });
    }),
  );
  const fetchesOnReload = async () => {
    fetches = 0;
    await page.reload();
    await expect(button(page, 'Choose account')).toBeVisible();
    return fetches;
  };
  await expect(button(page, 'Choose account')).toBeVisible();
  expect(await fetchesOnReload()).toBe(0);

  const KEY = 'parlour/v1/metadata';
  const kept = (await page.evaluate((key) => localStorage.getItem(key), KEY)) ?? '';
  const damaged = kept.replace('0x6d657461', '0x6d657462');
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, damaged] as const);
  expect(await fetchesOnReload(), 'damaged').toBe(1);

  const [, genesis, code] = JSON.parse(kept).source.split(' ');
  const other = `0x${'ab'.repeat(32)}`;
  swap = (text) => text.replace(code, other);
  expect(await fetchesOnReload(), 'other code of the same version').toBe(1);
  swap = (text) => text.replace(code, other).replace(genesis, other);
  expect(await fetchesOnReload(), 'another chain').toBe(1);
  expect(await fetchesOnReload()).toBe(0);
});
