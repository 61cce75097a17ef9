import { hexToU8a } from '@polkadot/util';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import vectors from '../../docs/vectors/commitments.json';
import { codeCommitment, FleetTree, tossCommitment } from '../src/commitments';
import type { Owner, Placement } from '../src/commitments';

function ownerOf({ match, seat }: { match: string; seat: string }): Owner {
  return { match: BigInt(match), seat: seat === 'Creator' ? 'creator' : 'challenger' };
}

test('the documented bytes give every toss vector', () => {
  assert.ok(vectors.toss.length > 0);
  for (const vector of vectors.toss) {
    const [secret, salt] = [hexToU8a(vector.secret), hexToU8a(vector.salt)];
    assert.equal(tossCommitment(ownerOf(vector), secret, salt), vector.commitment);
  }
});

test('the documented bytes give every Mastermind vector', () => {
  assert.ok(vectors.mastermind.length > 0);
  for (const vector of vectors.mastermind) {
    const { round, code, salt, commitment } = vector;
    assert.equal(codeCommitment(ownerOf(vector), round, code, hexToU8a(salt)), commitment);
  }
});

test('the documented bytes give every Battleship root and answer', () => {
  assert.ok(vectors.battleship.length > 0);
  for (const vector of vectors.battleship) {
    const placements = vector.placements as Placement[];
    const tree = new FleetTree(ownerOf(vector), {
      ...vector,
      placements,
      seed: hexToU8a(vector.seed),
    });
    assert.equal(tree.root, vector.root);
    for (const answer of vector.answers) assert.deepEqual(tree.answer(answer.cell), answer);
  }
});
