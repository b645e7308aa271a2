// What `--max-nodes` and `--graph` leave of the parts of a claim or a repair.

import { createNetwork } from '../graph/create-network.js';
import { isOfClass, listedGraphs, type Graphs, type Limits } from '../pipeline/graphs.js';
import { runsOn, type Part } from './part.js';

/**
 * A graph that some part speaks of is left to the parts that do. So the command that reproduces a
 * witness meets no failure that the claim never denied.
 */
export function partsWithin(parts: readonly Part[], limits: Limits): Part[] {
  const { graph } = limits;
  const isOutsideScope = graph !== undefined && !parts.some(({ graphs }) => graphs.has(graph));
  return parts.map((whole) => {
    const graphs = whole.graphs.within(limitsFor(whole, limits));
    const part = { ...whole, isNarrowed: isNarrower(graphs, whole.graphs, limits) };
    if (!isOutsideScope) return { ...part, graphs };
    if (graphs.sizes.length > 0) return { ...part, graphs, isOutsideScope };
    return canTry(part, graph)
      ? { ...part, graphs: listedGraphs([graph], graph), isOutsideScope }
      : { ...part, graphs };
  });
}

/** A search on more graphs would decide another claim, and not the same one further. */
function limitsFor({ exists, graphs }: Part, limits: Limits): Limits {
  const { maxNodes } = limits;
  if (exists === undefined || maxNodes === undefined || graphs.isOpenEnded) return limits;
  return { maxNodes: Math.min(maxNodes, graphs.sizes[graphs.sizes.length - 1]) };
}

function isNarrower(graphs: Graphs, whole: Graphs, { graph }: Limits): boolean {
  if (graph !== undefined) return graphs.words !== whole.words;
  return graphs.isOpenEnded !== whole.isOpenEnded || graphs.sizes.length < whole.sizes.length;
}

/** A test or a function has no class but the one that `graphs` gives it. */
function canTry({ cases, protocol, graphs }: Part, graph: string): boolean {
  if (cases) return false;
  const network = createNetwork(graph);
  if (typeof protocol === 'object') return runsOn(protocol, network);
  return isOfClass(network, graphs.class ?? 'connected');
}
