// `start`, or a protocol's own `starts`: where the adversary may put the agents.

import { HOME } from '../../graph/network.js';
import { range } from '../../support/collections.js';
import { called, listOf, tupleOf, upTo } from '../../support/schema.js';
import { answerOf, callUser } from '../../support/user-code.js';
import type { FullModel } from '../execution-model.js';
import { NO_HOLE, type Instance } from '../instance.js';
import type { Team } from '../team.js';
import { holeKind } from './holes/kinds.js';

/** The distinct ones that the protocol's `starts` gives, if it has that. */
export function placementsOf({ starts, context, agents }: Team): Instance['placements'] {
  if (!starts) return undefined;
  const node = upTo('a position', context.network.size);
  const placement = called(
    `a list with one position for each agent, of which there are ${agents.length}`,
    tupleOf(...agents.map(() => node)),
  );
  const all = answerOf('`starts`', listOf(placement, 1), starts) as number[][];
  // A getter in the answer is the user's code too, and may read the network.
  const copies = callUser('`starts`', (lists) => Array.from(lists, (nodes) => [...nodes]), all);
  return [...new Map(copies.map((nodes) => [nodes.join(), nodes])).values()];
}

/** Whether agents may start on these nodes when the hole is there. */
export function spares(model: FullModel, nodes: readonly number[], hole: number): boolean {
  return !nodes.includes(hole) || holeKind(model).mayHoldStarts === true;
}

/** How many nodes there are to start on. By default the hole is at some node. */
export function placeCount({ context, model }: Omit<Instance, 'hole'>, hole = HOME): number {
  return context.network.size - Number(hole !== NO_HOLE && !holeKind(model).mayHoldStarts);
}

/** Where the next agent may start, after those that are placed. */
export function nextStarts(instance: Instance, placed: readonly number[]): number[] {
  const { context, model, hole } = instance;
  if (model.start === 'home') return [HOME];
  const fitting = listedStarts(instance)?.filter((nodes) =>
    placed.every((node, at) => node === nodes[at]),
  );
  if (fitting) return [...new Set(fitting.map((nodes) => nodes[placed.length]))];
  return range(1, context.network.size).filter(
    (node) => spares(model, [node], hole) && (model.start === 'anywhere' || !placed.includes(node)),
  );
}

/** Each agent's node, in every way. Like agents cannot be told apart, so they go in rising order. */
export function* startsOf(
  instance: Instance,
  placed: readonly number[] = [],
): Generator<readonly number[], void, void> {
  const [listed, { members }, agent] = [listedStarts(instance), instance, placed.length];
  if (listed) return yield* listed;
  if (instance.model.start === 'home') return yield members.map(() => HOME);
  if (agent === members.length) return yield placed;
  const lowest = agent > members[agent].first ? placed[agent - 1] : 1;
  for (const node of nextStarts(instance, placed)) {
    if (node >= lowest) yield* startsOf(instance, [...placed, node]);
  }
}

/** How many `startsOf` gives. */
export function startCount(instance: Instance): bigint {
  const { model, members, hole } = instance;
  const listed = listedStarts(instance);
  if (listed || model.start === 'home') return BigInt(listed?.length ?? 1);
  const places = placeCount(instance, hole);
  return members.reduce((count, { first }, agent) => {
    const nodes = model.start === 'scattered' ? places - agent : places + agent - first;
    return (count * BigInt(nodes)) / BigInt(agent - first + 1);
  }, 1n);
}

function listedStarts({ placements, model, hole }: Instance): Instance['placements'] {
  return placements?.filter((nodes) => spares(model, nodes, hole));
}
