// The plainest solver that will do: recursion where runs are finite, and otherwise a linear system
// for every single adversary without memory.

import Fraction from 'fraction.js';
import { expect } from 'vitest';

const [ZERO, ONE] = [new Fraction(0), new Fraction(1)];
const INFINITY = 'Infinity';

/** The value of a formula in the initial state, as text. */
export function evaluate(model, formula) {
  const negated = /^!\((.*)\)$/.exec(formula);
  if (negated) return String(evaluate(model, negated[1]) === 'false');
  const [, operator, relation, path, atom] = /^([PR])(\S+) \[ (F |G !)(\S+) \]$/.exec(formula);
  const goal = model.statesOf(atom);
  const reach = (aim) => optimum(model, aim, (state) => (goal[state] ? ONE : undefined));
  if (relation === '<=0') return String(reach('max').equals(0));
  if (relation === '>=1') return String(reach('min').equals(1));
  const [, aim] = /^(min|max)=\?$/.exec(relation);
  if (path === 'G !') return ONE.sub(reach(aim === 'min' ? 'max' : 'min')).toFraction();
  if (operator === 'P') return reach(aim).toFraction();
  expect(model.hasCosts).toBe(true);
  const cost = optimum(model, aim, (state) => (goal[state] ? ZERO : undefined), true);
  return cost === INFINITY ? cost : cost.toFraction();
}

/**
 * The least or greatest expected payoff. A run stops where `payoff` gives one. A run that never
 * does is worth 0, or Infinity if costs count.
 */
export function optimum({ states }, aim, payoff, countsCosts = false) {
  const isEnd = (state) => payoff(state) || states[state].labels.includes('deadlock');
  const problem = { states, payoff, countsCosts, isEnd };
  const best = (values) =>
    values.reduce((kept, value) => (isBelow(value, kept) === (aim === 'min') ? value : kept));
  return byRecursion(problem, best) ?? best(adversaries(problem).map((a) => under(problem, a)));
}

const isBelow = (a, b) => a !== INFINITY && (b === INFINITY || a.lt(b));

/** Undefined if there is a cycle. */
function byRecursion({ states, payoff, countsCosts, isEnd }, best) {
  const known = new Map();
  const ofChoice = ({ cost, outcomes }) => {
    const values = [...outcomes.keys()].map(ofState);
    if (values.includes(undefined)) return undefined;
    if (values.includes(INFINITY)) return INFINITY;
    const terms = [...outcomes.values()].map((chance, index) => chance.mul(values[index]));
    return terms.reduce((sum, term) => sum.add(term), countsCosts ? cost : ZERO);
  };
  const ofState = (state) => {
    if (isEnd(state)) return payoff(state) ?? (countsCosts ? INFINITY : ZERO);
    if (!known.has(state)) {
      known.set(state, undefined);
      const values = states[state].choices.map(ofChoice);
      if (!values.includes(undefined)) known.set(state, best(values));
    }
    return known.get(state);
  };
  return ofState(0);
}

function adversaries({ states, isEnd }) {
  return states.reduce(
    (partial, { choices }, state) =>
      partial.flatMap((earlier) =>
        (isEnd(state) ? [undefined] : choices).map((choice) => [...earlier, choice]),
      ),
    [[]],
  );
}

function under({ payoff, countsCosts }, chosen) {
  const reachableFrom = (start) => {
    const seen = new Set([start]);
    for (const state of seen)
      for (const next of chosen[state]?.outcomes.keys() ?? []) seen.add(next);
    return [...seen];
  };
  const isHopeless = chosen.map((_, state) => !reachableFrom(state).some(payoff));
  if (countsCosts && reachableFrom(0).some((state) => isHopeless[state])) return INFINITY;
  const equations = chosen.map((choice, state) => {
    const row = chosen.map((_, other) => (other === state ? ONE : ZERO));
    if (isHopeless[state] || !choice) return [...row, payoff(state) ?? ZERO];
    for (const [next, chance] of choice.outcomes) row[next] = row[next].sub(chance);
    return [...row, countsCosts ? choice.cost : ZERO];
  });
  return firstUnknown(equations);
}

/** Eliminates the unknowns from the last to the second. No pivot of such a system is 0. */
function firstUnknown(rows) {
  for (let last = rows.length - 1; last > 0; last--) {
    for (let row = 0; row < last; row++) {
      const factor = rows[row][last].div(rows[last][last]);
      rows[row] = rows[row].map((entry, column) => entry.sub(factor.mul(rows[last][column])));
    }
  }
  return rows[0].at(-1).div(rows[0][0]);
}
