import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { exactly, positiveProbability } from '../../src/exact/parse.js';
import { Rational } from '../../src/exact/rational.js';
import { InputError } from '../../src/support/errors.js';

test.each([
  ['1/3', '1/3'],
  [' -2 / 6 ', '-1/3'],
  ['0.25', '1/4'],
  ['.5', '1/2'],
  ['+5.', '5'],
  ['1e-9', '1/1000000000'],
  ['2.5E3', '2500'],
  ['25%', '1/4'],
  ['0.1 %', '1/1000'],
  ['0.5/1.5', '1/3'],
  [0.7, '7/10'],
  [1e-9, '1/1000000000'],
  [1e21, '1000000000000000000000'],
  [12n, '12'],
])('%s is exactly %s', (written, value) => {
  expect(String(exactly(written))).toBe(value);
});

test('fractions of fraction.js and of another copy of the package are taken over', () => {
  expect(String(exactly(new Fraction(-2, 6)))).toBe('-1/3');
  expect(String(exactly({ numerator: 2n, denominator: 6n }))).toBe('1/3');
});

test('what is printed reads back', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt({ min: 1n }), (top, bottom) => {
      const value = Rational.of(top, bottom);
      expect(exactly(String(value))).toEqual(value);
    }),
  );
});

const NO_NUMBERS = ['', '.', '%', 'e5', '1e', '1/', '1/0', '1/2/3', '0x10', '1 2', 'half'];

test.each([...NO_NUMBERS, NaN, Infinity, null, undefined, true, {}])('%o is refused', (written) => {
  expect(() => exactly(written, 'p')).toThrow(InputError);
  expect(() => exactly(written, 'p')).toThrow('p must be written like 1/3');
});

test('a decimal comma gets a hint', () => {
  expect(() => exactly('0,5')).toThrow('(a point, no comma)');
});

test('a huge exponent is refused before it is expanded', () => {
  expect(() => exactly('1e-999999999', 'δ')).toThrow('δ has more than 10,000 digits.');
});

test('a probability lies above 0, and may be 1', () => {
  expect(positiveProbability('100%', 'p')).toEqual(Rational.ONE);
  for (const written of ['0', '-1/2', '1.000000000000000000001']) {
    expect(() => positiveProbability(written, 'p')).toThrow('p must be above 0 and at most 1');
  }
});
