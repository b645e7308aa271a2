// What a thread does in a sweep: from a task to the record of its network.

import { NO_HOLE, type Instance } from '../agents/instance.js';
import { requireFewSetups } from '../agents/meaning/setup.js';
import type { Protocol } from '../agents/protocol.js';
import { holesOf, terrainOf } from '../agents/subjects.js';
import { firstSubject } from '../check/subjects.js';
import { decodeGraph6 } from '../formats/graph6.js';
import { createNetwork, isInClass } from '../graph/create-network.js';
import { Network } from '../graph/network.js';
import { sharedAcrossNetworks } from '../graph/sharing.js';
import { decide } from '../pipeline/decide.js';
import { interning } from '../pipeline/interning.js';
import { problemOf, tripsRuleOf, type Problem } from '../pipeline/problem.js';
import type { InstanceRecord } from '../pipeline/record.js';
import { memoized, range } from '../support/collections.js';
import { InputError, ModelError, type Limit } from '../support/errors.js';
import { commandFor, graphText } from './command.js';
import { copySharing } from './copies.js';
import type { CheckOptions, Plan } from './plan.js';
import type { NetworkRecord, NetworkTask } from './record.js';

type NetworkDecider = (task: NetworkTask) => NetworkRecord;

export function networkDecider(protocol: Protocol, plan: Plan): NetworkDecider {
  const deciderFor = memoized((property: string | undefined) => {
    const only = property === undefined ? plan.options.only : [property];
    return deciderUnder(protocol, { ...plan, options: { ...plan.options, only } });
  });
  return (task) => deciderFor(task.property)(task);
}

/** Refuses too many ports and starts before any work, which includes the search for a copy. */
export function problemOn(protocol: Protocol, network: Network, given: CheckOptions): Problem {
  const { prove, ...options } = given;
  const problem = problemOf(prove ? 'prove' : 'check', protocol, { ...options, network });
  const { instance, deferral } = firstSubject(problem);
  if (!deferral || !options.reduce) requireFewSetups(instance as Instance);
  return problem;
}

function deciderUnder(protocol: Protocol, plan: Plan): NetworkDecider {
  const [withCopies, once] = [copySharing(protocol, plan), interning()];
  const cleared = new Set<string>();
  /** Where the work is, for a fault to tell. Undefined while the network is set up. */
  let hole: number | undefined;
  const work = (network: Network): Omit<NetworkRecord, keyof NetworkTask> => {
    hole = undefined;
    const problem = problemOn(protocol, network, plan.options);
    const alone = (position: number): InstanceRecord => decide(problem, position, { cleared })[0];
    const shared = withCopies(problem, alone);
    const { rounds } = problem.proof
      ? tripsRuleOf(problem.proof)
      : (firstSubject(problem).instance as Instance).context;
    const holes = problem.holes.map((position) => once((shared ?? alone)((hole = position))));
    return { order: once(orderOf(network)), rounds, sharesWithCopies: shared && true, holes };
  };
  const recordOn = plan.options.reduce ? sharedAcrossNetworks(work) : work;
  return (task) => {
    const { index, graph6, family } = task;
    const network = admitted(protocol, plan, task);
    if (plan.source.kind === 'nodes' && !isInClass(network, protocol.graphs)) {
      return { index, graph6, order: orderOf(network), skipped: true, holes: [] };
    }
    try {
      return { index, graph6, family, ...recordOn(network) };
    } catch (thrown) {
      // Later bad input, such as a mistyped property, is not the network's doing.
      const isRefusal = thrown instanceof InputError && hole === undefined;
      if (!isRefusal && !(thrown instanceof ModelError)) throw thrown;
      // A torus is put in an order of its own, and the hole is a position in that.
      const instance =
        hole === undefined
          ? undefined
          : { hole: nameOf(terrainOf(protocol, network).network, hole) };
      const command = commandFor(plan, { ...task, order: orderOf(network) }, instance);
      const Kind = isRefusal ? InputError : ModelError;
      throw new Kind(`${thrown.message}\nTo see it again: ${command}`);
    }
  };
}

/** A task's record. A limit in its place means that nothing could be learnt about the network. */
export function recordOf(
  plan: Plan,
  { index, graph6, family }: NetworkTask,
  result: NetworkRecord | Limit,
): NetworkRecord {
  if (typeof result !== 'string') return result;
  const network = networkOf(plan, graph6);
  const unknown = { verdict: 'inconclusive', states: 0, limit: result, properties: {} } as const;
  const holes = holesOf(plan.model, network).map((at) => ({
    hole: nameOf(network, at),
    ...unknown,
  }));
  return { index, graph6, family, order: orderOf(network), holes };
}

function orderOf(network: Network): string[] {
  return range(1, network.size).map((node) => network.name(node));
}

function nameOf(network: Network, hole: number): string | undefined {
  return hole === NO_HOLE ? undefined : network.name(hole);
}

/** A graph that the user chose must be in the protocol's class. One of --nodes is skipped. */
export function admitted(
  protocol: Protocol,
  plan: Pick<Plan, 'source'>,
  task: NetworkTask,
): Network {
  try {
    const network = networkOf(plan, task.graph6);
    if (plan.source.kind !== 'nodes') terrainOf(protocol, network);
    return network;
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw new InputError(`${task.place ?? `On ${graphText(task)}`}: ${thrown.message}`);
  }
}

/** --nodes goes through every order, so there none is mended. */
function networkOf({ source }: Pick<Plan, 'source'>, graph6: string): Network {
  const listed = new Network(decodeGraph6(graph6));
  return source.kind === 'nodes' || listed.isOrdered ? listed : createNetwork(listed.graph);
}
