// P(target | given) is a ratio, but it is at most c exactly when P(both) − c·P(given) is at most 0,
// and that is an expected payoff.

import { decideSign } from '../algebra/decide.js';
import { Polynomial } from '../algebra/polynomial.js';
import { ZERO, type Value } from '../analysis/arithmetic.js';
import { hasCycle } from '../analysis/components.js';
import { conditionalProbability } from '../analysis/conditional.js';
import type { Aim } from '../analysis/game.js';
import type { Strategy } from '../analysis/solve.js';
import { havensFrom } from '../analysis/temporal/objective.js';
import { fairnessIn, type Exploration } from '../check/exploration.js';
import type { Condition, Query } from '../engine/query.js';
import { hasEdges, stateSet, type StateSet } from '../engine/state-space.js';
import { lazy, memoized } from '../support/collections.js';
import { NotProvable } from '../support/errors.js';
import { NO_POLYNOMIAL, sharedEnvelopes, type Earning } from './envelopes.js';
import { signed, type ClosedForm } from './formula.js';
import { isExact, type Measure } from './measure.js';
import { bestPayoffs, type Payoffs } from './payoffs.js';

/** `both`·P(target and given) + `given`·P(given) */
interface Wager {
  readonly both?: Polynomial;
  readonly given?: Polynomial;
  /** Marks the adversaries that meet the condition, since a strict bound applies to them alone. */
  readonly marks?: boolean;
  /** The only adversary that plays. */
  readonly strategy?: Strategy;
}

const NOTHING = Polynomial.ZERO;

export function conditionalMeasure<View>(
  on: Exploration<View>,
  query: Query<View>,
  trips?: number,
): Measure {
  const target = on.statesWhere(query.target);
  const given = on.statesWhere(query.given as Condition<View>);
  const best = bestEarnings(on, target, given, trips);
  const isDefined = given.includes(1);
  const chancesOfGiven = lazy(() =>
    (['min', 'max'] as const).flatMap((aim) =>
      polynomialsOf(best({ given: signed(Polynomial.ONE, aim) }), aim),
    ),
  );

  /**
   * Takes the adversary that is best for one p and Δ, and gives its ratio if no other adversary
   * beats that for any p and Δ.
   */
  const ofOneAdversary = (aim: Aim): ClosedForm | undefined => {
    if (hasCycle(on.space)) return undefined;
    const { strategy } = conditionalProbability(on.space, aim, { target, given }) ?? {};
    const [top, bottom] = [{ both: Polynomial.ONE }, { given: Polynomial.ONE }].map(
      (stakes) => best({ ...stakes, strategy })[0].polynomial,
    );
    const isUnbeaten = excesses(aim, { top, bottom, isStrict: false })?.every(({ polynomial }) => {
      const claim = { polynomial: polynomial.negated(), isStrict: false };
      return decideSign({ claim, conditions: [] }, trips).answer === 'proved';
    });
    return isUnbeaten && !bottom.isZero ? { numerators: [top], denominator: bottom } : undefined;
  };

  const excesses: Measure['excesses'] = (aim, { top, bottom, isStrict }) => {
    if (!isDefined) return null;
    const stakes = {
      both: signed(bottom, aim),
      given: signed(top.negated(), aim),
      marks: isStrict,
    };
    return best(stakes).filter(({ meetsCondition }) => meetsCondition || !isStrict);
  };

  return {
    excesses,
    formula(aim) {
      if (!isDefined) return null;
      const [denominator, ...others] = chancesOfGiven();
      if (others.some(({ key }) => key !== denominator.key)) return ofOneAdversary(aim);
      return {
        numerators: polynomialsOf(best({ both: signed(Polynomial.ONE, aim) }), aim),
        denominator,
      };
    },
  };
}

function polynomialsOf(earnings: readonly Earning[], aim: Aim): Polynomial[] {
  if (!isExact(earnings)) throw new NotProvable(NO_POLYNOMIAL);
  return earnings.map(({ polynomial }) => signed(polynomial, aim));
}

/** Solves up to the first of the two events, where the payoff is the best chance of the other. */
function bestEarnings<View>(
  on: Exploration<View>,
  target: StateSet,
  given: StateSet,
  trips: number | undefined,
): (stakes: Wager) => readonly Earning[] {
  const { space: mdp } = on;
  const fairness = fairnessIn(on);
  const either = stateSet(mdp, (state) => target[state] + given[state] > 0);
  const havens = memoized((final: StateSet) =>
    fairness === 'none' ? undefined : havensFrom(mdp, final, fairness),
  );
  return ({ both = NOTHING, given: forGiven = NOTHING, marks, strategy }) => {
    const arithmetic = sharedEnvelopes();
    const until = (final: StateSet, payoff: (state: number) => Value): Int32Array => {
      const allows: Payoffs['allows'] =
        strategy &&
        ((state, choice) => strategy(state, final === given, final === target) === choice);
      return bestPayoffs(mdp, arithmetic, { final, payoff, mayStay: havens(final), allows }, trips);
    };
    const towards = (final: StateSet, prize: Value): ((state: number) => Value) => {
      const values = lazy(() => until(final, () => prize));
      return (state) => (final[state] ? prize : hasEdges(mdp, state) ? values()[state] : ZERO);
    };
    const [forBoth, atGiven] = [
      { polynomial: both.plus(forGiven), meetsCondition: marks },
      { polynomial: forGiven, meetsCondition: marks },
    ].map((earning) => arithmetic.of([earning]));
    const afterTarget = towards(given, forBoth);
    const afterGiven = towards(target, arithmetic.of([{ polynomial: both }]));
    const values = until(either, (state) =>
      target[state] ? afterTarget(state) : arithmetic.plus(atGiven, afterGiven(state)),
    );
    return arithmetic.earnings(values[0]);
  };
}
