import { EXACT, exactly, type Exact } from '../exact/parse.js';
import { magnitude } from '../exact/gcd.js';
import { complement, Rational, sum } from '../exact/rational.js';
import { messageOf, ModelError } from '../support/errors.js';
import { called, listOf, tupleOf, type Schema } from '../support/schema.js';
import { ListCache } from './list-cache.js';

const recentlyRead = new Map<unknown, Rational>();
const totals = new ListCache(isSameAmount, sum);

/** An amount that is spelled alike is mostly the very same object. */
export function isSameAmount(one: Rational, other: Rational): boolean {
  return one === other || one.equals(other);
}

/** Reads a probability or a cost that a model gives. */
export function readAmount(value: unknown, what: string): Rational {
  const known = recentlyRead.get(value);
  if (known) return known;
  let amount: Rational;
  try {
    amount = exactly(value, what);
  } catch (thrown) {
    throw new ModelError(messageOf(thrown));
  }
  if (amount.numerator < 0n) throw new ModelError(`${what} is negative: ${amount.toString()}.`);
  if (recentlyRead.size > 1000) recentlyRead.clear();
  if (typeof value !== 'object') recentlyRead.set(value, amount);
  return amount;
}

/** The schema of a list of `[probability, outcome]` pairs. */
export function outcomesOf(outcome: Schema): Schema {
  const pair = called('a pair [probability, outcome]', tupleOf(EXACT, outcome));
  return called('a list of [probability, outcome] pairs', listOf(pair));
}

/** Reads such a list, which must sum to 1. Outcomes that cannot happen are dropped. */
export function readDistribution<Given, Outcome>(
  pairs: readonly (readonly [Exact, Given])[],
  owner: string,
  outcomeOf: (probability: Rational, given: Given) => Outcome,
): Outcome[] {
  const what = `A probability of ${owner}`;
  const chances = pairs.map((pair) => readAmount(pair[0], what));
  const total = totals.resultFor(chances);
  if (isSameAmount(total, Rational.ONE)) {
    const outcomes: Outcome[] = [];
    for (let at = 0; at < pairs.length; at++) {
      if (chances[at].numerator !== 0n) outcomes.push(outcomeOf(chances[at], pairs[at][1]));
    }
    return outcomes;
  }
  const { numerator, denominator } = complement(total);
  const looksRounded = magnitude(numerator) * 10n ** 9n < denominator;
  const hint = looksRounded
    ? " A number is read by its decimal spelling: write a fraction in quotes, as in '1/3'."
    : '';
  throw new ModelError(`The probabilities of ${owner} sum to ${total.toString()}, not 1.${hint}`);
}
