import { strandedNodes } from '../../src/graph/connectivity.js';
import { createNetwork } from '../../src/graph/create-network.js';
import { allGraphs, orderedGraphs } from '../../src/graph/enumerate.js';
import { familyText } from '../../src/graph/families.js';
import type { Graph } from '../../src/graph/graph.js';
import { Network } from '../../src/graph/network.js';
import { memoized, range } from '../../src/support/collections.js';
import type { Evidence, Trial } from './claim.js';

/** Networks by their number of nodes. */
export interface NetworkFamily {
  readonly name: string;
  readonly ofSize: (size: number) => Iterable<Network>;
}

/** Up to here a size is held in memory, with the fewest links first. */
const LARGEST_SORTED = 6;

function family(name: string, graphs: (size: number) => Iterable<Graph>): NetworkFamily {
  function* streamed(size: number): Generator<Network> {
    for (const graph of graphs(size)) yield new Network(graph);
  }
  const sorted = memoized((size: number) =>
    [...streamed(size)].sort((a, b) => a.graph.links.length - b.graph.links.length),
  );
  return { name, ofSize: (size) => (size <= LARGEST_SORTED ? sorted(size) : streamed(size)) };
}

export const ORDERED = family('every ordered network', orderedGraphs);

export const CONNECTED = family('every connected graph, with every homebase,', function* (size) {
  for (const graph of allGraphs(size)) if (strandedNodes(graph).length === 0) yield graph;
});

export const RINGS: NetworkFamily = { name: 'every ring', ofSize: (size) => [ring(size)] };

export function ring(size: number): Network {
  return createNetwork(`ring:${size}`);
}

export function* upTo(nodes: number, { ofSize }: NetworkFamily): Generator<Network> {
  for (const size of range(3, nodes)) yield* ofSize(size);
}

/** As `--graph` takes it. */
export function graphText(network: Network): string {
  return familyText(network.size, network.links);
}

/** Evidence about networks themselves, with no protocol in it. */
export function onEach(
  networks: NetworkFamily,
  nodes: number,
  test: (network: Network) => Trial,
): Evidence {
  return {
    nodes,
    scope: (most) => `${networks.name} of 3 to ${most} nodes`,
    *trials(most) {
      for (const network of upTo(most, networks)) yield test(network);
    },
  };
}
