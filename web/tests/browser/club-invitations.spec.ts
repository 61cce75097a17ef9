import { expect, type Locator, type Page } from '@playwright/test';
import { accountNamed } from '../../src/chain/queries';
import { CLUB_NAME } from './support/club';
import { wealth } from './support/ledger';
import { accountButton, addressOf, anotherTab, inLobby, joinAs, test } from './support/members';
import { expectAccessible } from './support/screens';
import { button, goTo, moveList, myTurn, region, square } from './support/steps';
import { chooseFromWallet, Wallet } from './support/wallet';

const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };
const ORGANISER = 'Whoever holds the organiser’s key can take any balance';

const secretOf = (invite: string) => invite.slice(-32);
const heading = (page: Page) => page.getByRole('heading', { level: 1 });

test('on a phone, a link leads to a game in three taps and a name', async ({
  club,
  newcomer,
  chain,
}) => {
  const page = await newcomer(PHONE);
  let taps = 0;
  await page.exposeFunction('tapped', () => taps++);
  await page.addInitScript("addEventListener('pointerdown', () => tapped(), true)");
  const tap = async (target: Locator) => {
    await expect(target, 'it needs no scrolling').toBeInViewport({ ratio: 1 });
    await target.tap();
  };

  await page.goto((await club.invite()).invite);
  await expect(heading(page)).toHaveText(CLUB_NAME);
  await expect(page.getByText(ORGANISER)).toBeInViewport();
  await expectAccessible(page);
  await tap(page.getByLabel('Nickname'));
  await page.keyboard.type('Phoebe');
  await tap(button(page, 'Join the club'));
  await tap(button(region(page, 'Chess'), 'Play the bot'));
  await myTurn(page);
  expect(taps).toBe(3);

  for (const name of ['e2', 'e4']) await page.touchscreen.tap(...(await square(page, name)));
  await expect(moveList(page)).toHaveText(['e4', /\w+/]);
  await expectAccessible(page);
  await expect(page.getByRole('link', { name: 'House bot' })).toBeVisible();
  await chain.readHead();
  expect(await accountNamed(chain, 'Phoebe')).toBe(await addressOf(page));
  await goTo(page, 'Lobby');
  await expect(page.getByText(ORGANISER)).toBeVisible();
  expect(await page.getByText('plain HTTP').count()).toBe(0);
});

test('opening a link spends nothing and hides its secret, and a bad nickname loses nothing', async ({
  club,
  newcomer,
  member,
  chain,
}) => {
  const [{ invite }, page] = await Promise.all([club.invite(), newcomer(), member('Taken')]);
  const told: string[] = [];
  page.on('request', (request) => told.push(request.url().replace(/#.*/, '')));
  page.on('request', (request) => told.push(JSON.stringify(request.headers())));
  page.on('console', (line) => told.push(line.text()));
  await page.goto(invite);
  await expect(page).toHaveURL(`${club.address}#/invite`);
  await page.reload();
  await expect(page.getByText('You are invited, with 50 CHIP')).toBeVisible();

  await joinAs(page, '7 of 9');
  await expect(page.getByRole('alert')).toContainText('starts with a letter');
  await joinAs(page, 'TAKEN');
  await expect(page.getByRole('alert')).toContainText('Someone else has that nickname');
  await expect(button(page, 'Choose account'), 'no account is made yet').toBeVisible();
  expect(await chain.rpc('club_invitation', secretOf(invite))).toEqual({ chips: '50' });

  await joinAs(page, 'Untaken');
  await inLobby(page);
  expect(await wealth(chain, await addressOf(page))).toBeCloseTo(50, 1);
  const devTools = await page.context().newCDPSession(page);
  const { entries } = await devTools.send('Page.getNavigationHistory');
  told.push(
    ...entries.map(({ url }) => url),
    await page.evaluate('JSON.stringify(sessionStorage)'),
  );
  expect(told.join()).not.toContain(secretOf(invite));

  await test.step('its user, who opens the link again, lands in the lobby', async () => {
    const tab = await anotherTab(page, invite);
    await expect(tab.getByText('Your account has already had the CHIP')).toBeVisible();
    await inLobby(tab);
  });
});

test('a spent, expired, revoked or mistyped link says which it is', async ({ club, newcomer }) => {
  const expired = await club.invite('--expires', '1s');
  const [spent, revoked] = [await club.invite(), await club.invite()];
  await club.revoke(revoked);
  const [winner, page] = await Promise.all([newcomer(), newcomer()]);
  await Promise.all([winner.goto(spent.invite), page.goto(spent.invite)]);
  await expect(button(page, 'Join the club')).toBeVisible();
  await joinAs(winner, 'Quick');
  await inLobby(winner);
  await joinAs(page, 'Late');
  await expect(heading(page)).toHaveText('This invitation is spent');

  for (const [link, title] of [
    [spent.invite.slice(0, -1), 'This link is mistyped'],
    [expired.invite, 'This invitation has expired'],
    [`#/invite/${'0'.repeat(32)}`, 'This link is mistyped'],
    [`${revoked.invite}).`, 'This invitation was revoked'],
    [spent.invite, 'This invitation is spent'],
  ] as const) {
    await page.goto(link);
    await expect(heading(page)).toHaveText(title);
  }
});

test('an account that exists, in the browser or a wallet, is the one that is paid', async ({
  club,
  member,
  newcomer,
  chain,
}) => {
  const { invite } = await club.invite('--uses', '3');
  const { page, address } = await member('Regular');
  for (const news of ['You have received 50 CHIP', 'has already had the CHIP']) {
    await page.goto(invite);
    await expect(page.getByRole('main')).toContainText('Regular');
    await button(page, 'Join the club').click();
    await inLobby(page);
    await expect(page.getByText(news)).toBeVisible();
    expect(await wealth(chain, address)).toBeCloseTo(100, 1);
  }

  const [wallet, owner] = [new Wallet(chain), await newcomer()];
  await wallet.inject(owner.context());
  await owner.goto(invite);
  await chooseFromWallet(owner, 'Spare');
  wallet.refusing = true;
  await joinAs(owner, 'Careful');
  await expect(owner.getByRole('alert')).toContainText('Your wallet did not sign');
  expect(await wealth(chain, await addressOf(owner))).toBe(50);
  wallet.refusing = false;
  await button(owner, 'Take nickname').click();
  await expect(accountButton(owner)).toContainText('Careful');
});

test('a limit, a pending payment, a lost answer and a reload leave one account, paid once', async ({
  club,
  newcomer,
  chain,
}) => {
  const refusals = [
    { code: -32999, message: 'Too many requests.', data: 'OverLimit' },
    { code: 1, message: 'The payment is on its way.', data: 'PaymentPending' },
  ];
  const payees: string[] = [];
  let answersLost = 0;
  const page = await newcomer();
  await page.routeWebSocket(/./, (line) => {
    const server = line.connectToServer();
    let doomed: number | null = null;
    line.onMessage((text) => {
      const { id, method, params } = JSON.parse(text.toString());
      if (method !== 'club_redeem' || answersLost === 2) return server.send(text);
      payees.push(params[1]);
      const error = refusals.shift();
      if (error) return line.send(JSON.stringify({ jsonrpc: '2.0', id, error }));
      doomed = id;
      server.send(text);
    });
    server.onMessage((text) => {
      if (JSON.parse(text.toString()).id !== doomed) return line.send(text);
      if (++answersLost === 1) void line.close();
    });
  });

  await page.goto((await club.invite()).invite);
  await joinAs(page, 'Unlucky');
  await expect.poll(() => answersLost).toBe(2);
  await page.reload();
  await expect(page.getByText('The CHIP of this invitation is in your account')).toBeVisible();
  await page.getByLabel('Nickname').fill('Unlucky');
  await button(page, 'Take nickname').click();
  await inLobby(page);
  const address = await addressOf(page);
  expect(payees).toEqual([address, address, address, address]);
  expect(await wealth(chain, address)).toBeCloseTo(50, 1);
});

test('nothing is redeemed to an account that can’t be stored, or told to a node of the user’s choice', async ({
  club,
  newcomer,
  chain,
}) => {
  const [{ invite }, page] = await Promise.all([club.invite(), newcomer()]);
  await page.goto('#/settings');
  await page.getByLabel('Node address').fill(`${club.url}/`);
  await button(page, 'Connect').click();
  await expect(button(page, 'Use the default node')).toBeVisible();
  await page.goto(invite);
  await expect(heading(page)).toHaveText('This browser uses another node');
  await button(page, 'Use the club’s node').click();
  await expect(heading(page)).toHaveText(CLUB_NAME);

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await joinAs(page, 'Diskless');
  await expect(page.getByRole('alert')).toContainText('can’t store your secrets');
  expect(await chain.rpc('club_invitation', secretOf(invite))).toEqual({ chips: '50' });
});
