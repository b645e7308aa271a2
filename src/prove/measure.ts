// A probability or a cost on one state space, for all the p and Δ that the space stands for.

import { Polynomial } from '../algebra/polynomial.js';
import { INFINITY, sharedArithmetic } from '../analysis/arithmetic.js';
import { reachedFrom } from '../analysis/digraph.js';
import type { Aim } from '../analysis/game.js';
import { costToReach, solve } from '../analysis/solve.js';
import { attaining, objectiveOf } from '../analysis/temporal/objective.js';
import { fairnessIn, patternIn, pricedFor, type Exploration } from '../check/exploration.js';
import { checkQuery } from '../check/check-query.js';
import { isPlainReach, type Query } from '../engine/query.js';
import { distributionOf, stateSet, type Mdp } from '../engine/state-space.js';
import { Rational } from '../exact/rational.js';
import { lazy, memoized } from '../support/collections.js';
import { NotProvable } from '../support/errors.js';
import { NO_POLYNOMIAL, sharedEnvelopes, type Earning } from './envelopes.js';
import { signed, type ClosedForm } from './formula.js';
import { bestPayoffs, type Payoffs } from './payoffs.js';

/** The limit top/bottom, where the bottom is positive. */
interface Threshold {
  readonly top: Polynomial;
  readonly bottom: Polynomial;
  readonly isStrict: boolean;
}

export interface Measure {
  /** Undefined where none is found. */
  formula(aim: Aim): ClosedForm | undefined;
  /**
   * For the adversaries with this aim, polynomials that are positive where they go beyond the limit,
   * and 0 where they meet it. Null where the measure is undefined.
   */
  excesses(aim: Aim, limit: Threshold): readonly Earning[] | null;
}

/** The greatest value, or the greatest negated one. */
type Best = readonly Earning[] | 'Infinity' | null;

export function isExact(earnings: readonly Earning[]): boolean {
  return !earnings.some(({ isEstimate }) => isEstimate);
}

/** Where the value is the same for every p, it is the number that `check` finds. */
export function constantMeasure<View>(on: Exploration<View>, query: Query<View>): Measure {
  const checked = lazy(() => checkQuery(on, query));
  return measureOf((aim) => {
    const value = checked()[aim] ?? null;
    return value instanceof Rational
      ? [{ polynomial: signed(Polynomial.constant(value), aim) }]
      : value;
  });
}

export function chanceMeasure<View>(
  on: Exploration<View>,
  query: Query<View>,
  trips?: number,
): Measure {
  const { ONE } = Polynomial;
  return measureOf((aim) => {
    const meets = (aim === 'max') !== (query.isComplement === true);
    const fairness = fairnessIn(on);
    if (isPlainReach(query) && fairness === 'none') {
      const arithmetic = sharedEnvelopes();
      const prize = arithmetic.of([{ polynomial: meets ? ONE : ONE.negated() }]);
      const payoffs = { final: on.statesWhere(query.target), payoff: () => prize };
      const best = initialEarnings(on.space, payoffs, trips, arithmetic);
      return query.isComplement ? shifted(best, signed(ONE, aim)) : best;
    }
    const wish = { meets, fairness, flipsCoins: true };
    const objective = objectiveOf(on.space, patternIn(on, query), wish);
    const best = initialEarnings(objective.space, attaining(objective), trips);
    return aim === 'max' ? best : shifted(best, ONE.negated());
  });
}

export function costMeasure<View>(
  on: Exploration<View>,
  query: Query<View>,
  trips?: number,
): Measure {
  const [mdp, goal] = [pricedFor(on.space, query), on.statesWhere(query.target)];
  // States that come only after the goal count as final, so that their cycles are ignored.
  const early = reachedFrom(mdp, (state) => state === 0, goal);
  const final = stateSet(mdp, (state) => goal[state] === 1 || !early[state]);
  const checked = lazy(() => checkQuery(on, query));
  return measureOf((aim) => {
    // Whether the goal may be missed depends on the graph alone, so one p answers for all.
    if (checked()[aim] === 'Infinity') return 'Infinity';
    const rules = costToReach(aim, final);
    if (aim === 'max') return initialEarnings(mdp, { ...rules, costSign: Rational.ONE }, trips);
    // The cheapest adversary keeps clear of the states from which the goal may be missed.
    const { values } = solve(mdp, sharedArithmetic(), rules);
    const allows = (_: number, choice: number): boolean =>
      distributionOf(mdp, choice).every(
        (_, outcome) => values[mdp.targets[choice + outcome]] !== INFINITY,
      );
    const settled = stateSet(mdp, (state) => final[state] === 1 || values[state] === INFINITY);
    const payoffs = { ...rules, final: settled, allows, costSign: Rational.of(-1) };
    return initialEarnings(mdp, payoffs, trips);
  });
}

function initialEarnings(
  mdp: Mdp,
  payoffs: Payoffs,
  trips?: number,
  arithmetic = sharedEnvelopes(),
): readonly Earning[] {
  return arithmetic.earnings(bestPayoffs(mdp, arithmetic, payoffs, trips)[0]);
}

function measureOf(find: (aim: Aim) => Best): Measure {
  const bestFor = memoized(find);
  return {
    formula(aim) {
      const best = bestFor(aim);
      if (best === null || best === 'Infinity') return best;
      if (!isExact(best)) throw new NotProvable(NO_POLYNOMIAL);
      return { numerators: best.map(({ polynomial }) => signed(polynomial, aim)) };
    },
    excesses(aim, { top, bottom }) {
      const best = bestFor(aim);
      if (best === null) return null;
      if (best === 'Infinity') return [{ polynomial: signed(Polynomial.ONE, aim) }];
      return best.map(({ polynomial, isEstimate }) => ({
        polynomial: polynomial.times(bottom).minus(signed(top, aim)),
        isEstimate,
      }));
    },
  };
}

function shifted(earnings: readonly Earning[], amount: Polynomial): Earning[] {
  return earnings.map((earning) => ({ ...earning, polynomial: earning.polynomial.plus(amount) }));
}
