import { expect, test } from 'vitest';
import { effort } from '../support/effort.js';
import { compareWithEveryCombination, MODELS } from '../support/random-sketches.js';

test.each(Object.keys(MODELS))(
  'a search agrees with trying every combination: %s',
  (name) => {
    const { found, none, blames } = compareWithEveryCombination(name, effort(1 / 16));
    console.log(name, found, none, blames);
    expect(Math.min(found, none, blames)).toBeGreaterThan(0);
  },
  3_600_000,
);
