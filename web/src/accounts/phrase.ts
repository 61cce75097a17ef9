// Recovery phrases, as the command and wallet extensions write them.

import { DEV_PHRASE } from '@polkadot/keyring/defaults';
import { mnemonicValidate } from '@polkadot/util-crypto';
import WORDS from '@polkadot/util-crypto/mnemonic/wordlists/en';
import { Fault } from '../support/fault';

const LENGTHS = [12, 15, 18, 21, 24];
const PATH = /^(\/\/?[^/]+)*(\/\/\/.+)?$/;

/** The words of a phrase, and the derivation path after them, which is usually empty. */
export function partsOf(phrase: string): { words: string[]; path: string } {
  const [before = ''] = phrase.split('/');
  return {
    words: before.toLowerCase().match(/\p{L}+/gu) ?? [],
    path: phrase.slice(before.length).trim(),
  };
}

/** Reads a phrase as people copy it: in any letter case, on many lines, with numbers or commas. */
export function parsePhrase(text: string): string {
  const { words, path } = partsOf(text);
  if (!LENGTHS.includes(words.length))
    throw new Fault(`A recovery phrase has 12 or 24 words, and this has ${words.length}.`);
  const stray = words.findIndex((word) => !WORDS.includes(word));
  if (stray >= 0)
    throw new Fault(`Word ${stray + 1}, “${words[stray]}”, is in no phrase. Check its spelling.`);
  if (!mnemonicValidate(words.join(' ')))
    throw new Fault('These words make no recovery phrase: one is wrong, or out of order.');
  if (!PATH.test(path)) throw new Fault('After the words, only a path such as //chess may follow.');
  return words.join(' ') + path;
}

/** Whether this is the phrase behind the dev accounts, which everyone knows. */
export function isPublic(phrase: string): boolean {
  return partsOf(phrase).words.join(' ') === DEV_PHRASE;
}
