import type { Mdp, StateSet } from '../engine/state-space.js';
import type { Quantity } from '../exact/format.js';
import type { Rational } from '../exact/rational.js';
import { ONE, ZERO, type Arithmetic } from './arithmetic.js';
import type { Aim } from './game.js';
import { solve, type Solution } from './solve.js';

/** An adversary that remembers no more than whether it has seen the target, and the condition. */
export type Strategy = (state: number, sawTarget: boolean, sawGiven: boolean) => number;

/** The least or greatest value over all adversaries, and one that attains it. */
export interface Optimum<Amount extends Quantity = Quantity> {
  readonly value: Amount;
  readonly strategy: Strategy;
}

export function reaching(mdp: Mdp, arithmetic: Arithmetic, aim: Aim, target: StateSet): Solution {
  return solve(mdp, arithmetic, { aim, final: target, payoff: () => ONE });
}

export function reachProbability(
  mdp: Mdp,
  arithmetic: Arithmetic,
  aim: Aim,
  target: StateSet,
): Optimum<Rational> {
  const { values, policy } = reaching(mdp, arithmetic, aim, target);
  return { value: arithmetic.exact(values[0]) as Rational, strategy: policy };
}

export function costToReach(mdp: Mdp, arithmetic: Arithmetic, aim: Aim, target: StateSet): Optimum {
  const problem = { aim, final: target, payoff: () => ZERO, countsCosts: true };
  const { values, policy } = solve(mdp, arithmetic, problem);
  return { value: arithmetic.exact(values[0]), strategy: policy };
}
