// A black hole protocol that needs no biconnected graph, only one that no node but the homebase cuts.
// There is an agent for each suspect. It visits every other node, and if it gets back it is right.

import { defineProtocol, HOME, type Network } from '../src/api.js';

interface Scout {
  readonly suspect: number;
  readonly isBack: boolean;
}

export const allButOne = defineProtocol<Scout>({
  name: 'all-but-one',
  summary: 'Black hole search (--p 1): agent i visits every node but i',
  bounds: () => ({ wrong: { atMost: 0 }, silent: { atMost: 0 } }),
  rounds: () => 0,
  agents: ({ network }) =>
    Array.from({ length: network.size - 1 }, (_, index) => ({ suspect: index + 2, isBack: false })),
  step: ({ memory: { suspect, isBack } }, { network }) =>
    isBack
      ? { report: suspect }
      : { walk: tourAvoiding(network, suspect), memory: { suspect, isBack: true } },
});

/** Depth first through all that can be reached without the avoided node, and home again. */
function tourAvoiding(network: Network, avoided: number): number[] {
  const seen = new Set([HOME, avoided]);
  const [walk, trail] = [[] as number[], [HOME]];
  while (trail.length > 0) {
    const next = network.neighbours(trail[trail.length - 1]).find((node) => !seen.has(node));
    if (next === undefined) trail.pop();
    else seen.add(trail[trail.push(next) - 1]);
    walk.push(...trail.slice(-1));
  }
  return walk;
}
