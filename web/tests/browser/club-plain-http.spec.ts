import { expect, type Page } from '@playwright/test';
import { accountAction, anotherTab, inLobby, joinAs, test } from './support/members';
import { proxyUnder } from './support/proxy';
import { button, choosePegs, createMatch, myTurn, startMatch, typeMoves } from './support/steps';

const RISK = 'This page came over plain HTTP';

const inHall = (address: string) => ({ baseURL: address.replace('127.0.0.1', 'club.test') });

/** The transactions and carried actions that a tab sends from its next connection on. */
function transactionsOf(page: Page): string[] {
  const sent: string[] = [];
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      if (/author_submit|carrier_send/.test(payload.toString())) sent.push(payload.toString());
    }),
  );
  return sent;
}

test('over plain HTTP one tab does the chores, and another takes over when it closes or sleeps', async ({
  club,
  member,
}) => {
  const hall = inHall(club.address);
  const [{ page: first }, { page: rival }] = await Promise.all([
    member('Maker', hall),
    member('Breaker', hall),
  ]);
  const withheld = '[navigator.locks, crypto.subtle, navigator.clipboard, navigator.storage]';
  expect(await first.evaluate(`${withheld}.some(Boolean)`)).toBe(false);
  await expect(first.getByText(RISK)).toBeVisible();

  await startMatch(first, rival, 'Mastermind', { 'Who starts': 'I do' });
  await expect(button(first, 'Seal code')).toBeVisible();
  const second = await first.context().newPage();
  const sent = transactionsOf(second);
  await second.goto(first.url());
  await choosePegs(second, '1122', 'Seal code');
  await choosePegs(rival, '1333', 'Guess');
  await expect(second.getByRole('img', { name: '1 exact, 0 misplaced' })).toBeVisible();
  expect(sent, 'the commitment and the answer are the first tab’s chores').toHaveLength(0);

  await first.close();
  await choosePegs(rival, '2211', 'Guess');
  await expect(rival.getByRole('img', { name: '0 exact, 4 misplaced' })).toBeVisible();
  expect(sent).toHaveLength(1);

  const third = await anotherTab(second, second.url());
  const devTools = await second.context().newCDPSession(second);
  await devTools.send('Debugger.enable');
  await devTools.send('Debugger.pause');
  await choosePegs(rival, '1212', 'Guess');
  await expect(third.getByRole('img', { name: '2 exact, 2 misplaced' })).toBeVisible();
  expect(sent, 'the sleeper sent nothing').toHaveLength(1);
  await devTools.send('Debugger.resume');
});

test('behind a proxy, under a path and over plain HTTP, a phone joins, copies and plays off chain', async ({
  club,
  newcomer,
}) => {
  const proxy = await proxyUnder('/games/', club.address);
  const baseURL = `http://club.test:${proxy.port}/games/`;
  const page = await newcomer({ baseURL, viewport: { width: 360, height: 640 } });
  await page.goto(new URL((await club.invite()).invite).hash);
  await expect(page.getByText(RISK)).toBeInViewport();
  await expect(button(page, 'Join the club')).toBeInViewport({ ratio: 1 });
  await joinAs(page, 'Proxied');
  await inLobby(page);

  await createMatch(page, 'Chess', {
    Opponent: 'The house bot',
    'Who starts': 'I do',
    'Play off chain': true,
  });
  await typeMoves([page], 'e4');
  await myTurn(page);

  await accountAction(page, 'Get CHIP');
  const address = await page.locator('dialog .address').innerText();
  await button(page, 'Copy the address').click();
  await expect(button(page, 'Copied')).toBeVisible();
  const tab = await anotherTab(page, '#/settings');
  await tab.getByLabel('Node address').clear();
  await tab.keyboard.press('ControlOrMeta+V');
  await expect(tab.getByLabel('Node address')).toHaveValue(address);
  proxy.stop();
});
