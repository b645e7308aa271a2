// The networks that a claim or a search is about. Each goes by its text, as `--graph` takes it.

import { GRAPH_CLASSES } from '../agents/protocol.js';
import { createNetwork, isInClass, type GraphClass } from '../graph/create-network.js';
import { connectedGraphs, orderedGraphs, trees } from '../graph/enumerate.js';
import {
  familyGraph,
  familyRange,
  familySize,
  familyText,
  openRangeFrom,
} from '../graph/families.js';
import type { Graph } from '../graph/graph.js';
import type { Network } from '../graph/network.js';
import { isPlainObject, memoized, range } from '../support/collections.js';
import { InputError, ModelError } from '../support/errors.js';
import { called, either, fields, listOf, oneOf, text, whole } from '../support/schema.js';
import { grouped, listed } from '../support/words.js';

type NetworkClass = GraphClass | 'tree';

/** Every network of a class. That is by default the protocol's own, or else `'connected'`. */
interface EveryNetwork {
  readonly maxNodes: number;
  /** By default 3. */
  readonly minNodes?: number;
  readonly class?: NetworkClass;
}

/** A family such as `'ring:5'` or `'ring:3..8'`, a list of these, or every network. */
export type GraphsDefinition = string | readonly string[] | EveryNetwork;

export const GRAPHS = called(
  "a family such as 'ring:3..8', a list of these, or { maxNodes: 5 }",
  either(
    text,
    listOf(text, 1),
    fields<EveryNetwork>(
      { maxNodes: whole(3), minNodes: whole(3), class: oneOf(...GRAPH_CLASSES, 'tree') },
      { required: ['maxNodes'] },
    ),
  ),
);

export interface Graphs {
  /** Graphs with one key have the same networks of any size that both have. */
  readonly key: string;
  /** In rising order. */
  readonly sizes: readonly number[];
  readonly words: string;
  /** The class that the claim gives, if it is about every network of one. */
  readonly class?: NetworkClass;
  /** One of its texts is an open range of rings, such as `ring:5..`. */
  readonly isOpenEnded?: boolean;
  /** The smallest ring in such a range. */
  readonly openFrom?: number;
  /** Whether the claim, as it is written, speaks of this graph. */
  has(text: string): boolean;
  /** The fewest links first, where they can all be held. */
  ofSize(size: number): Iterable<string>;
  network(text: string): Network;
  within(limits: Limits): Graphs;
}

/** What the command line says of every claim's networks. */
export interface Limits {
  readonly maxNodes?: number;
  readonly graph?: string;
}

const MOST_NODES = 8;
const MOST_ON_A_RING = 10_000;
const LARGEST_SORTED = 6;
/** Of an open range, so many rings are instances of their own: a premise is met on real rings. */
const RINGS_BESIDE = 3;

const CLASS_WORDS: Readonly<Record<NetworkClass, string>> = {
  tree: 'every tree, with every homebase,',
  connected: 'every connected graph, with every homebase,',
  biconnected: 'every ordered network',
  ring: 'every ring',
};

export const NO_GRAPHS: Graphs = listedGraphs([], 'no network');

/** `needed` is the class of the protocol, where that is known. */
export function readGraphs(given: GraphsDefinition | undefined, needed?: GraphClass): Graphs {
  if (given === undefined) throw new ModelError("It needs `graphs`, such as 'ring:3..8'.");
  if (isPlainObject(given)) return everyNetwork(given as unknown as EveryNetwork, needed);
  const families = [given].flat() as string[];
  // Of a text that is no family, `familyGraph` will say what is wrong with it.
  const texts = families.flatMap((text) => {
    const least = openRangeFrom(text);
    return least === undefined
      ? (familyRange(text) ?? [text])
      : [...ringsUpTo(least, least + RINGS_BESIDE - 1), text];
  });
  return listedGraphs([...new Set(texts)], listed(families.map(wordsFor)));
}

/** The smallest first. */
export function* textsOf(graphs: Graphs): Generator<string> {
  for (const size of graphs.sizes) yield* graphs.ofSize(size);
}

function wordsFor(family: string): string {
  const least = openRangeFrom(family);
  return least === undefined ? family : `every ring of ${least} or more nodes`;
}

function everyNetwork(given: EveryNetwork, needed: GraphClass | undefined): Graphs {
  const { maxNodes, minNodes = 3, class: wanted = needed ?? 'connected' } = given;
  const narrower = GRAPH_CLASSES.slice(GRAPH_CLASSES.indexOf(needed ?? 'connected'));
  const classes: NetworkClass[] = narrower.includes('connected') ? [...narrower, 'tree'] : narrower;
  if (!classes.includes(wanted)) {
    throw new ModelError(`The \`class\` of \`graphs\` must be ${listed(classes, 3, 'or')} here.`);
  }
  if (maxNodes < minNodes) throw new ModelError('`graphs` needs `minNodes` ≤ `maxNodes`.');
  return classOf(wanted, minNodes, maxNodes);
}

export function isOfClass(network: Network, wanted: NetworkClass): boolean {
  return wanted === 'tree' ? network.links.length === network.size - 1 : isInClass(network, wanted);
}

function classOf(wanted: NetworkClass, least: number, most: number): Graphs {
  if (wanted === 'ring' && most > MOST_ON_A_RING) {
    throw new InputError(
      `Every ring can be checked up to ${grouped(MOST_ON_A_RING)} nodes, and not up to ${grouped(most)}.`,
    );
  }
  if (wanted !== 'ring' && most > MOST_NODES) {
    throw new InputError(
      `Every network can be checked up to ${MOST_NODES} nodes, where there are 11,934,605 ordered ones, and not up to ${most}.`,
    );
  }
  const network = {
    tree: asNumbered,
    connected: asNumbered,
    biconnected: ordered,
    ring: createNetwork,
  }[wanted];
  return {
    key: wanted,
    class: wanted,
    has(text) {
      const one = network(text);
      return one.size >= least && one.size <= most && isOfClass(one, wanted);
    },
    sizes: range(least, most),
    words: `${CLASS_WORDS[wanted]} of ${least === most ? '' : `${least} to `}${most} nodes`,
    ofSize: (size) => (size <= LARGEST_SORTED ? sorted(wanted)(size) : streamed(wanted, size)),
    network,
    within({ maxNodes = most, graph }) {
      if (graph === undefined && maxNodes < least) return NO_GRAPHS;
      if (graph === undefined) return classOf(wanted, least, maxNodes);
      const one = network(graph);
      const fits = one.size >= least && isOfClass(one, wanted);
      return { ...listedGraphs(fits ? [graph] : [], graph), key: wanted, network };
    },
  };
}

function ringsUpTo(least: number, most: number): string[] {
  return range(least, most).map((size) => `ring:${size}`);
}

export function listedGraphs(texts: readonly string[], words: string): Graphs {
  // A range may be long, and most of it is never reached. So no graph is built before its turn.
  const members = texts.map((text) => {
    const least = openRangeFrom(text);
    return { text, least, size: least === undefined ? familySize(text) : least + RINGS_BESIDE - 1 };
  });
  const least = Math.min(...members.flatMap((member) => member.least ?? []));
  const has = (text: string): boolean =>
    texts.includes(text) || (/^ring:\d+$/.test(text) && familySize(text) >= least);
  return {
    key: JSON.stringify(texts),
    sizes: [...new Set(members.map(({ size }) => size))].sort((a, b) => a - b),
    words,
    isOpenEnded: least < Infinity,
    openFrom: least < Infinity ? least : undefined,
    has,
    ofSize: (size) =>
      members
        .filter((member) => member.size === size)
        .map(({ text, least }) => ({
          text,
          links: least ? Infinity : familyGraph(text).links.length,
        }))
        .sort((a, b) => a.links - b.links)
        .map(({ text }) => text),
    network: createNetwork,
    within({ maxNodes = Infinity, graph }) {
      if (graph !== undefined)
        return texts.join() === graph ? this : listedGraphs(has(graph) ? [graph] : [], graph);
      if (maxNodes === Infinity || members.every((one) => one.size <= maxNodes && !one.least))
        return this;
      const kept = members.flatMap((one) =>
        one.least
          ? ringsUpTo(one.least, Math.min(maxNodes, MOST_ON_A_RING))
          : one.size <= maxNodes
            ? one.text
            : [],
      );
      return listedGraphs([...new Set(kept)], `${words} (up to ${maxNodes} nodes)`);
    },
  };
}

function graphsOf(wanted: NetworkClass, size: number): Iterable<Graph> {
  if (wanted === 'tree') return trees(size);
  if (wanted === 'ring') return [familyGraph(`ring:${size}`)];
  return wanted === 'biconnected' ? orderedGraphs(size) : connectedGraphs(size);
}

function* streamed(wanted: NetworkClass, size: number): Generator<string> {
  for (const graph of graphsOf(wanted, size)) yield textOf(graph);
}

const sorted = memoized((wanted: NetworkClass) =>
  memoized((size: number) =>
    [...graphsOf(wanted, size)].sort((a, b) => a.links.length - b.links.length).map(textOf),
  ),
);

function textOf({ nodes, links }: Graph): string {
  const named = links.map(([a, b]) => [a + 1, b + 1] as const);
  return familyText(
    nodes.length,
    named.sort(([a, b], [c, d]) => a - c || b - d),
  );
}

const smallOrdered = new Map<string, Network>();

/** Many parts go over the small ordered networks, and each works out its traversal pair once. */
function ordered(text: string): Network {
  const network = smallOrdered.get(text) ?? createNetwork(text);
  if (network.size <= LARGEST_SORTED) smallOrdered.set(text, network);
  return network;
}

/** Every order is among the connected graphs, so none is replaced by a better one. */
function asNumbered(text: string): Network {
  const graph = familyGraph(text);
  return createNetwork(graph, { order: graph.nodes.map(({ id }) => id) });
}
