import { test } from 'vitest';
import { effort } from '../support/effort.js';
import { TIMINGS } from '../support/random-executions.js';
import { compareWithRealRings } from '../support/random-rings.js';

const QUICK = { sizes: [4, 7, 12], maxStates: 600 };

test.each(Object.keys(TIMINGS))('what pumped rings prove holds on real rings: %s', (timing) => {
  compareWithRealRings(timing, { ...QUICK, ...effort(1 / 16) });
});

test('what pumped rings prove for every p and δ holds on real rings', () => {
  compareWithRealRings('asynchronous', { ...QUICK, mode: 'prove', ...effort(1 / 25) });
});
