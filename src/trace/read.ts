import { NO_HOLE } from '../agents/instance.js';
import { PICKS } from '../agents/picks.js';
import type { ProtocolOptions } from '../check/subjects.js';
import { GraphBuilder } from '../graph/builder.js';
import { createNetwork } from '../graph/create-network.js';
import { isRecord } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { conforms, fields, kind, listOf, oneOf, tableOf, text } from '../support/schema.js';
import { truth, tupleOf, whole, type Schema } from '../support/schema.js';
import { TRACE_VERSION, type Trace, type TracedInstance } from './format.js';

const natural = whole(0);

/** Every field is needed, but for those named. A later release may have added others. */
function record(shape: Readonly<Record<string, Schema>>, ...optional: string[]): Schema {
  const required = Object.keys(shape).filter((field) => !optional.includes(field));
  return fields(shape, { required, isOpen: true });
}

const SOURCE = kind('a protocol or a file', (value) =>
  [record({ protocol: text }), record({ file: text })].some((one) => conforms(one, value)),
);

const SETUP = record(
  { starts: listOf(natural), ports: listOf(listOf(natural)), reversed: listOf(natural) },
  'reversed',
);

const PURPOSE = {
  property: text,
  node: text,
  shows: oneOf('reaches', 'misses'),
  simulation: record({ seed: natural, setup: SETUP }, 'setup'),
};

const INSTANCE = {
  model: SOURCE,
  inner: SOURCE,
  settings: tableOf(text),
  nodes: listOf(record({ id: text, label: text }, 'label')),
  links: listOf(tupleOf(natural, natural)),
  ports: listOf(listOf(natural)),
  picks: PICKS,
  hole: natural,
  p: text,
  delta: text,
  rounds: natural,
  fairness: text,
  ownPorts: truth,
};

const META = {
  version: natural,
  steps: natural,
  probability: text,
  instance: fields(INSTANCE, { required: ['model', 'settings'], isOpen: true }),
  ...PURPOSE,
};

const PARTS = {
  '#meta': record(META, ...Object.keys(PURPOSE)),
  vars: listOf(text),
  states: listOf(record({ '#meta': record({ index: natural }) }), 1),
  loop: natural,
};

/** A trace is a witness or a simulation, and not both. */
function hasOnePurpose({ property, node, shows, simulation }: Record<string, unknown>): boolean {
  if (simulation !== undefined) return (property ?? node ?? shows) === undefined;
  return property !== undefined && shows !== undefined;
}

/** `subject` begins each error: "The file "a.json"". */
export function parseTrace(json: string, subject = 'The trace'): Trace {
  const parsed = requireJson(json, subject);
  if (!isRecord(parsed) || !isRecord(parsed['#meta']) || parsed['#meta'].source !== 'holecheck') {
    throw new InputError(`${subject} is not a trace that holecheck wrote.`);
  }
  const meta = decoded(parsed['#meta']);
  requireVersion(meta.version, TRACE_VERSION, subject);
  const trace: unknown = { ...parsed, '#meta': meta };
  const isDamaged = ([part, schema]: [string, Schema]): boolean =>
    !conforms(record({ [part]: schema }, 'loop'), trace);
  const [broken] = hasOnePurpose(meta) ? (Object.entries(PARTS).find(isDamaged) ?? []) : ['#meta'];
  if (broken) throw new InputError(`${subject} has a damaged or missing "${broken}".`);
  return trace as Trace;
}

/** Undoes --strict-itf, which writes every field that is not a string as a string of JSON. */
function decoded(meta: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const plain = { ...meta };
  for (const [field, { fits }] of Object.entries(META)) {
    const value = meta[field];
    if (typeof value === 'string' && !fits(value)) plain[field] = fromJson(value) ?? value;
  }
  return plain;
}

export function requireJson(json: string, subject: string): unknown {
  const parsed = fromJson(json);
  if (parsed === undefined) throw new InputError(`${subject} is not JSON.`);
  return parsed;
}

export function requireVersion(found: unknown, known: number, subject: string): void {
  if (found === known) return;
  throw new InputError(
    `${subject} has format version ${JSON.stringify(found)}, and this holecheck reads version ${known}.`,
  );
}

function fromJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The options under which the traced run was found. */
export function optionsOf(instance: TracedInstance): Partial<ProtocolOptions> {
  const { settings, fairness, nodes, links = [], hole = 0, p, delta, rounds, ownPorts } = instance;
  const { picks } = instance;
  if (!nodes) return { settings, fairness };
  const idAt = (position: number): string => {
    if (position < 1 || position > nodes.length)
      throw new InputError(`The trace has no node at position ${position}.`);
    return nodes[position - 1].id;
  };
  const builder = new GraphBuilder('The trace');
  for (const { id, label } of nodes) builder.addNode(id, label);
  for (const [from, to] of links) builder.addLink(idAt(from), idAt(to));
  const network = createNetwork(builder.build(), { order: nodes.map(({ id }) => `id:${id}`) });
  const place = hole === NO_HOLE ? undefined : `id:${idAt(hole)}`;
  return { settings, fairness, network, hole: place, p, delta, rounds, ownPorts, picks };
}
