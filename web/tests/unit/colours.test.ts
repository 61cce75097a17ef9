import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COLOURS, typedColour } from '../../src/ui/boards/mastermind/colours';

const source = readFileSync('../cli/src/boards/mastermind.rs', 'utf8');
const terminal = [...source.matchAll(/\('([A-Z])', "([a-z]+)", \d+\)/g)];

test('each colour has the number, the name and the letter that it has in the terminal', () => {
  expect(COLOURS).toEqual(terminal.map(([, , name]) => name));
  for (const [colour, [, letter = '']] of terminal.entries()) {
    for (const key of [letter, letter.toLowerCase(), `${colour + 1}`])
      expect(typedColour(key, 8)).toBe(colour);
  }
});

test('a key for a colour that is not in play, or for none, chooses nothing', () => {
  for (const key of ['7', 'c', '0', 'Backspace']) expect(typedColour(key, 6)).toBeNull();
});
