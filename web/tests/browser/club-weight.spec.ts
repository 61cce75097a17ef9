import { expect, type Page } from '@playwright/test';
import { CLUB_NAME } from './support/club';
import { inLobby, joinAs, test } from './support/members';
import { Meter } from './support/meter';

const FIRST_VISIT = 450_000;
const NEXT_VISIT = 10_000;
/** The metadata is far larger than this, and the rest of what a lobby reads is smaller. */
const SOCKET_SAVING = 100_000;

async function openLobby(page: Page): Promise<void> {
  await page.goto('about:blank');
  await page.goto('', { waitUntil: 'networkidle' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(CLUB_NAME);
  await page.evaluate(() => document.fonts.ready);
}

for (const [host, encoding] of [
  ['club.test', 'gzip'],
  ['127.0.0.1', 'br'],
]) {
  test(`with ${encoding}, the lobby's files are 450 kB at most, and 10 kB on the next visit`, async ({
    club,
    newcomer,
  }) => {
    const meter = await Meter.before(club.address);
    const page = await newcomer({ baseURL: `http://${host}:${meter.port}/` });
    const scripts: (string | undefined)[] = [];
    page.on('response', (answer) => {
      if (answer.url().endsWith('.js')) scripts.push(answer.headers()['content-encoding']);
    });
    await openLobby(page);
    const first = meter.read();
    expect(scripts, 'one script, and no board').toEqual([encoding]);
    await openLobby(page);
    const next = meter.read();

    expect(first.files).toBeLessThanOrEqual(FIRST_VISIT);
    expect(next.files).toBeLessThanOrEqual(NEXT_VISIT);
    expect(first.socket - next.socket, 'the metadata is kept').toBeGreaterThan(SOCKET_SAVING);
  });
}

test('a newcomer who joins has every board ahead of play, within the same 450 kB', async ({
  club,
  newcomer,
}) => {
  const meter = await Meter.before(club.address);
  const page = await newcomer({ baseURL: `http://club.test:${meter.port}/` });
  const awaited = new Set(['Chess', 'Go', 'Mastermind', 'Battleship']);
  page.on('requestfinished', (request) =>
    awaited.delete(/(\w+)Board-/.exec(request.url())?.[1] ?? ''),
  );
  await page.goto(new URL((await club.invite()).invite).hash);
  await joinAs(page, 'featherweight');
  await inLobby(page);
  await expect.poll(() => [...awaited]).toEqual([]);
  const first = meter.read();
  await openLobby(page);
  const next = meter.read();

  expect(first.files).toBeLessThanOrEqual(FIRST_VISIT);
  expect(next.files).toBeLessThanOrEqual(NEXT_VISIT);
});
