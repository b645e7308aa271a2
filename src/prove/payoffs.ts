// The backward pass of src/analysis, on envelopes instead of numbers. It only ever maximizes: a
// least value is the greatest for the negated payoffs. See the lemma "Envelopes".

import { Polynomial } from '../algebra/polynomial.js';
import { ZERO } from '../analysis/arithmetic.js';
import { weigh, type Valuation } from '../analysis/game.js';
import { backwardPass, type GameRules } from '../analysis/solve.js';
import { zeros } from '../engine/packed/arrays.js';
import type { Mdp } from '../engine/state-space.js';
import type { Exposure, Odds, Risk } from '../engine/subject.js';
import type { Rational } from '../exact/rational.js';
import { settleCycle } from './cycles.js';
import type { Envelopes } from './envelopes.js';

export interface Payoffs extends Omit<GameRules, 'aim' | 'countsCosts'>, Pick<Valuation, 'allows'> {
  /** Where given, each choice also pays this many times its expected cost. */
  readonly costSign?: Rational;
}

/** Above this, a fixed Δ is written as x until the end, which keeps the degrees low. */
const MOST_PLAIN_TRIPS = 12;

/** For each state, the envelope of the expected payoffs. */
export function bestPayoffs(
  mdp: Mdp,
  arithmetic: Envelopes,
  payoffs: Payoffs,
  trips?: number,
): Int32Array {
  const { mayStay, allows, costSign } = payoffs;
  const valuation: Valuation<Envelopes> = {
    mdp,
    arithmetic,
    weights: weigh(
      mdp,
      arithmetic,
      (odds) => arithmetic.of([{ polynomial: chanceOf(odds, trips) }]),
      costSign && ((cost) => arithmetic.constant(cost.times(costSign))),
    ),
    values: zeros(Int32Array, mdp.size),
    better: (a, b) => arithmetic.greater(a, b),
    countsCosts: costSign !== undefined,
    endless: ZERO,
    mayStay,
    allows,
  };
  backwardPass(valuation, payoffs, (component) => settleCycle(valuation, component));
  return valuation.values;
}

/** Whether any probability depends on p. */
export function hasRisk({ distributions }: Mdp): boolean {
  return distributions.some((outcomes) => outcomes.some((odds) => riskOf(odds).fatal.length > 0));
}

/** Every outcome of a protocol has one. */
export function riskOf({ risk }: Odds): Risk {
  return risk as Risk;
}

function chanceOf(odds: Odds, trips: number | undefined): Polynomial {
  const { chance, spared, fatal } = riskOf(odds);
  const survival = ({ crossings, visits }: Exposure, factor?: Rational): Polynomial =>
    trips !== undefined && trips > MOST_PLAIN_TRIPS
      ? Polynomial.monomial(crossings % trips, Math.floor(crossings / trips), factor)
      : Polynomial.monomial(crossings, 2 * visits, factor);
  return fatal.reduce(
    (product, exposure) => product.times(Polynomial.ONE.minus(survival(exposure))),
    survival(spared, chance),
  );
}
