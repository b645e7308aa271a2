import type { PolynomialJson } from '../algebra/polynomial.js';
import type { RingFacts, InstanceResult, Verdict, Witness } from '../check/result.js';
import type { Relation } from '../engine/bounds.js';
import type { PropertyKind } from '../engine/query.js';

/** The greatest or least of the numerators, over a denominator that is not negative. */
interface Quotient {
  readonly numerators: readonly PolynomialJson[];
  readonly denominator: PolynomialJson;
}

/** `constant` + `perRound` × Δ */
export interface Line {
  readonly constant: string;
  readonly perRound: string;
}

/** The limit is `constant` + `perDelta` × δ. */
export interface ProvedBound {
  readonly relation: Relation;
  readonly constant: string;
  readonly perDelta: string;
}

/** Values for `check`, as fractions. */
export interface Counterexample {
  readonly p: string;
  readonly delta: string;
}

/** The range of a measure over all adversaries, for 0 < p < 1 and Δ ≥ 1. */
export interface Values {
  /** The value is the least of these polynomials. Null where the measure is undefined. */
  readonly min?: readonly PolynomialJson[] | 'Infinity' | null;
  /** The value is the greatest of these polynomials. */
  readonly max?: readonly PolynomialJson[] | 'Infinity' | null;
  /** Instead of `min`, for a conditional probability that is no polynomial. */
  readonly minQuotient?: Quotient;
  readonly maxQuotient?: Quotient;
  /** Instead of `max`, for `moves` that grow with Δ: the value is the greatest of these. */
  readonly maxLines?: readonly Line[];
}

export interface PropertyProof extends Values {
  readonly kind: PropertyKind;
  /** For every p and δ. Absent where there is nothing to judge. */
  readonly verdict?: Verdict;
  /** The values as text. */
  readonly formulas?: { readonly min?: string; readonly max?: string };
  readonly bounds?: readonly ProvedBound[];
  /** Why it is inconclusive, and what to do about that. */
  readonly cause?: string;
  /** Where `check` finds the violation too. */
  readonly counterexample?: Counterexample;
  /** For a violated `everyNode`: a node that it fails at. */
  readonly node?: string;
  /** That of `check` at the counterexample, for the first violation of each property. */
  readonly witness?: Witness;
}

/** The answer for one hole. */
export interface InstanceProof extends Omit<InstanceResult, 'properties'> {
  readonly properties: Readonly<Record<string, PropertyProof>>;
}

export interface ProofResult extends RingFacts {
  readonly verdict: Verdict;
  /** Sentences on where a pass may mislead. */
  readonly cautions: readonly string[];
  /** Where Δ is fixed, so that the polynomials are in q alone. */
  readonly rounds?: number;
  /** Where Δ follows δ: it is the least with q^Δ ≤ δ / `shares`. */
  readonly shares?: number;
  readonly results: readonly InstanceProof[];
}
