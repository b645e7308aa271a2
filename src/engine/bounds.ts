import { compareQuantities, type Quantity } from '../exact/format.js';
import { EXACT, type Exact } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { ModelError } from '../support/errors.js';
import type { Schemas } from '../support/schema.js';
import { quoted } from '../support/words.js';
import { readAmount } from './amounts.js';

/**
 * Limits that must hold under every adversary. `above` and `below` are strict. In a protocol a limit
 * may be written in δ, as `'δ'`, `'δ/2'` or `'1 - delta'`, and can then be proved for every δ.
 */
export interface Bounds {
  readonly atLeast?: Exact;
  readonly atMost?: Exact;
  readonly above?: Exact;
  readonly below?: Exact;
}

export type Relation = keyof Bounds;

const RELATIONS: readonly Relation[] = ['atLeast', 'above', 'atMost', 'below'];

export const BOUNDS: Schemas<Bounds> = {
  atLeast: EXACT,
  above: EXACT,
  atMost: EXACT,
  below: EXACT,
};

/** The limit is `constant` + `perDelta` × δ. */
export interface Bound {
  readonly relation: Relation;
  readonly constant: Rational;
  readonly perDelta: Rational;
  /** At the δ of the instance. */
  readonly limit: Rational;
}

const NUMBER = String.raw`\d[\d./]*`;
const IN_DELTA = new RegExp(
  String.raw`^(?:(${NUMBER}) *([-−+]) *)?(?:(${NUMBER}) *\*? *)?(?:δ|delta)(?: */ *(\d+))?$`,
);

export function readBounds(bounds: Bounds): Bound[] {
  return boundsIn(bounds).map(({ relation, limit }) => readBound(relation, limit));
}

export function readProbabilityBounds(bounds: Bounds): Bound[] {
  const read = readBounds(bounds);
  if (read.every(({ constant }) => constant.compare(Rational.ONE) <= 0)) return read;
  throw new ModelError('A bound on a probability must be at most 1.');
}

/** From a table or a result, which has a field for each relation. */
export function boundsIn<Limit>(result: { readonly [Field in Relation]?: Limit }): {
  relation: Relation;
  limit: Limit;
}[] {
  return RELATIONS.flatMap((relation) => {
    const limit = result[relation];
    return limit === undefined ? [] : [{ relation, limit }];
  });
}

export function atDelta(bound: Bound, delta: Rational): Bound {
  return { ...bound, limit: bound.constant.plus(bound.perDelta.times(delta)) };
}

export function isUpper({ relation }: Pick<Bound, 'relation'>): boolean {
  return relation === 'atMost' || relation === 'below';
}

export function isStrict({ relation }: Pick<Bound, 'relation'>): boolean {
  return relation === 'above' || relation === 'below';
}

export function breaks(value: Quantity, bound: Pick<Bound, 'relation' | 'limit'>): boolean {
  const excess = compareQuantities(value, bound.limit) * (isUpper(bound) ? 1 : -1);
  return excess > 0 || (excess === 0 && isStrict(bound));
}

function readBound(relation: Relation, value: Exact): Bound {
  const read = (number: Exact): Rational => readAmount(number, `The bound ${relation}`);
  if (typeof value !== 'string' || !/δ|delta/.test(value)) {
    const constant = read(value);
    return { relation, constant, perDelta: Rational.ZERO, limit: constant };
  }
  const match = IN_DELTA.exec(value.trim());
  if (!match) {
    throw new ModelError(
      `A bound in δ must be written like 'δ', 'δ/2', '3δ' or '1 - δ', not ${quoted(value)}.`,
    );
  }
  const [, first = '0', sign = '+', factor = '1', divisor = '1'] = match;
  const share = read(factor).times(read(`1/${divisor}`));
  const perDelta = sign === '+' ? share : Rational.ZERO.minus(share);
  return { relation, constant: read(first), perDelta, limit: read(first) };
}

/** Whether any probability breaks the bound. */
export function excludesSome(bound: Bound): boolean {
  return breaks(Rational.ZERO, bound) || breaks(Rational.ONE, bound);
}
