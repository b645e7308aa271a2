import { expect, test } from 'vitest';
import { effort } from '../support/effort.js';
import { compareWithEveryCombination, MODELS } from '../support/random-sketches.js';

test.each(Object.keys(MODELS))('a search agrees with trying every combination: %s', (name) => {
  const { found, blames } = compareWithEveryCombination(name, effort(1 / 50));
  expect(Math.min(found, blames)).toBeGreaterThan(0);
});
