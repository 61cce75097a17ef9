import { expect } from '@playwright/test';
import { test } from './support/fixtures';
import { blocksOfTurns } from './support/volley';

test.use({ sealing: 'manual' });

test('a Battleship turn takes two blocks, from a shot to the opponent’s turn to fire', async ({
  visit,
  chain,
}) => {
  const [alice, bob] = await Promise.all([visit('Alice'), visit('Bob')]);
  expect(await blocksOfTurns(chain, alice, bob)).toEqual([2, 2, 2, 2, 2, 2]);
});
