// Every question about a formula becomes one about reaching a set of states: those from which the
// adversary can make sure of meeting the pattern, or of missing it. They are the states that decide
// it, and the ends of runs and the fair components that suit it. See the lemma "Fair components".

import type { Fairness } from '../../engine/fairness.js';
import { zeros } from '../../engine/packed/arrays.js';
import type { Formula } from '../../engine/query.js';
import { isEnd, stateSet, type StateSet, type StateSpace } from '../../engine/state-space.js';
import { LimitReached } from '../../support/errors.js';
import { ONE, ZERO } from '../arithmetic.js';
import { endOf, shortestPath, type Path } from '../paths.js';
import { productOf } from '../product.js';
import type { GameRules } from '../solve.js';
import { fairComponents, type Demands } from './fair-components.js';
import { fairLoop } from './fair-loop.js';

/** A formula's pattern, with the states of one space in which each of its conditions holds. */
export interface Pattern extends Pick<Formula<never>, 'pattern'> {
  readonly target: StateSet;
  readonly barrier?: StateSet;
  readonly trigger?: StateSet;
}

export interface Objective {
  readonly wish: Wish;
  /** The space itself, or its product with what the pattern must remember. */
  readonly space: StateSpace;
  readonly original: (state: number) => number;
  /** From these states the adversary can make sure of it, fairly. */
  readonly won: StateSet;
  readonly lost: StateSet;
  /** A path to a `won` state, with the loop that it needs, if any. */
  completed(path: Path): Path;
}

interface Wish extends Pick<Demands, 'fairness' | 'flipsCoins'> {
  readonly meets: boolean;
}

export function objectiveOf(base: StateSpace, asked: Pattern, wish: Wish): Objective {
  const { space, target, original, ends } = monitored(base, asked);
  const { barrier } = asked;
  const isReach = asked.pattern === 'reach';
  const nowhere = zeros(Uint8Array, space.size);
  const met = isReach ? target : nowhere;
  const missed = barrier
    ? stateSet(space, (state) => barrier[state] === 1 && !target[state])
    : nowhere;
  const [decided, lost] = wish.meets ? [met, missed] : [missed, met];
  if (isReach && wish.meets) {
    return { wish, space, original, won: decided, lost, completed: (path) => path };
  }
  // These two loops are spelled out, since an `everyNode` takes them once for each node.
  const { size } = space;
  const within = zeros(Uint8Array, size);
  if (wish.meets) within.fill(1);
  else
    for (let state = 0; state < size; state++)
      within[state] = target[state] || missed[state] ? 0 : 1;
  const demands: Demands = { ...wish, within, visit: wish.meets ? target : undefined };
  const components = fairComponents(space, demands);
  const [suits, { members }] = [demands.visit ?? within, components];
  const won = zeros(Uint8Array, size);
  for (let state = 0; state < size; state++) {
    if (decided[state] || members[state] || (suits[state] && ends(state))) won[state] = 1;
  }
  return {
    wish,
    space,
    original,
    won,
    lost,
    completed({ edges }) {
      const end = endOf(space, edges);
      if (!members[end]) return { edges };
      return { edges: edges.concat(fairLoop(space, components, demands, end)), loop: edges.length };
    },
  };
}

/** A run that attains it: a finite one if that decides, or else a whole run or a lasso. */
export function runAttaining(objective: Objective): Path | undefined {
  const { space, won, lost } = objective;
  const stem = won.includes(1) ? shortestPath(space, (state) => won[state] === 1, lost) : undefined;
  return stem && objective.completed(stem);
}

/** The greatest probability of attaining it. */
export function attaining({ space, won, lost }: Objective): GameRules {
  const final = stateSet(space, (state) => won[state] + lost[state] > 0);
  return { aim: 'max', final, payoff: (state) => (won[state] ? ONE : ZERO) };
}

/** Where the adversary can stay clear of these states for ever, fairly. */
export function havensFrom(space: StateSpace, avoided: StateSet, fairness: Fairness): StateSet {
  const within = avoided.map((flag) => 1 - flag);
  return fairComponents(space, { fairness, flipsCoins: true, within }).members;
}

/**
 * Adds a bit that says whether a trigger still awaits its response. Every trigger gets one exactly
 * if that bit is clear infinitely often, so `respond` becomes `recur`.
 */
function monitored(
  space: StateSpace,
  { target, trigger }: Pattern,
): Pick<Objective, 'space' | 'original'> & { target: StateSet; ends: (state: number) => boolean } {
  if (!trigger) {
    return { space, target, original: (state) => state, ends: (state) => isEnd(space, state) };
  }
  const owesIn = (state: number, owed: number): number =>
    target[state] ? 0 : owed | trigger[state];
  const product = productOf(space, owesIn(0, 0), (owed, edge) => owesIn(space.targets[edge], owed));
  if (product.space.limit) throw new LimitReached(product.space.limit);
  return {
    space: product.space,
    original: product.original,
    ends: product.isEnd,
    target: stateSet(product.space, (state) => product.memory(state) === 0),
  };
}
