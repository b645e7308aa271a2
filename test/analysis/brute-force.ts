// Tries every adversary, and solves each one's Markov chain by dense Gaussian elimination.

import Fraction from 'fraction.js';
import { chanceOf } from '../support/random-models.js';

/** The table again, with whether the goal and the condition have been seen: state + 100·flags. */
function remembering({ actions, goal, given }, policy) {
  const note = (state, flags) =>
    state + 100 * (flags | (goal.includes(state) ? 1 : 0) | (given.includes(state) ? 2 : 0));
  const chain = new Map([[note(0, 0), undefined]]);
  for (const key of chain.keys()) {
    const [state, flags] = [key % 100, Math.floor(key / 100)];
    const { cost = 0, outcomes = [] } = actions[state][policy(state, flags)] ?? {};
    const steps = outcomes.map((outcome) => [
      new Fraction(chanceOf(outcome, outcomes)),
      note(outcome.to, flags),
    ]);
    chain.set(key, { cost, steps });
    for (const [, next] of steps) if (!chain.has(next)) chain.set(next, undefined);
  }
  return chain;
}

/** Expected `reward` until a key that `isEnd`, counting only keys from which one can be reached. */
function solve(chain, isEnd, endValue, reward) {
  const live = new Set([...chain.keys()].filter(isEnd));
  for (let round = 0; round < chain.size; round++) {
    for (const [key, { steps }] of chain)
      if (steps.some(([, next]) => live.has(next))) live.add(key);
  }
  const keys = [...chain.keys()];
  const rows = keys.map((key, row) => {
    const cells = [...keys, 'constant'].map((_, column) => new Fraction(Number(column === row)));
    if (isEnd(key)) return cells.with(-1, new Fraction(endValue));
    if (!live.has(key)) return cells;
    for (const [chance, next] of chain.get(key).steps)
      cells[keys.indexOf(next)] = cells[keys.indexOf(next)].sub(chance);
    return cells.with(-1, new Fraction(reward(chain.get(key))));
  });
  for (const pivot of keys.keys()) {
    const lead = rows[pivot].map((cell) => cell.div(rows[pivot][pivot]));
    rows.forEach((row, index) => {
      rows[index] =
        index === pivot ? lead : row.map((cell, column) => cell.sub(row[pivot].mul(lead[column])));
    });
  }
  return rows[0].at(-1);
}

/** `policy(state, flags)` gives an action's index. Undefined stands for an undefined ratio. */
export function valuesUnder(table, policy) {
  const chain = remembering(table, policy);
  const has = (flags) => (key) => (Math.floor(key / 100) & flags) === flags;
  const [goal, given, both] = [1, 2, 3].map((flags) => solve(chain, has(flags), 1, () => 0));
  return {
    reach: goal,
    conditional: given.equals(0) ? undefined : both.div(given),
    cost: goal.equals(1) ? solve(chain, has(1), 0, ({ cost }) => cost) : Infinity,
  };
}

/** Every way to pick an action for each state in each of `phases` phases. Phase 3 picks as phase 0. */
export function* allPolicies({ actions }, phases) {
  const counts = Array.from({ length: phases }, () =>
    actions.map(({ length }) => Math.max(length, 1)),
  ).flat();
  for (let code = 0; code < counts.reduce((a, b) => a * b); code++) {
    let rest = code;
    const picks = counts.map((count) => {
      const pick = rest % count;
      rest = Math.floor(rest / count);
      return pick;
    });
    yield (state, flags) => picks[(flags % phases) * actions.length + state];
  }
}

export const textOf = (value) => (value === Infinity ? 'Infinity' : (value?.toFraction() ?? null));

export function extremesOf(values) {
  const order = (a, b) =>
    a === Infinity || b === Infinity
      ? Number(a === Infinity) - Number(b === Infinity)
      : a.compare(b);
  const sorted = values.filter((value) => value !== undefined).sort(order);
  return { min: textOf(sorted[0]), max: textOf(sorted.at(-1)) };
}
