// `search` as the library has it: in this thread.

import { isProtocol, type Protocol } from '../agents/protocol.js';
import { terrainOf } from '../agents/subjects.js';
import { PROTOCOL_OPTIONS, requireOptions, type ProtocolOptions } from '../check/subjects.js';
import { openRangeFrom } from '../graph/families.js';
import {
  GRAPHS,
  readGraphs,
  textsOf,
  type Graphs,
  type GraphsDefinition,
} from '../pipeline/graphs.js';
import { problemOf } from '../pipeline/problem.js';
import { without } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { fields, whole } from '../support/schema.js';
import { requireNoMore } from '../support/user-code.js';
import { StintTally, type SearchResult } from './result.js';
import { Searcher, WHOLE } from './searcher.js';
import type { Sketch } from './sketch.js';

export interface SketchOptions<Memory = unknown, Board = unknown> extends Omit<
  ProtocolOptions<Memory, Board>,
  'network' | 'picks'
> {
  /** With an open range such as `'ring:3..'`, a protocol is found only if it is proved for every ring. */
  readonly graphs: GraphsDefinition;
  /** Beyond this many candidates the verdict is inconclusive. */
  readonly maxTries?: number;
}

const OPTIONS = fields<SketchOptions>(
  { graphs: GRAPHS, maxTries: whole(1), ...without(PROTOCOL_OPTIONS, 'network', 'picks') },
  { required: ['graphs'] },
);

/** Finds answers to a sketch's questions under which everything holds, or shows that there are none. */
export function search(sketch: Protocol, options: SketchOptions): SearchResult;
export function search<Memory = unknown, Board = unknown>(
  sketch: Protocol,
  options: SketchOptions<Memory, Board>,
): SearchResult;
export function search(
  protocol: Protocol,
  options: SketchOptions,
  ...more: unknown[]
): SearchResult {
  requireNoMore('search', 2, more);
  return searchHere(sketchOf(protocol, options), options.maxTries);
}

export function searchHere(sketch: Sketch, tries = Infinity): SearchResult {
  const stint = new Searcher(sketch).run(WHOLE, { tries, work: Infinity });
  return new StintTally(sketch).add(stint).result(stint.blame !== undefined);
}

/** Refuses bad input. */
export function sketchOf(protocol: unknown, given: SketchOptions): Sketch & Pick<Graphs, 'words'> {
  requireSketch(protocol);
  requireOptions(OPTIONS, given);
  const [graphs, options] = [
    readGraphs(given.graphs, protocol.graphs),
    without(given, 'graphs', 'maxTries'),
  ];
  // A search may end before it comes to the graph that the protocol does not run on.
  for (const graph of graphs.class ? [] : textsOf(graphs)) {
    if (openRangeFrom(graph) === undefined) terrainOf(protocol, graphs.network(graph));
  }
  return {
    protocol,
    options,
    words: graphs.words,
    *sites() {
      for (const graph of textsOf(graphs)) yield { graph };
    },
    networkAt: ({ graph }) => graphs.network(graph),
    problemOf: (one, own) => problemOf('check', one, { ...options, ...own }),
  };
}

export function requireSketch(checked: unknown): asserts checked is Protocol {
  if (isProtocol(checked)) return;
  throw new InputError(
    'Only the result of defineProtocol can be searched, since only that has `pick`.',
  );
}
