import { DEV_PHRASE } from '@polkadot/keyring/defaults';
import { expect, test } from 'vitest';
import { isPublic, parsePhrase } from '../../src/accounts/phrase';

const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
const WORDS = PHRASE.split(' ');

test.each([
  ['in capitals', PHRASE.toUpperCase()],
  ['from a Windows file', `\ufeff${WORDS.join('\r\n')}\r\n`],
  ['numbered', WORDS.map((word, index) => `${index + 1}. ${word}`).join('\n')],
  ['with commas and unbreakable spaces', WORDS.join(',\u00a0')],
])('a phrase is read %s', (_, text) => {
  expect(parsePhrase(text)).toBe(PHRASE);
});

test('a path keeps its letter case', () => {
  expect(parsePhrase(`${PHRASE} //Chess/1 `)).toBe(`${PHRASE}//Chess/1`);
});

test.each([
  ['', 'this has 0'],
  ['//Alice', 'this has 0'],
  [`${PHRASE} yellow`, 'this has 13'],
  [PHRASE.replace('sausage', 'sossage'), 'Word 6, “sossage”'],
  [PHRASE.replace('year wave', 'wave year'), 'out of order'],
  [`${PHRASE}//`, 'only a path'],
])('“%s” is refused', (text, reason) => {
  expect(() => parsePhrase(text)).toThrow(reason);
});

test('the dev phrase is public, whatever its path', () => {
  expect([DEV_PHRASE, `${DEV_PHRASE}//Bob`, PHRASE].map(isPublic)).toEqual([true, true, false]);
});
