// A graph becomes a network once it has a homebase, and a part may ask for several.

import { NO_HOLE_NAME } from '../agents/instance.js';
import { createNetwork } from '../graph/create-network.js';
import { nodeFinder } from '../graph/naming.js';
import type { Network } from '../graph/network.js';
import type { Part } from './part.js';

/** By name. The one entry is undefined where the part leaves the homebase as the graph has it. */
export function homesOn({ home, graphs, options }: Part, graph: string): (string | undefined)[] {
  if (home !== 'any') return [home === undefined ? home : String(home)];
  const network = graphs.network(graph);
  // A hole that is named stays where it is, and no agent starts on it.
  const hole = options.hole === NO_HOLE_NAME ? undefined : options.hole;
  const taken = hole === undefined ? undefined : nodeFinder(network.graph)(hole);
  return network.graph.nodes
    .flatMap((_, index) => (index === taken ? [] : [network.name(index + 1)]))
    .sort((a, b) => Number(a) - Number(b));
}

/** The same network as `check` makes of `--graph` and `--home`. */
export function networkAt({ graphs }: Part, graph: string, home: string | undefined): Network {
  return home === undefined ? graphs.network(graph) : createNetwork(graph, { home });
}

export function networksOn(part: Part, graph: string): Network[] {
  return homesOn(part, graph).map((home) => networkAt(part, graph, home));
}
