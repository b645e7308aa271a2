import type { Instance } from '../agents/instance.js';
import type { Run } from '../check/result.js';
import { settingWords } from '../engine/settings.js';
import { isRecord } from '../support/collections.js';
import { willAllocate } from '../support/memory.js';
import { TRACE_VERSION } from './format.js';
import type { Purpose, Trace, TracedInstance, TraceMeta } from './format.js';
import { toItf } from './itf.js';

/** That of a large network, so that we look at the heap often enough for those too. */
const BYTES_PER_STATE = 2 ** 19;

export function tracedInstance(
  { context, model, hole, ownPorts, fixedPorts, picks }: Instance,
  rounds?: number,
): Omit<TracedInstance, 'model'> {
  const { network, p, delta, settings } = context;
  const { nodes } = network.graph;
  return {
    settings: settingWords(settings),
    nodes,
    links: network.links,
    hole,
    p: p.toString(),
    delta: delta.toString(),
    rounds,
    ownPorts: ownPorts || undefined,
    picks,
    ports: model.knowledge === 'ports' ? fixedPorts : undefined,
  };
}

export function traceOf(run: Run, heading: Purpose & Pick<TraceMeta, 'instance'>): Trace {
  const values = [run.initial, ...run.steps.map(({ state }) => state)].map((state) => {
    willAllocate(BYTES_PER_STATE);
    return toItf(state);
  });
  const fields = sharedFields(values);
  const meta = {
    format: 'ITF',
    source: 'holecheck',
    version: TRACE_VERSION,
    ...heading,
    steps: run.steps.length,
    probability: run.probability.toString(),
  };
  return {
    '#meta': meta,
    vars: fields ?? ['state'],
    states: values.map((value, index) => {
      const step = index > 0 ? run.steps[index - 1] : undefined;
      return {
        '#meta': { index, action: step?.action, probability: step?.probability.toString() },
        ...(fields ? (value as object) : { state: value }),
      };
    }),
    loop: run.loop,
  };
}

/** One state a line, which suits `diff` and `grep`. */
export function* traceText({ states, ...rest }: Trace, isStrict = false): Generator<string> {
  const heading = isStrict ? { ...rest, '#meta': withTextFields(rest['#meta']) } : rest;
  yield `${JSON.stringify(heading).slice(0, -1)},"states":[`;
  for (const [index, state] of states.entries())
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(state)}`;
  yield '\n]}\n';
}

/** Some readers, such as itf-rs, take only strings in the fields that the format leaves open. */
function withTextFields(meta: TraceMeta): object {
  const asText = (value: unknown): string =>
    typeof value === 'string' ? value : JSON.stringify(value);
  return Object.fromEntries(Object.entries(meta).map(([field, value]) => [field, asText(value)]));
}

/** The fields of the states, if all are records of one shape. These become the variables. */
function sharedFields(values: readonly unknown[]): string[] | undefined {
  const fieldsOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : []);
  const fields = fieldsOf(values[0]);
  if (fields.length === 0 || fields.some((field) => field.startsWith('#'))) return undefined;
  const shape = JSON.stringify(fields);
  return values.every((value) => JSON.stringify(fieldsOf(value)) === shape) ? fields : undefined;
}
