import { expect, type Locator, type Page } from '@playwright/test';
import jsQR from 'jsqr';
import { nonceAt } from '../../src/chain/delivery';
import { spendable } from '../../src/chain/funds';
import { chipDigits, parseChips } from '../../src/support/amounts';
import { until } from '../../src/support/tasks';
import { infoOf, wealth } from './support/ledger';
import { accountAction, addressOf, dialog, shownPhrase, test } from './support/members';
import { tile } from './support/seeks';
import { expectAccessible } from './support/screens';
import {
  button,
  fillIn,
  goTo,
  myTurn,
  region,
  shownMatch,
  STAKED,
  status,
  submitNewMatch,
} from './support/steps';

/** Reads a QR code from the pixels on the screen, with another library than drew it. */
async function scan(code: Locator): Promise<string | undefined> {
  const png = [...(await code.screenshot())];
  const { pixels, width, height } = await code.page().evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(png)]));
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d');
    canvas?.drawImage(image, 0, 0);
    return { pixels: canvas?.getImageData(0, 0, width, height).data ?? [], width, height };
  }, png);
  return jsQR(Uint8ClampedArray.from(pixels), width, height)?.data;
}

async function review(page: Page, to: string, amount: string): Promise<Locator> {
  const sending = dialog(page, 'Send CHIP');
  await fillIn(sending, { 'Their address or nickname': to, 'Amount in CHIP': amount });
  await button(sending, 'Review').click();
  return sending;
}

test('someone with no CHIP is told how to get some, and is sent it by address and by nickname', async ({
  member,
  newcomer,
  chain,
}) => {
  const [{ page }, poor] = await Promise.all([member('Giver'), newcomer({ colorScheme: 'dark' })]);
  await poor.goto('');
  await button(poor, 'Choose account').click();
  await button(poor, 'Make an account').click();
  const address = await addressOf(poor);
  await button(poor, 'How to get CHIP').click();
  await expect(dialog(poor, 'Get CHIP')).toContainText('Ask the organiser for an invitation');
  expect(await scan(poor.getByRole('img', { name: 'QR code' }))).toBe(address);
  await expectAccessible(poor);

  await accountAction(page, 'Send CHIP');
  for (const [to, amount, problem] of [
    ['bob', '1', '“bob” is neither an address nor anyone’s nickname'],
    ['giver', '1', 'That is your own account'],
    [address, '1,5', 'Write the amount as a number'],
    [address, '0', 'above 0'],
    [address, '0.0001', 'needs at least 0.001 CHIP'],
    [address, '49', 'you can send 48.9'],
  ] as const)
    await expect((await review(page, to, amount)).getByRole('alert')).toContainText(problem);
  await expect(await review(page, address, '2.5')).toContainText('holds no CHIP yet');
  await button(page, 'Send 2.5 CHIP').click();
  await expect(poor.getByText('This account is empty')).toBeHidden();
  expect(await wealth(chain, address)).toBe(2.5);

  await poor.getByRole('link', { name: 'Profile' }).click();
  await poor.getByLabel('Nickname').fill('Receiver');
  await button(poor, 'Save').click();
  await expect(poor.getByRole('heading', { level: 1 })).toHaveText('Receiver');
  await goTo(poor, 'Lobby');
  await button(region(poor, 'Chess'), 'Play the bot').click();
  const shortfall = poor.getByText(/This match needs about [\d.]+ CHIP free, and you have 1\.3/);
  await expect(shortfall).toBeVisible();
  await expect(button(poor, 'How to get CHIP')).toBeVisible();
  await accountAction(page, 'Send CHIP');
  await expect(await review(page, 'receiver', '10')).toContainText(address);
  await button(page, 'Send 10 CHIP').click();
  await expect(page.getByText('Sent 10 CHIP.')).toBeVisible();
  expect(await wealth(chain, address)).toBeCloseTo(12.5, 1);
  await expect(shortfall).toBeHidden();
  await button(poor, 'Start playing').click();
  await myTurn(poor);
});

test('the phrase is urged before the first stake, and a send that would starve the match says so', async ({
  member,
  chain,
}) => {
  const [{ page, address }] = await Promise.all([member('Staker'), member('Friend')]);
  const nonce = async () => nonceAt(chain, address, await chain.readHead());
  const before = await nonce();
  await submitNewMatch(page, 'Chess', { ...STAKED, Opponent: 'The house bot' });
  await button(dialog(page, 'Before you stake'), 'Close').click();
  await button(page, 'Create match').click();
  await button(page, 'Show the phrase').click();
  expect((await shownPhrase(page)).split(' ')).toHaveLength(12);
  expect(await nonce(), 'nothing has been sent').toBe(before);
  await button(page, 'I have saved it: stake').click();
  const id = await shownMatch(page);
  await myTurn(page);

  await accountAction(page, 'Send CHIP');
  await review(page, 'Friend', '1');
  await expect(button(page, 'Send 1 CHIP')).toBeVisible();
  await button(page, 'Back').click();
  await chain.readHead();
  // This would cover the fees, but not the tips.
  const nearlyAll = chipDigits((await spendable(chain, address)) - parseChips('1.4'));
  await expect(await review(page, 'Friend', nearlyAll)).toContainText(
    `This leaves too little for the fees and tips of match ${id}.`,
  );
  await expect(button(page, `Send ${nearlyAll} CHIP anyway`)).toBeVisible();
});

test('a kept account pays for no terms that it has not been shown', async ({ member, chain }) => {
  const [host, guest] = await Promise.all([member('Host'), member('Guest')]);
  await submitNewMatch(host.page, 'Battleship', STAKED);
  await button(host.page, 'Stake without saving').click();
  const id = await shownMatch(host.page);
  await button(guest.page, 'Find a match').click();
  await fillIn(guest.page.getByRole('dialog'), { Game: 'Battleship', 'Your stake in CHIP': '5' });
  await button(guest.page, 'Join at random').click();
  await expect(status(host.page)).toHaveText('Waiting for Guest to pay…');

  const later = (await chain.readHead()).number + 3;
  await until(() => chain.head.value.number >= later);
  expect((await infoOf(chain, id)).phase).toMatchObject({ value: { paid: 'Creator' } });
  await button(guest.page, 'Pay 5 CHIP and play').click();
  await button(guest.page, 'Stake without saving').click();
  await expect.poll(async () => (await infoOf(chain, id)).phase.type).toBe('Playing');
});

test('a kept account is asked before a staked seek, and is paired through the club’s port', async ({
  member,
}) => {
  const members = await Promise.all([member('Seeker'), member('Finder')]);
  for (const { page } of members) {
    await button(page, '1 CHIP').click();
    await tile(page, 'Rapid').click();
    await button(dialog(page, 'Before you stake'), 'Stake without saving').click();
  }
  const [{ page: one }, { page: other }] = members;
  expect(await shownMatch(one)).toBe(await shownMatch(other));
  await expect(one.locator('cg-board')).toBeVisible();
});
