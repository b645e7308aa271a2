// Every number that we report is the best expected payoff in some game of this one form. Where runs
// are finite, one backward pass gives it. Components with cycles go to `solveCyclic`.

import { zeros } from '../engine/packed/arrays.js';
import type { Mdp, StateSet } from '../engine/state-space.js';
import type { Quantity } from '../exact/format.js';
import type { Rational } from '../exact/rational.js';
import { lazy } from '../support/collections.js';
import {
  INFINITY,
  ONE,
  sharedArithmetic,
  ZERO,
  type Arithmetic,
  type Value,
} from './arithmetic.js';
import { componentsOf, hasCycle } from './components.js';
import { solveCyclic } from './cyclic/solve-cyclic.js';
import { STAY, UNKNOWN, weigh } from './game.js';
import type { Aim, Game, Valuation, Weights } from './game.js';

const OFF_CYCLES = -2;

export interface GameRules {
  readonly aim: Aim;
  /** The run is over in these states. */
  readonly final: StateSet;
  readonly payoff: (finalState: number) => Value;
  /** With costs, a run that never ends in a final state is worth Infinity. Without, 0. */
  readonly countsCosts?: boolean;
  /**
   * Where given, the adversary may go on for ever only by choosing `STAY` in one of these states.
   * From every state it must be able to reach one of them, a final state or a dead end.
   */
  readonly mayStay?: StateSet;
}

/** A memoryless adversary: the choice, or `STAY`, for each state that has any. */
export type Policy = (state: number) => number;

/** An adversary that remembers no more than whether it has seen the target, and the condition. */
export type Strategy = (state: number, sawTarget: boolean, sawGiven: boolean) => number;

/** The least or greatest value over all adversaries, and one that attains it. */
export interface Optimum<Amount extends Quantity = Quantity> {
  readonly value: Amount;
  readonly strategy: Strategy;
}

interface Solution {
  readonly values: Int32Array;
  readonly policy: Policy;
}

/** The probability of reaching the target. */
export function reaching(aim: Aim, target: StateSet, mayStay?: StateSet): GameRules {
  return { aim, final: target, payoff: () => ONE, mayStay };
}

/** The expected cost of reaching the goal. */
export function costToReach(aim: Aim, goal: StateSet, mayStay?: StateSet): GameRules {
  return { aim, final: goal, payoff: () => ZERO, countsCosts: true, mayStay };
}

/** The adversary is seldom wanted, so the game is solved again when it is. */
export function optimumOf(mdp: Mdp, rules: GameRules, arithmetic = sharedArithmetic()): Optimum {
  const solution = lazy(() => solve(mdp, arithmetic, rules));
  // Only the value of the initial state is kept, so the others go into cells that are spare.
  const { values } = solve(mdp, arithmetic, rules, componentsOf(mdp).spare);
  return { value: arithmetic.exact(values[0]), strategy: (state) => solution().policy(state) };
}

/** The value of a game without costs, which is never Infinity. */
export function bestChance(mdp: Mdp, rules: GameRules, arithmetic?: Arithmetic): Rational {
  return optimumOf(mdp, rules, arithmetic).value as Rational;
}

export function solve(
  mdp: Mdp,
  arithmetic: Arithmetic,
  rules: GameRules,
  values: Int32Array = zeros(Int32Array, mdp.size),
): Solution {
  const { countsCosts = false, mayStay } = rules;
  const sign = rules.aim === 'max' ? 1 : -1;
  const costOf = countsCosts ? (cost: Rational) => arithmetic.of(cost) : undefined;
  const game: Game = {
    mdp,
    arithmetic,
    sign,
    better: (a, b) => (sign * arithmetic.compare(b, a) > 0 ? b : a),
    countsCosts,
    endless: countsCosts ? INFINITY : ZERO,
    mayStay,
    weights: weigh(mdp, arithmetic, ({ probability }) => arithmetic.of(probability), costOf),
    values,
    choices: zeros(Int32Array, hasCycle(mdp) ? mdp.size : 0).fill(OFF_CYCLES),
  };
  const pass = lazy(() => backwardPass(game, rules, (component) => solveCyclic(game, component)));
  // Where a protocol is correct, there is often nothing to gain. Only a policy then needs the pass.
  if (paysNothing(rules)) values.fill(ZERO);
  else pass();
  const policy: Policy = (state) => {
    pass();
    const choice = game.choices.at(state) ?? OFF_CYCLES;
    return choice === OFF_CYCLES ? bestChoice(game, state) : choice;
  };
  return { values, policy };
}

function paysNothing({ final, payoff, countsCosts }: GameRules): boolean {
  if (countsCosts) return false;
  for (let state = 0; state < final.length; state++) {
    if (final[state] && payoff(state) !== ZERO) return false;
  }
  return true;
}

/** Gives each state its value, after all the states that it leads to. */
export function backwardPass(
  valuation: Valuation,
  { final, payoff }: Pick<GameRules, 'final' | 'payoff'>,
  solveCycle: (component: Int32Array) => void,
): void {
  const { mdp, values } = valuation;
  const { order, cyclic } = componentsOf(mdp, final);
  let place = 0;
  for (const { from, to } of [...cyclic, { from: mdp.size, to: mdp.size }]) {
    for (; place < from; place++) {
      const state = order[place];
      values[state] = final[state] ? payoff(state) : bestValue(valuation, state);
    }
    if (from < to) solveCycle(order.subarray(from, to));
    place = to;
  }
}

function bestValue(valuation: Valuation, state: number): Value {
  const { mdp, weights, better, allows, mayStay, endless } = valuation;
  const end = mdp.firstEdge[state + 1];
  let best = mayStay?.[state] ? endless : UNKNOWN;
  for (let choice = mdp.firstEdge[state]; choice < end;) {
    const weight = weights[mdp.distributionIds[choice]];
    if (!allows || allows(state, choice)) {
      const value = worth(valuation, choice, weight);
      best = best === UNKNOWN || best === value ? value : better(best, value);
    }
    choice += weight.probabilities.length;
  }
  return best === UNKNOWN ? endless : best;
}

/** Found again when asked for, which saves an array as long as the state space. */
function bestChoice(game: Game, state: number): number {
  const { mdp, weights, values } = game;
  const end = mdp.firstEdge[state + 1];
  for (let choice = mdp.firstEdge[state]; choice < end;) {
    const weight = weights[mdp.distributionIds[choice]];
    if (worth(game, choice, weight) === values[state]) return choice;
    choice += weight.probabilities.length;
  }
  return game.mayStay?.[state] ? STAY : mdp.firstEdge[state];
}

function worth({ mdp, arithmetic, values }: Valuation, choice: number, weight: Weights): Value {
  const { probabilities, cost } = weight;
  const first = values[mdp.targets[choice]];
  // If all outcomes have the same value, so has their average. That is true of an envelope too: an
  // average of its members is nowhere above the greatest of them.
  let alike = 1;
  while (alike < probabilities.length && values[mdp.targets[choice + alike]] === first) alike++;
  if (alike === probabilities.length) return cost === ZERO ? first : arithmetic.plus(cost, first);
  const factors: Value[] = [];
  for (let outcome = 0; outcome < probabilities.length; outcome++) {
    factors.push(probabilities[outcome], values[mdp.targets[choice + outcome]]);
  }
  return arithmetic.plusProducts(cost, factors);
}
