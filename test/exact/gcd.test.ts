import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitLength, gcd } from '../../src/exact/gcd.js';

function euclid(first, second) {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** Lengths are spread evenly. Drawing the number itself would give nearly all the full length. */
const upToBytes = (most) =>
  fc.tuple(fc.integer({ min: 1, max: most }), fc.nat()).map(([outputLength, seed]) => {
    const hash = createHash('shake256', { outputLength }).update(String(seed));
    return BigInt(`0x${hash.digest('hex')}`);
  });

test('small numbers of either sign, and zero, agree with Euclid', () => {
  const small = fc.oneof(fc.bigInt(-6n, 6n), fc.bigInt());
  fc.assert(
    fc.property(small, small, (a, b) => {
      expect(gcd(a, b)).toBe(euclid(a, b));
    }),
  );
});

test('numbers of up to 30,000 bits with a planted factor agree with Euclid', () => {
  fc.assert(
    fc.property(upToBytes(2500), upToBytes(2500), upToBytes(1250), (a, b, planted) => {
      expect(gcd(a * planted, -b * planted)).toBe(euclid(a, b) * planted);
    }),
  );
});

test.each([
  ['all 1, as for Fibonacci numbers', Array(20_000).fill(1n)],
  ['now tiny and now huge', Array.from({ length: 900 }, (_, at) => (at % 100 ? 2n : 1n << 3000n))],
])('quotients may be %s', (_, quotients) => {
  const planted = 3n ** 500n;
  const [a, b] = quotients.reduce(([x, y], quotient) => [quotient * x + y, x], [planted, 0n]);
  expect(gcd(a, b)).toBe(planted);
});

test('runs of ones and zeros do not mislead the estimates', () => {
  expect(gcd(2n ** 30_000n - 1n, 2n ** 18_600n - 1n)).toBe(2n ** 600n - 1n);
  expect(gcd(10n ** 9000n, 6n ** 7000n)).toBe(2n ** 7000n);
});

test('the bit length is at most 3 too high', () => {
  fc.assert(
    fc.property(upToBytes(40), (value) => {
      expect([0, 1, 2, 3]).toContain(bitLength(value) - value.toString(2).length);
    }),
  );
});
