// The only floating point in the solver. It picks where exact policy iteration starts, which saves
// iterations and cannot change the result.

import { memoized } from '../../support/collections.js';
import type { Value } from '../arithmetic.js';
import type { Game } from '../game.js';
import type { Option, Region } from './region.js';

const FEWEST_MEMBERS = 8;
const MOST_SWEEPS = 4000;
const MOST_WORK = 3e8;
const TOLERANCE = 1e-10;

/** For each member, the option that looks best after value iteration. */
export function suggestOptions(game: Game, { options }: Region): Set<Option> {
  const flat = options.flat();
  if (options.length < FEWEST_MEMBERS || flat.length === options.length) return new Set();
  const approximate = memoized((value: Value) => {
    const exact = game.arithmetic.exact(value);
    return exact === 'Infinity' ? Infinity : exact.toNumber();
  });
  const constants = Float64Array.from(flat, ({ constant }) => game.sign * approximate(constant));
  const weights = Float64Array.from(flat.flatMap((option) => option.weights.map(approximate)));
  const members = Int32Array.from(flat.flatMap((option) => option.members));
  const termCounts = Int32Array.from(flat, (option) => option.members.length);
  const optionCounts = Int32Array.from(options, (own) => own.length);
  const values = new Float64Array(options.length);
  const picks = new Int32Array(options.length);

  /** One Gauss–Seidel sweep. Tells whether any value still moved. */
  const sweep = (): boolean => {
    let [option, term, moved] = [0, 0, false];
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
  };
  let sweepsLeft = Math.min(MOST_SWEEPS, MOST_WORK / members.length);
  while (sweep() && sweepsLeft > 0) sweepsLeft--;
  return new Set(Array.from(picks, (option) => flat[option]));
}
