// `access`, `knowledge`, `meetings`, `sight` and `pebbles`: what an agent finds around it.

import type { Link } from '../../graph/graph.js';
import { placesWhere } from '../../support/collections.js';
import type { Instance } from '../instance.js';
import type { Surroundings } from '../sight.js';
import { joins } from './links.js';
import { isMarked } from './marks.js';
import { portsFacing } from './ports.js';
import type { Runner, State } from './state.js';

/** What stays the same for all who step in one round. A lone step is a round of its own. */
export interface Moment<Value> {
  readonly start: State<Value>;
  readonly absent?: Link;
}

const NONE: readonly never[] = [];

/** The state in which an agent finds the whiteboard, the pebbles and the marks of its node. */
export function asFound<Value>(
  { model }: Runner<Value>,
  { start }: Moment<Value>,
  now: State<Value>,
): State<Value> {
  return model.access === 'simultaneous' ? start : now;
}

/** `isTurned` is the adversary's choice for a disoriented agent. */
export function surroundings<Value>(
  runner: Runner<Value>,
  moment: Moment<Value>,
  now: State<Value>,
  agent: number,
  isTurned: boolean,
): Surroundings<Value> {
  const { model, members } = runner;
  const { start, absent } = moment;
  const { node, memory, entry, carried, isBlocked, isReversed } = now.agents[agent];
  const { boards, pebbles, marks } = asFound(runner, moment, now);
  const ports = portsOnDemand(runner, now.numbering, node, isReversed || isTurned);
  return {
    network: runner.context.network,
    node,
    memory,
    board: boards[members[agent].team][node - 1],
    ports,
    entry,
    others: model.meetings ? othersAt(start, node, agent) : NONE,
    view:
      model.sight === undefined ? undefined : ports().map((to) => viewOf(runner, start, node, to)),
    marked: marks.length > 0 ? placesWhere(ports(), (to) => isMarked(marks, node, to)) : undefined,
    pebbles: pebbles[node - 1],
    carried,
    missing: absent ? placesWhere(ports(), (to) => joins(absent, node, to)) : NONE,
    blocked: isBlocked,
  };
}

/** The search keeps all that a step has seen. Made here, this function does not keep a state alive. */
function portsOnDemand(
  runner: Instance,
  numbering: number,
  node: number,
  isReversed: boolean,
): () => readonly number[] {
  return () => portsFacing(runner, numbering, node, isReversed);
}

/** The memories of those whom the agent meets at the node. */
function othersAt<Value>({ agents }: State<Value>, node: number, agent: number): readonly Value[] {
  const met = placesWhere(
    agents,
    (other, index) => index !== agent && other.node === node && !other.inTransit,
  );
  return met.length === 0 ? NONE : met.map((index) => agents[index].memory);
}

/** The memories on each node of the ring, from the neighbour on and as far as the sight reaches. */
function viewOf<Value>(
  { model: { sight }, context }: Runner<Value>,
  { agents }: State<Value>,
  node: number,
  neighbour: number,
): (readonly Value[])[] {
  const { size } = context.network;
  const direction = neighbour === (node % size) + 1 ? 1 : -1;
  const reach = Math.min(sight === 'all' ? size : (sight ?? 0), size - 1);
  const view = new Array<readonly Value[]>(reach).fill([]);
  for (const { status, node: there, memory } of agents) {
    const distance = (direction * (there - node) + size) % size;
    if (status === 'destroyed' || distance === 0 || distance > reach) continue;
    view[distance - 1] = [...view[distance - 1], memory];
  }
  return view;
}
