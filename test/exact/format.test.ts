import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareQuantities, decimal, showQuantity } from '../../src/exact/format.js';
import { exactly } from '../../src/exact/parse.js';
import { complement, Rational } from '../../src/exact/rational.js';

test.each([
  ['0', '0'],
  ['1', '1'],
  ['2/3', '0.6667'],
  ['-1/8', '-0.125'],
  ['0.0001', '0.0001'],
  ['0.00001234', '1.234e-5'],
  ['9.9996', '10'],
  ['123456', '123500'],
  ['1e9', '1e9'],
  ['1.23449e-5000', '1.234e-5000'],
  ['2e5000/3', '6.667e4999'],
  ['0.9999', '0.9999'],
  ['0.99999975', '1 − 2.5e-7'],
])('%s reads %s', (value, text) => {
  expect(decimal(exactly(value))).toBe(text);
});

test('a value short of 1 by less than any double is still not 1', () => {
  expect(decimal(complement(exactly('3e-400')))).toBe('1 − 3e-400');
});

test('the decimal is within half a unit of the fourth digit', () => {
  const part = fc.bigInt(1n, 10n ** 30n);
  fc.assert(
    fc.property(part, part, fc.integer({ min: -900, max: 900 }), (top, bottom, exponent) => {
      const value = exactly(`${top}e${exponent}/${bottom}`);
      const text = decimal(value);
      const shown = text.startsWith('1 − ') ? complement(exactly(text.slice(4))) : exactly(text);
      expect(Math.abs(shown.dividedBy(value).toNumber() - 1)).toBeLessThanOrEqual(0.0005);
    }),
  );
});

test.each([
  [null, 'undefined'],
  ['Infinity', 'Infinity'],
  [Rational.of(34), '34'],
  [Rational.of(1, 4), '1/4 = 0.25'],
  [Rational.of(3, 512), '3/512 ≈ 0.005859'],
  [Rational.of(1, 2).pow(100), '1/126…376(31 digits) ≈ 7.889e-31'],
])('the quantity %s is shown as %s', (quantity, text) => {
  expect(showQuantity(quantity)).toBe(text);
});

test('infinity is above every fraction, and equal to itself', () => {
  const [small, huge] = [Rational.of(1, 2), exactly('1e400')];
  expect(['Infinity', huge, small].sort(compareQuantities)).toEqual([small, huge, 'Infinity']);
  expect(compareQuantities('Infinity', 'Infinity')).toBe(0);
});
