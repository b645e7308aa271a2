import { ABSENT, keyOf, WordTable } from '../engine/packed/word-table.js';
import type { Quantity } from '../exact/format.js';
import { bitLength } from '../exact/gcd.js';
import { Rational } from '../exact/rational.js';
import { willAllocate } from '../support/memory.js';

/** The handle of a number. Equal numbers have equal handles. */
export type Value = number;

export const ZERO: Value = 0;
export const ONE: Value = 1;
export const INFINITY: Value = 2;

/** All that the solver knows of numbers. Infinity is only ever added, scaled up or compared. */
export interface Arithmetic {
  of(constant: Rational): Value;
  exact(value: Value): Quantity;
  plus(a: Value, b: Value): Value;
  minus(a: Value, b: Value): Value;
  times(a: Value, b: Value): Value;
  dividedBy(a: Value, b: Value): Value;
  compare(a: Value, b: Value): number;
}

const OPERATIONS = ['plus', 'minus', 'times', 'dividedBy', 'compare'] as const;
const [PLUS, MINUS, TIMES, DIVIDED_BY, COMPARE] = OPERATIONS.keys();
const HASH_MODULUS = 1_073_741_789n;

/** Fractions with every operation remembered: millions of states share a few dozen values. */
class CachedRationals implements Arithmetic {
  /** Roughly what the cache occupies. */
  bytes = 0;
  /** The entry for Infinity is a placeholder that is never read. */
  readonly #rationals = [Rational.ZERO, Rational.ONE, Rational.ZERO];
  readonly #byHash = new Map([ZERO, ONE].map((value) => [hashOf(this.#rationals[value]), [value]]));
  readonly #questions = new WordTable(3);
  readonly #answers: number[] = [];

  of(constant: Rational): Value {
    const hash = hashOf(constant);
    const alike = this.#byHash.get(hash) ?? [];
    for (const value of alike) if (this.#rationals[value].equals(constant)) return value;
    const bytes = 250 + (bitLength(constant.numerator) + bitLength(constant.denominator)) / 8;
    willAllocate(bytes);
    this.bytes += bytes;
    this.#byHash.set(hash, [...alike, this.#rationals.length]);
    return this.#rationals.push(constant) - 1;
  }

  exact(value: Value): Quantity {
    return value === INFINITY ? 'Infinity' : this.#rationals[value];
  }

  plus(a: Value, b: Value): Value {
    if (a === ZERO || b === INFINITY) return b;
    return b === ZERO || a === INFINITY ? a : this.#answer(PLUS, a, b);
  }

  minus(a: Value, b: Value): Value {
    return b === ZERO ? a : this.#answer(MINUS, a, b);
  }

  times(a: Value, b: Value): Value {
    if (a === ONE || b === ZERO || b === INFINITY) return b;
    return b === ONE || a === ZERO || a === INFINITY ? a : this.#answer(TIMES, a, b);
  }

  dividedBy(a: Value, b: Value): Value {
    return b === ONE ? a : this.#answer(DIVIDED_BY, a, b);
  }

  compare(a: Value, b: Value): number {
    if (a === b) return 0;
    if (a === INFINITY || b === INFINITY) return a === INFINITY ? 1 : -1;
    return this.#answer(COMPARE, a, b);
  }

  #answer(operation: number, a: Value, b: Value): number {
    const id = this.#questions.find(keyOf(operation, a, b));
    if (id !== ABSENT) return this.#answers[id];
    const result = this.#rationals[a][OPERATIONS[operation]](this.#rationals[b]);
    const answer = typeof result === 'number' ? result : this.of(result);
    this.bytes += 30;
    this.#answers[this.#questions.add(keyOf(operation, a, b))] = answer;
    return answer;
  }
}

function hashOf({ numerator, denominator }: Rational): number {
  return Number(numerator % HASH_MODULUS) ^ (Number(denominator % HASH_MODULUS) >> 1);
}

const KEPT_BYTES = 2 ** 22;
let kept = new CachedRationals();

/** A cache that outlives one check while it is small, since a sweep meets the same values again. */
export function sharedArithmetic(): Arithmetic {
  if (kept.bytes > KEPT_BYTES) kept = new CachedRationals();
  return kept;
}
