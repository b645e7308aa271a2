import { expect, test } from 'vitest';
import { effort } from '../support/effort.js';
import { compareWithEveryCombination } from '../support/random-sketches.js';

test('a search agrees with trying every combination, and blames no solution', () => {
  const all = ['fair', 'rounds'].map((name) => compareWithEveryCombination(name, effort(1 / 50)));
  for (const what of ['found', 'none', 'blames', 'forks']) {
    expect(Math.max(...all.map((met) => met[what])), what).toBeGreaterThan(0);
  }
});
