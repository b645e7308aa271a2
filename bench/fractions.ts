import Fraction from 'fraction.js';
import { Rational } from '../src/exact/rational.js';

/** The milliseconds that a·b + a takes in each type, for a = 0.999^power and b = 1 − a. */
export function fractions(power: number): { ours: number; theirs: number } {
  const [numerator, denominator] = [999n ** BigInt(power), 1000n ** BigInt(power)];
  const numerators = [numerator, denominator - numerator];
  const [a, b] = numerators.map((top) => Rational.of(top, denominator));
  const [c, d] = numerators.map((top) => new Fraction(top, denominator));
  return { ours: timeOf(() => a.times(b).plus(a)), theirs: timeOf(() => c.mul(d).add(c)) };
}

function timeOf(work: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < 1000; runs++) work();
  return (performance.now() - start) / runs;
}
