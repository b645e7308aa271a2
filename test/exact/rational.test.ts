import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { complement, product, Rational, sum } from '../../src/exact/rational.js';

/** A value in both libraries. */
const twins = (top, bottom) => [
  Rational.of(top, bottom),
  new Fraction(BigInt(top), BigInt(bottom)),
];

function expectSame([ours, theirs]) {
  expect([ours.numerator, ours.denominator]).toEqual([theirs.s * theirs.n, theirs.d]);
}

const OPERATIONS = { plus: 'add', minus: 'sub', times: 'mul', dividedBy: 'div' };
const applied = (operation, [ours, theirs], [ourOther, theirOther]) => [
  ours[operation](ourOther),
  theirs[OPERATIONS[operation]](theirOther),
];

const integer = fc.oneof(fc.bigInt(-12n, 12n), fc.bigInt(-(2n ** 200n), 2n ** 200n));
const value = fc.tuple(integer, integer.filter(Boolean)).map(([top, bottom]) => twins(top, bottom));

// The bases share primes above and below the line, so that much cancels.
const power = fc
  .tuple(
    fc.constantFrom('49/50', '1/50', '-50/49', '7/10', '-1/2', '2/3', '15/14', '6/1'),
    fc.nat(40),
  )
  .map(([base, exponent]) => {
    const [ours, theirs] = twins(...base.split('/').map(Number));
    return [ours.pow(exponent), theirs.pow(exponent)];
  });

test.each([
  ['any values', value, 6],
  ['powers', power, 40],
  ['powers among any values', fc.oneof(power, value), 12],
])('chains of arithmetic on %s agree with fraction.js', (_, operand, maxLength) => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), operand, fc.boolean());
  fc.assert(
    fc.property(operand, fc.array(step, { maxLength, size: 'max' }), (start, steps) => {
      let total = start;
      expectSame(total);
      for (const [operation, other, isSwapped] of steps) {
        const [first, second] = isSwapped ? [other, total] : [total, other];
        if (operation === 'dividedBy' && second[0].numerator === 0n) continue;
        total = applied(operation, first, second);
        expectSame(total);
      }
    }),
  );
});

test('a sum cancels all the way down', () => {
  fc.assert(
    fc.property(power, power, ([first], [second]) => {
      expect(String(first.plus(second).minus(second))).toBe(String(first));
      expect(String(first.minus(first))).toBe('0');
    }),
  );
});

test('a long geometric series meets its closed form', () => {
  const survival = Rational.of(49, 50);
  const terms = Array.from({ length: 500 }, (_, k) => survival.pow(k).times(complement(survival)));
  expectSame([sum(terms), new Fraction(1).sub(new Fraction(49, 50).pow(500))]);
  expect(String(sum([...terms, survival.pow(500)]))).toBe('1');
  expect(String(product([survival.pow(500), Rational.of(-50, 49).pow(499)]))).toBe('-49/50');
});

test('order, equality and text agree with fraction.js', () => {
  fc.assert(
    fc.property(value, value, ([ours, theirs], [ourOther, theirOther]) => {
      expect(Math.sign(ours.compare(ourOther))).toBe(theirs.compare(theirOther));
      expect(ours.equals(ourOther)).toBe(theirs.equals(theirOther));
      expect(JSON.stringify(ours)).toBe(`"${theirs.toFraction()}"`);
    }),
  );
});

test('values that are the same double are told apart', () => {
  const [third, near] = [Rational.of(1, 3), Rational.of(10n ** 20n + 1n, 3n * 10n ** 20n)];
  expect([third.equals(near), third.compare(near)]).toEqual([false, -1]);
});

test('the approximation survives parts that overflow a double', () => {
  expect(Rational.of(-999, 1000).pow(1001).toNumber()).toBeCloseTo(-(0.999 ** 1001), 10);
});

test('nothing divides by zero', () => {
  expect(() => Rational.of(1, 0)).toThrow(RangeError);
  expect(() => Rational.ONE.dividedBy(Rational.ZERO)).toThrow(RangeError);
});
