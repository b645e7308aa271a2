import type { Mdp, StateSet } from '../engine/state-space.js';
import type { Distribution, Odds } from '../engine/subject.js';
import type { Rational } from '../exact/rational.js';
import { ZERO, type Arithmetic, type Value } from './arithmetic.js';

export type Aim = 'min' | 'max';

export const UNKNOWN: Value = -1;

/** The choice to go on for ever, fairly, and never to meet a final state. */
export const STAY = -1;

/** A distribution in the solver's numbers, with its expected cost. */
export interface Weights {
  readonly probabilities: readonly Value[];
  readonly cost: Value;
}

/** The backward pass only adds values up, so they may be fractions or envelopes of polynomials. */
type Sums = Pick<Arithmetic, 'plus' | 'plusProducts'>;

/** The values of a game while they are being found. */
export interface Valuation<Kind extends Sums = Sums> {
  readonly mdp: Mdp;
  readonly arithmetic: Kind;
  readonly weights: readonly Weights[];
  readonly values: Int32Array;
  /** What it is worth to the adversary to pick between two different values. */
  readonly better: (a: Value, b: Value) => Value;
  readonly countsCosts: boolean;
  /** What a run is worth that never ends in a final state. */
  readonly endless: Value;
  readonly mayStay?: StateSet;
  /** Confines the adversary. On cycles, only the envelopes of costs heed it. */
  readonly allows?: (state: number, choice: number) => boolean;
}

/** A valuation in fractions, of which any two can be compared. */
export interface Game extends Valuation<Arithmetic> {
  /** 1 to maximize, −1 to minimize. */
  readonly sign: number;
  /** The choices made on cycles, where a choice of the best value may still never get anywhere. */
  readonly choices: Int32Array;
}

const converted = new WeakMap<Sums, WeakMap<Distribution, Weights>>();

/** The weights of each distribution. Without `costOf`, no choice has a cost. */
export function weigh(
  mdp: Mdp,
  arithmetic: Sums,
  probabilityOf: (odds: Odds) => Value,
  costOf?: (cost: Rational) => Value,
): Weights[] {
  const known = converted.get(arithmetic) ?? new WeakMap<Distribution, Weights>();
  converted.set(arithmetic, known);
  return mdp.distributions.map((outcomes) => {
    let weights = known.get(outcomes);
    if (!weights)
      known.set(outcomes, (weights = { probabilities: outcomes.map(probabilityOf), cost: ZERO }));
    if (!costOf) return weights;
    const { probabilities } = weights;
    const factors = outcomes.flatMap(({ cost }, index) => [probabilities[index], costOf(cost)]);
    return { probabilities, cost: arithmetic.plusProducts(ZERO, factors) };
  });
}
