import { createHash } from 'node:crypto';
import { addAbortSignal } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { connectedGraphs, orderedGraphs } from '../graph/enumerate.js';
import { familyGraph, familyRange } from '../graph/families.js';
import { encodeGraph6 } from '../formats/graph6.js';
import { InputError } from '../support/errors.js';
import { openInput } from '../support/files.js';
import { grouped } from '../support/words.js';
import { linesOf, placeOf } from './lines.js';
import type { Plan, Source } from './plan.js';
import type { Extent, NetworkTask } from './record.js';

export interface Supply {
  /** The shard's networks, by rising index. Nothing is read until it is asked for. */
  readonly tasks: AsyncGenerator<NetworkTask, void>;
  /** Call it once, when the tasks have run out. */
  extent(): Extent;
}

type SourcedGraph = Omit<NetworkTask, 'index'>;

const TURN = 1024;
/** graph6 grows with the square of the nodes. */
const MOST_FAMILY_NODES = 5000;

/** `path` is that of the graph6 stream, if the source is one. */
export function supplyOf(
  { source, shard }: Pick<Plan, 'source' | 'shard'>,
  path: string,
  signal: AbortSignal,
): Supply {
  const hash = createHash('sha256');
  let networks = 0;
  async function* tasks(): AsyncGenerator<NetworkTask, void> {
    for await (const entry of entriesOf(source, path, signal)) {
      const index = networks++;
      hash.update(`${entry.graph6}\n`);
      // Skipping other shards' networks would otherwise keep signals and results waiting.
      if (index % TURN === 0) await setImmediate(undefined, { signal });
      if (index % shard.of === shard.number - 1) yield { index, ...entry };
    }
    if (networks === 0) throw new InputError('The input holds no graphs, so nothing was checked.');
  }
  return { tasks: tasks(), extent: () => ({ networks, sha256: hash.digest('hex') }) };
}

async function* entriesOf(
  source: Source,
  path: string,
  signal: AbortSignal,
): AsyncGenerator<SourcedGraph> {
  if (source.kind === 'nodes') {
    const graphs = (source.connected ? connectedGraphs : orderedGraphs)(source.nodes);
    for (const graph of graphs) yield { graph6: encodeGraph6(graph) };
  } else if (source.kind === 'family') {
    for (const family of familyRange(source.family) ?? []) {
      const graph = familyGraph(family);
      if (graph.nodes.length > MOST_FAMILY_NODES) {
        const most = grouped(MOST_FAMILY_NODES);
        throw new InputError(`A sweep goes up to ${most} nodes; \`check\` takes ${family}.`);
      }
      yield { graph6: encodeGraph6(graph), family };
    }
  } else if (source.kind === 'random') {
    const { randomGraphs } = await import('./random.js');
    for (const graph6 of randomGraphs(source)) yield { graph6 };
  } else {
    const stream = addAbortSignal(signal, openInput(path));
    for await (const { text, number } of linesOf(stream, path)) {
      const graph6 = text.trim().replace(/^>>graph6<</, '');
      if (graph6 !== '') yield { graph6, place: placeOf(path, number) };
    }
  }
}
