import { zeros } from '../engine/packed/arrays.js';
import { oddsAt, type Mdp, type StateSet } from '../engine/state-space.js';
import type { Quantity } from '../exact/format.js';
import { Rational, sum } from '../exact/rational.js';
import { componentsOf, hasCycle } from './components.js';
import { reachedFrom } from './digraph.js';
import { edgesTo, shortestPath, type Path } from './paths.js';

interface LongestRun {
  readonly value: Quantity;
  /** A run to the goal that costs more than the limit, or as much as any does. */
  runBeyond(limit: Rational): Path | undefined;
}

const MOST_STEPS = 100_000;
const IN_COMPONENT = -1;

/** The greatest total cost of a run, up to the goal if there is one. Infinity if a cycle has a cost. */
export function longestRun(mdp: Mdp, goal?: StateSet): LongestRun {
  // A run is seldom wanted, so the lengths go into cells that are spare, and are found again for it.
  return {
    value: measured(mdp, goal, true).value,
    runBeyond: (limit) => measured(mdp, goal, false).runBeyond(limit),
  };
}

function measured(mdp: Mdp, goal: StateSet | undefined, borrowsCells: boolean): LongestRun {
  const { firstEdge, targets, distributionIds } = mdp;
  // A cycle that can be reached only after the goal must not count.
  const early = goal && hasCycle(mdp) && reachedFrom(mdp, (state) => state === 0, goal);
  const cut = early ? goal.map((flag, state) => (early[state] ? flag : 1)) : goal;
  const { order, cyclic, spare } = componentsOf(mdp, cut);
  const { costs, scale, longest, zero } = integerCosts(mdp, borrowsCells ? spare : undefined);
  let costlyLoop: readonly [state: number, edge: number] | undefined;

  const longestFrom = (state: number): number => {
    let best = zero;
    if (cut?.[state]) return best;
    for (let edge = firstEdge[state], end = firstEdge[state + 1]; edge < end;) {
      const outcomes = costs[distributionIds[edge]];
      for (let outcome = 0; outcome < outcomes.length; outcome++) {
        const cost = outcomes[outcome];
        const rest = longest[targets[edge++]];
        if (rest !== IN_COMPONENT) best = cost + rest > best ? cost + rest : best;
        else if (cost > 0) costlyLoop ??= [state, edge - 1];
      }
    }
    return best;
  };

  let place = 0;
  for (const { from, to } of [...cyclic, { from: mdp.size, to: mdp.size }]) {
    for (; place < from; place++) longest[order[place]] = longestFrom(order[place]);
    const component = order.subarray(from, to);
    let best = zero;
    for (const state of component) longest[state] = IN_COMPONENT;
    for (const state of component) {
      const length = longestFrom(state);
      if (length > best) best = length;
    }
    for (const state of component) longest[state] = best;
    place = to;
    const loop = costlyLoop;
    if (loop) return { value: 'Infinity', runBeyond: (limit) => pumped(mdp, loop, limit, goal) };
  }

  const isTight = (edge: number, state: number): boolean =>
    oddsAt(mdp, state, edge).cost.equals(
      Rational.of(longest[state] - longest[targets[edge]], scale),
    );
  return {
    value: Rational.of(longest[0], scale),
    runBeyond() {
      const edges = goal?.[0] ? [] : edgesTo(mdp, 0, (edge) => !!goal?.[targets[edge]], isTight);
      return edges && { edges };
    },
  };
}

/**
 * Costs as multiples of 1/scale. They are doubles while every sum is exact in one, and else bigints,
 * on which the same operators work. The lengths go into `spare` if every sum fits there.
 */
function integerCosts(
  { size, distributions }: Mdp,
  spare?: Int32Array,
): {
  costs: number[][];
  scale: bigint;
  zero: number;
  longest: Record<number, number>;
} {
  const scale = Rational.commonUnit(distributions.flat().map(({ cost }) => cost)).denominator;
  const scaled = distributions.map((outcomes) =>
    outcomes.map(({ cost }) => (cost.numerator * scale) / cost.denominator),
  );
  const staysWithin = (most: number): boolean => {
    const safe = BigInt(Math.floor(most / size));
    return scaled.every((outcomes) => outcomes.every((cost) => cost <= safe));
  };
  const isSmall = staysWithin(Number.MAX_SAFE_INTEGER);
  const borrowed = staysWithin(2 ** 31 - 1) ? spare : undefined;
  const held = (cost: bigint): number => (isSmall ? Number(cost) : (cost as unknown as number));
  return {
    costs: scaled.map((outcomes) => outcomes.map(held)),
    scale,
    zero: held(0n),
    longest: borrowed ?? (isSmall ? zeros(Float64Array, size) : new Array<number>(size)),
  };
}

/** To the costly edge, round and round through it, and on to the goal. */
function pumped(
  mdp: Mdp,
  [state, costly]: readonly [number, number],
  limit: Rational,
  goal: StateSet | undefined,
): Path | undefined {
  const { targets } = mdp;
  const isEarly = (edge: number): boolean => !goal?.[targets[edge]];
  const stem = shortestPath(mdp, (other) => other === state, goal)?.edges;
  const back =
    targets[costly] === state
      ? []
      : edgesTo(mdp, targets[costly], (edge) => targets[edge] === state, isEarly);
  const tail = edgesTo(mdp, state, (edge) => !isEarly(edge));
  if (!stem || !back || !tail) return undefined;
  const cycle = [costly, ...back];
  const price = sum(
    cycle.map((edge, at) => oddsAt(mdp, at === 0 ? state : targets[cycle[at - 1]], edge).cost),
  );
  const { numerator, denominator } = limit.dividedBy(price);
  const turns = Math.max(0, Number(numerator / denominator)) + 1;
  if (turns * cycle.length > MOST_STEPS) return undefined;
  return { edges: [stem, new Array<number[]>(turns).fill(cycle).flat(), tail].flat() };
}
