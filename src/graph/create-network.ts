import { range } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { called, conform, either, fields, listOf, number, text } from '../support/schema.js';
import { counted, listed, quoted } from '../support/words.js';
import { cutVertices, hasCycle, induced, isBiconnected, strandedNodes } from './connectivity.js';
import { adjacencyOf, type Graph } from './graph.js';
import { graphOf, type GraphSource, type NodeName } from './graph-source.js';
import { nodeFinder, nodeNames } from './naming.js';
import { Network } from './network.js';
import { misplacedNode, stNumbering } from './st-numbering.js';

export type { GraphSource, NodeName };

interface Placement {
  /** By default the first node. */
  readonly home?: NodeName;
  /** Every node once, the homebase first. By default one is computed. */
  readonly order?: readonly NodeName[];
}

export const NODE_NAME = called('the name of a node', either(text, number));
const PLACEMENT = fields<Placement>({
  home: NODE_NAME,
  order: called('a list of names', listOf(NODE_NAME)),
});

/** The kind of graph that a protocol runs on. */
export type GraphClass = 'connected' | 'biconnected' | 'ring';

/** The graph is refused, but its largest biconnected part might do. */
export class GraphFallsApart extends InputError {}

/** Puts the nodes of a connected graph in order. A biconnected one gets an st-numbering. */
export function createNetwork(source: GraphSource, placement: Placement = {}): Network {
  const { home, order } = checkedPlacement(placement);
  const graph = graphOf(source);
  requireConnected(graph);
  const find = nodeFinder(graph);
  const first = find(home ?? order?.[0] ?? nodeNames(graph)[0]);
  const sequence = order ? checkedOrder(graph, order.map(find), first) : defaultOrder(graph, first);
  return new Network(induced(graph, sequence));
}

export function isInClass(network: Network, wanted: GraphClass): boolean {
  if (wanted === 'connected') return true;
  return network.isOrdered && (wanted !== 'ring' || network.links.length === network.size);
}

/** Refuses, with the reason, a network outside the class. */
export function requireGraphClass(network: Network, wanted: GraphClass): void {
  if (isInClass(network, wanted)) return;
  const { graph, size } = network;
  const name = (index: number): string => quoted(network.name(index + 1));
  if (size < 3) throw new InputError(`The protocol needs at least 3 nodes; the graph has ${size}.`);
  const misplaced = misplacedNode(graph);
  if (misplaced) {
    const cuts = cutVertices(graph).map(name);
    if (cuts.length > 0) {
      const vertices = cuts.length > 1 ? 'vertices' : 'vertex';
      throw fallsApart(
        graph,
        `The graph is not biconnected: it has the cut ${vertices} ${listed(cuts)}.`,
      );
    }
    throw new InputError(
      `The order is not an st-numbering: node ${name(misplaced.node)} lacks ${misplaced.lacks}.`,
    );
  }
  throw new InputError(
    `The protocol runs on rings only, and this graph has ${graph.links.length} links on ${size} nodes.`,
  );
}

/** Only a graph with a cycle has a biconnected part that the user could try instead. */
function fallsApart(graph: Graph, message: string): InputError {
  return hasCycle(graph) ? new GraphFallsApart(message) : new InputError(message);
}

function checkedPlacement(placement: Placement): Placement {
  conform('The placement', PLACEMENT, placement, InputError);
  return placement;
}

function requireConnected(graph: Graph): void {
  if (graph.nodes.length < 2) {
    throw new InputError(
      `The graph has ${counted(graph.nodes.length, 'node')}: too few to search.`,
    );
  }
  const stranded = strandedNodes(graph);
  if (stranded.length === 0) return;
  const names = nodeNames(graph).map(quoted);
  const unreached = listed(stranded.map((node) => names[node]));
  throw fallsApart(
    graph,
    `The graph is not connected: no path leads from ${names[0]} to ${unreached}.`,
  );
}

function checkedOrder(graph: Graph, order: readonly number[], home: number): readonly number[] {
  const name = (node: number): string => quoted(nodeNames(graph)[node]);
  const seen = new Set<number>();
  for (const node of order) {
    if (seen.has(node)) throw new InputError(`The order lists node ${name(node)} twice.`);
    seen.add(node);
  }
  const missing = graph.nodes.findIndex((_, node) => !seen.has(node));
  if (missing !== -1) throw new InputError(`The order leaves out node ${name(missing)}.`);
  if (order[0] !== home) {
    throw new InputError(
      `The order starts at ${name(order[0])}, not at the homebase ${name(home)}.`,
    );
  }
  return order;
}

/**
 * The graph's own order of nodes, rotated to start at home. If the graph is biconnected and that
 * order is no st-numbering, one is computed instead.
 */
function defaultOrder(graph: Graph, home: number): number[] {
  const listing = [...range(home, graph.nodes.length - 1), ...range(0, home - 1)];
  if (!isBiconnected(graph) || !misplacedNode(induced(graph, listing))) return listing;
  return stNumbering(
    graph,
    home,
    adjacencyOf(graph)[home].reduce((a, b) => Math.max(a, b)),
  );
}
