import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { call } from '../../src/chain/calls';
import { MASTERMIND } from '../../src/match/standard';
import { test } from './support/fixtures';
import { sendAs } from './support/ledger';
import { binary } from './support/programs';
import { takeSeat } from './support/rival';
import { choosePegs, downloaded, moveList, region, typeMoves } from './support/steps';

// The node is shared with tests that know her as Alice.
test.afterEach(({ chain }) => sendAs(chain, 'Alice', call('players.clearNickname')));

test('the page and the command export a match byte for byte alike', async ({ visit, chain, node }, {
  outputDir,
}) => {
  const page = await visit('Alice');
  await sendAs(chain, 'Alice', call('players.setNickname', 'Alice_of-Wonderland7'));
  const exported = async (id: number) => {
    const args = ['export', `${id}`, '--url', node.url, '--data-dir', outputDir];
    const text = execFileSync(binary('parlour'), args, { encoding: 'utf8' });
    expect(await downloaded(page, 'Download the record')).toBe(text);
    return text;
  };

  const chess = await takeSeat(chain, page, {
    clock: { type: 'Bank', value: { base: 300, increment: 3 } },
  });
  await typeMoves([page], 'e4');
  await chess.does('chessMove', 1, 'E7', 'E5', null);
  await expect(moveList(page)).toHaveCount(2);
  expect(await exported(chess.id)).toMatch(
    /Date "\d{4}\.\d\d\.\d\d".*Wonderland7".*"unterminated".*"300\+3".*1\. e4 e5 \*/s,
  );
  await chess.does('resign');

  const go = await takeSeat(chain, page, {
    game: { type: 'Go', value: { size: 9, komi: 15, handicap: 0 } },
  });
  await typeMoves([page], 'E5');
  await go.does('resign');
  await expect(region(page, 'Result')).toBeVisible();
  expect(await exported(go.id)).toMatch(/DT\[\d{4}-.*OT\[1x3600 byo-yomi\].*RE\[B\+R\].*;B\[ee\]/s);

  const mastermind = await takeSeat(chain, page, {
    game: { type: 'Mastermind', value: MASTERMIND },
  });
  await choosePegs(page, '1234', 'Seal code');
  await expect(moveList(page)).toHaveCount(1);
  await mastermind.does('resign');
  await expect(region(page, 'Result')).toBeVisible();
  expect(JSON.parse(await exported(mastermind.id))).toMatchObject({
    reason: 'resignation',
    date: expect.any(String),
  });
});
