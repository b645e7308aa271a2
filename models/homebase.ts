// The protocols of section 5, which need no whiteboard but the homebase's.

import { defineProtocol, Rational, roundsFor } from '../src/api.js';
import type { Context, Interval, Network, ProtocolDefinition } from '../src/api.js';
import { algo1Phase, algo2Phase, halvings, reducerPhase } from './phases.js';
import { touring, type Noticeboard, type Phase, type Tourist } from './tours.js';

export type HomebaseRules = ProtocolDefinition<Tourist, Noticeboard | null>;

interface Design {
  readonly name: string;
  readonly summary: string;
  readonly phases: readonly Phase[];
  readonly agents: (network: Network) => number;
  /** Δ is chosen for δ divided by this. */
  readonly errorShares?: (network: Network) => number;
  /** By default all nodes but the homebase. */
  readonly interval?: Interval;
}

export function homebaseRules(design: Design): HomebaseRules {
  const { name, summary, phases, agents, errorShares = () => 1, interval } = design;
  return {
    name,
    summary,
    ...touring(phases, ({ network }: Context) => interval ?? [2, network.size]),
    agents: ({ network }) => new Array<Tourist>(agents(network)).fill('free'),
    rounds: ({ network, p, delta }) =>
      roundsFor(p, delta.dividedBy(Rational.of(errorShares(network)))),
  };
}

/** L + 1, for a search within a viable interval. */
const viableStages = (network: Network): number => halvings(network.traversal.radius) + 1;

/** M + 1, for a search of the whole network. */
const allStages = (network: Network): number => halvings(network.size - 1) + 1;

export const designs = {
  reducer: {
    name: 'reducer',
    summary: 'Two agents narrow the hole to a viable interval',
    phases: [reducerPhase],
    agents: () => 2,
  },
  algo2: {
    name: 'algo2',
    summary: 'Two agents test node after node, from both ends',
    phases: [algo2Phase],
    agents: () => 2,
  },
  algo1: {
    name: 'algo1',
    summary: 'Binary search, with a spare agent for each halving',
    phases: [algo1Phase],
    agents: allStages,
    errorShares: allStages,
  },
  reducerAlgo2: {
    name: 'reducer-algo2',
    summary: 'REDUCER, then ALGO2 on its interval (Theorem 2)',
    phases: [reducerPhase, algo2Phase],
    agents: () => 3,
  },
  reducerAlgo1: {
    name: 'reducer-algo1',
    summary: 'REDUCER, then ALGO1 on its interval (Theorem 3)',
    phases: [reducerPhase, algo1Phase],
    agents: (network) => viableStages(network) + 1,
    errorShares: viableStages,
  },
} satisfies Record<string, Design>;

export const reducer = defineProtocol(homebaseRules(designs.reducer));
export const algo2 = defineProtocol(homebaseRules(designs.algo2));
export const algo1 = defineProtocol(homebaseRules(designs.algo1));
export const reducerAlgo2 = defineProtocol(homebaseRules(designs.reducerAlgo2));
export const reducerAlgo1 = defineProtocol(homebaseRules(designs.reducerAlgo1));

export const reducerAlgo2Repaired = defineProtocol(
  homebaseRules({
    ...designs.reducerAlgo2,
    name: 'reducer-algo2-repaired',
    summary: 'REDUCER, then ALGO2, with δ/2 for each',
    errorShares: () => 2,
  }),
);

/** ALGO1 as Lemma 11 has it: on a viable interval. */
export function algo1Within(interval: Interval): HomebaseRules {
  return homebaseRules({
    ...designs.algo1,
    interval,
    agents: viableStages,
    errorShares: viableStages,
  });
}

/** ALGO2 as Lemma 12 has it: on a viable interval. */
export function algo2Within(interval: Interval): HomebaseRules {
  return homebaseRules({ ...designs.algo2, interval });
}
