import { NO_HOLE_NAME } from '../agents/instance.js';
import { chancesOf } from '../agents/subjects.js';
import { familyText } from '../graph/families.js';
import { decodeGraph6 } from '../formats/graph6.js';
import type { Counterexample } from '../prove/result.js';
import { shellLine } from '../support/shell.js';
import type { Plan } from './plan.js';
import type { NetworkRecord } from './record.js';

/** The graph as `--graph` takes it. */
export function graphText({ graph6, family }: Pick<NetworkRecord, 'graph6' | 'family'>): string {
  if (family !== undefined) return family;
  const { nodes, links } = decodeGraph6(graph6);
  return familyText(
    nodes.length,
    links.map(([a, b]) => [a + 1, b + 1]),
  );
}

/**
 * The shell command that does one instance of a sweep by itself, or checks a proof's violation.
 * Without an instance it does the whole network.
 */
export function commandFor(
  { protocol, inner, options, model, picksFile }: Plan,
  network: Pick<NetworkRecord, 'graph6' | 'family' | 'order'>,
  instance?: { readonly hole?: string },
  counterexample?: Counterexample,
): string {
  const isProof = options.prove && !counterexample;
  const { p, delta } = counterexample ?? options;
  const [isRandom, usualDelta] = [model.hole === 'random', String(chancesOf({ model }, {}).delta)];
  const flag = (name: string, value?: string | number): string[] =>
    value === undefined ? [] : [`--${name}`, String(value)];
  const words = [
    protocol.name,
    ...flag('inner', inner?.name),
    ...flag('graph', graphText(network)),
    // A family's graph is in its default order, which may be long.
    ...flag('order', network.family === undefined ? network.order.join() : undefined),
    ...flag('hole', instance && (instance.hole ?? (model.maybeSafe ? NO_HOLE_NAME : undefined))),
    ...flag('p', isRandom ? p : undefined),
    ...flag('delta', isRandom || delta !== usualDelta ? delta : undefined),
    ...flag('max-delta', isProof ? options.maxDelta : undefined),
    ...flag('rounds', options.rounds),
    ...Object.entries(options.settings).flatMap((setting) => flag('set', setting.join('='))),
    ...flag('picks', picksFile),
    ...flag('fairness', options.fairness),
    ...(options.ownPorts ? ['--own-ports'] : []),
    ...(options.only ?? []).flatMap((name) => flag('property', name)),
    ...(options.reduce ? [] : ['--no-reduce']),
    ...flag('max-states', options.maxStates),
  ];
  return `holecheck ${isProof ? 'prove' : 'check'} ${shellLine(words)}`;
}
