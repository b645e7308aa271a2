// From the flags that name the graphs of a sweep to the `graphs` of a search.

import type { Protocol } from '../agents/protocol.js';
import type { GraphsDefinition } from '../pipeline/graphs.js';
import { inputName, STANDARD_INPUT } from '../support/files.js';
import { counted } from '../support/words.js';
import { graphText } from '../sweep/command.js';
import { admitted } from '../sweep/decide-network.js';
import { UNSHARDED } from '../sweep/plan.js';
import { supplyOf } from '../sweep/sources.js';
import { untilInterrupted } from './interrupt.js';
import { sourceFrom, type SweepArguments } from './sweep-arguments.js';

/** A long list comes with the `words` that stand for it. */
export async function graphsFrom(
  args: SweepArguments,
  protocol: Protocol,
): Promise<{ graphs: GraphsDefinition; words?: string }> {
  const { graphs: path = STANDARD_INPUT } = args;
  const source = sourceFrom('search', args);
  if (source.kind === 'family') return { graphs: source.family };
  if (source.kind === 'nodes') {
    const isAny = protocol.graphs === 'connected' && !source.connected;
    const { nodes } = source;
    return {
      graphs: { minNodes: nodes, maxNodes: nodes, class: isAny ? 'biconnected' : protocol.graphs },
    };
  }
  const graphs: string[] = [];
  await untilInterrupted(async (signal) => {
    for await (const task of supplyOf({ source, shard: UNSHARDED }, path, signal).tasks) {
      admitted(protocol, { source }, task);
      graphs.push(graphText(task));
    }
  });
  const whence = source.kind === 'random' ? `the seed ${source.seed}` : inputName(path);
  return { graphs, words: `${counted(graphs.length, 'graph')} from ${whence}` };
}
