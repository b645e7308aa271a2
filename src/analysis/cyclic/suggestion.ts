// The only floating point in the solver. It picks where exact policy iteration starts, which saves
// iterations and cannot change the result.

import { memoized } from '../../support/collections.js';
import type { Value } from '../arithmetic.js';
import type { Game } from '../game.js';
import type { Option, Region } from './region.js';

/** A region in flat arrays: each member's options in turn, and each option's terms. */
interface Equations {
  readonly optionCounts: Int32Array;
  readonly termCounts: Int32Array;
  readonly constants: Float64Array;
  readonly members: Int32Array;
  readonly weights: Float64Array;
}

const FEWEST_MEMBERS = 8;
const MOST_SWEEPS = 4000;
const MOST_WORK = 3e8;
const TOLERANCE = 1e-9;
const STRIDE = 20;

/** For each member, the option that looks best after value iteration. */
export function suggestOptions(game: Game, { all, options }: Region): Set<Option> {
  if (options.length < FEWEST_MEMBERS || all.length === options.length) return new Set();
  const approximate = memoized((value: Value) => {
    const exact = game.arithmetic.exact(value);
    return exact === 'Infinity' ? Infinity : exact.toNumber();
  });
  const [members, weights]: number[][] = [[], []];
  for (const option of all) {
    for (const member of option.members) members.push(member);
    for (const weight of option.weights) weights.push(approximate(weight));
  }
  const equations: Equations = {
    optionCounts: new Int32Array(options.map((own) => own.length)),
    termCounts: new Int32Array(all.map((option) => option.members.length)),
    constants: new Float64Array(all.map(({ constant }) => game.sign * approximate(constant))),
    members: new Int32Array(members),
    weights: new Float64Array(weights),
  };
  const [values, picks] = [new Float64Array(options.length), new Int32Array(options.length)];
  const mostSweeps = Math.min(MOST_SWEEPS, MOST_WORK / equations.members.length);
  const history: Float64Array[] = [];
  for (let sweeps = 1; sweep(equations, values, picks) && sweeps < mostSweeps; sweeps++) {
    if (sweeps % STRIDE === 0 && history.push(values.slice()) === 3) {
      extrapolate(values, history.splice(0));
    }
  }
  return new Set(Array.from(picks, (option) => all[option]));
}

/** One Gauss–Seidel sweep. Tells whether any value still moved. */
function sweep(equations: Equations, values: Float64Array, picks: Int32Array): boolean {
  const { optionCounts, termCounts, constants, members, weights } = equations;
  let option = 0;
  let term = 0;
  let moved = false;
  for (let member = 0; member < values.length; member++) {
    let best = -Infinity;
    for (const last = option + optionCounts[member]; option < last; option++) {
      let value = constants[option];
      for (const end = term + termCounts[option]; term < end; term++) {
        value += weights[term] * values[members[term]];
      }
      if (value > best) {
        best = value;
        picks[member] = option;
      }
    }
    moved ||= Math.abs(best - values[member]) > TOLERANCE * Math.abs(best);
    values[member] = best;
  }
  return moved;
}

/** Aitken's method: if the changes shrink by a steady factor, jump to where they are heading. */
function extrapolate(values: Float64Array, [first, second]: readonly Float64Array[]): void {
  let [overlap, earlier] = [0, 0];
  values.forEach((value, member) => {
    const change = second[member] - first[member];
    overlap += change * (value - second[member]);
    earlier += change * change;
  });
  const factor = overlap / earlier;
  if (!(factor > 0 && factor < 1)) return;
  values.forEach(
    (value, member) => (values[member] += ((value - second[member]) * factor) / (1 - factor)),
  );
}
