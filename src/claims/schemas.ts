// What an author may write in a claim, and what its functions may return.

import { MEASURE_BOUNDS } from '../agents/measures.js';
import { PROTOCOL } from '../agents/protocol.js';
import { PROTOCOL_OPTIONS } from '../check/subjects.js';
import { isModel } from '../engine/model.js';
import { PROPERTY } from '../engine/property.js';
import { SETTINGS } from '../engine/settings.js';
import { EXACT } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { NODE_NAME } from '../graph/create-network.js';
import { GRAPHS } from '../pipeline/graphs.js';
import { without } from '../support/collections.js';
import {
  called,
  either,
  fields,
  func,
  kind,
  listOf,
  number,
  oneOf,
  having,
} from '../support/schema.js';
import { text, truth, upTo, whole, type Schema, type Schemas } from '../support/schema.js';
import { printable } from '../support/words.js';
import type { ClaimDefinition, FigureDefinition } from './definition.js';
import type { PartDefinition, Placed, RepairDefinition, Reproduction } from './definition.js';

const oneOrMore = (item: Schema, least: 0 | 1): Schema => either(item, listOf(item, least));
const words = kind('a text in words', (value) => typeof value === 'string' && /\S/.test(value));

const CHECKED = called(
  'the result of defineProtocol or defineModel',
  either(PROTOCOL, kind('a model', isModel)),
);

export const PART: Schemas<PartDefinition> = {
  graphs: GRAPHS,
  protocol: called(
    'the result of defineProtocol or defineModel, a list of these, or a function of the network',
    either(oneOrMore(CHECKED, 1), func),
  ),
  ...without(PROTOCOL_OPTIONS, 'network'),
  home: called("the name of a node, or 'any'", NODE_NAME),
  settings: called('a plain object, or for a defineModel a list of these', oneOrMore(SETTINGS, 1)),
  p: called(
    'a number, or { below: 1 }',
    either(EXACT, fields({ below: oneOf(1) }, { required: ['below'] })),
  ),
  bounds: called("like { wrong: { atMost: 'δ' } }, or a function", either(MEASURE_BOUNDS, func)),
  premise: kind(
    'a `sometimes`, as in `sometimes((world) => …)`',
    (value) =>
      PROPERTY.fits(value) && (value as PartDefinition['premise'])?.query.kind === 'sometimes',
  ),
  maxAgents: called('a whole number, or a function of the context', either(whole(0), func)),
  twinRuns: fields(
    { luck: oneOf('spares', 'destroys'), test: func },
    { required: ['luck', 'test'] },
  ),
  exists: truth,
  test: func,
};

const ASSERTION = { statement: words, parts: listOf(fields(PART), 1), ...PART };

export const ID = kind(
  "a text that can be typed as an argument, like 'lemma-2'",
  (id) => typeof id === 'string' && /^[^\s-]/.test(id) && printable(id) === id,
);

export const CLAIM = fields<ClaimDefinition>(
  {
    id: ID,
    title: text,
    method: text,
    ...ASSERTION,
    witnessAt: fields({ p: EXACT, delta: EXACT }, { required: ['p', 'delta'] }),
    repair: fields<RepairDefinition<unknown, unknown>>(
      { ...ASSERTION, assessment: text },
      { required: ['statement'] },
    ),
    figures: func,
    measured: fields(
      { scope: text, nodes: whole(0), instances: whole(0) },
      { required: ['scope', 'nodes', 'instances'] },
    ),
  },
  { required: ['id', 'statement'] },
);

export function placedOn(nodes: number): Schema {
  const placed = fields<Placed>(
    { protocol: PROTOCOL, holes: listOf(upTo('a node', nodes)) },
    { required: ['protocol'] },
  );
  return called(
    'a protocol, { protocol, holes }, or a list of these',
    oneOrMore(called('a protocol, or { protocol, holes }', either(PROTOCOL, placed)), 0),
  );
}

const flag = called('a string or a number', either(text, number));
const REPRODUCTION = fields<Omit<Reproduction, 'graph'>>(
  { protocol: flag, home: flag, hole: flag, p: flag, delta: flag, rounds: flag, property: flag },
  { required: ['protocol'] },
);
export const ANSWER = called(
  "true, false, 'vacuous', { refuted: 'why' } or { inconclusive: 'why' }",
  either(
    oneOf(true, false, 'vacuous'),
    having('inconclusive', fields({ inconclusive: text })),
    fields({ refuted: text, check: REPRODUCTION }, { required: ['refuted'] }),
  ),
);

const CELL = called(
  'a text, a number or a Rational',
  either(
    flag,
    kind('a Rational', (value) => value instanceof Rational),
  ),
);

export const FIGURES = listOf(
  fields<FigureDefinition>(
    {
      title: text,
      columns: listOf(CELL),
      rows: listOf(listOf(CELL)),
      plot: fields(
        { y: text, curves: listOf(text), bounds: listOf(text), isLogarithmic: truth },
        { required: ['y', 'curves'] },
      ),
    },
    { required: ['title', 'columns', 'rows'] },
  ),
  1,
);
