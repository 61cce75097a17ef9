import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Play, Played } from '../../src/chain/types';
import { playOf } from '../../src/match/facts';
import { write } from '../../src/records/export';
import { dateOfHeader } from '../../src/records/export/date';
import type { Subject } from '../../src/records/export/heading';
import { vectorFile } from './vectors';

interface Given extends Omit<Subject, 'date' | 'table'> {
  header: Parameters<typeof dateOfHeader>[0];
  history: Played[];
}

const matches: Record<string, Given> = JSON.parse(vectorFile('exports/matches'), (name, value) =>
  name === 'stake' ? BigInt(value) : value,
);

test.each(Object.entries(matches))('%s is exported as its vector says', (name, given) => {
  const { info, history, header } = given;
  const drawOffer = info.phase.type === 'Playing' ? info.phase.value.drawOffer : null;
  const table = { ...(playOf(info) as Play), drawOffer, history };
  const { extension, text } = write({ ...given, date: dateOfHeader(header), table });
  const vector = new URL(`../../../docs/vectors/exports/${name}.${extension}`, import.meta.url);
  expect(text).toBe(readFileSync(vector, 'utf8'));
});
