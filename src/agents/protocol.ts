import type { Bounds } from '../engine/bounds.js';
import { SETTINGS, type Settings, type TypedSettings } from '../engine/settings.js';
import { PROPERTIES, PROPERTY, queriesOf, type Property } from '../engine/property.js';
import type { Query } from '../engine/query.js';
import type { GraphClass } from '../graph/create-network.js';
import { isRecord } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import {
  called,
  conform,
  either,
  fields,
  func,
  kind,
  oneOf,
  text,
  narrowed,
} from '../support/schema.js';
import type { Schemas } from '../support/schema.js';
import { answerOf, requireNoMore } from '../support/user-code.js';
import type { Context, MaplessContext, Givens } from './context.js';
import {
  hasDirections,
  MODEL,
  readModel,
  type ExecutionModel,
  type FullModel,
} from './execution-model.js';
import { LEGEND, type Legend } from './legend.js';
import type { Picking } from './picks.js';
import { notingReads } from './ring/reads.js';
import { sightUnder } from './sight.js';
import type { Agent, Answers, MaplessAgentUnder, MaplessStep, Senses, Step } from './step.js';
import { teamOf, type Rules, type Team } from './team.js';
import type { World } from './world.js';

/** What a protocol promises of each measure. */
export type MeasureBounds = {
  readonly [Measure in 'wrong' | 'silent' | 'correctGivenReport']?: Bounds;
};

type Table<Memory, Board> = Readonly<Record<string, Property<World<Memory, Board>>>>;

/** By name. A function of the context lets a bound depend on the network. */
export type Properties<Memory = unknown, Board = unknown, Own = unknown> =
  Table<Memory, Board> | ((context: Context<Own>) => Table<Memory, Board>);

/** What protocols and their combinations both declare. */
export interface Declaration<Memory, Board, Own = unknown> {
  readonly name?: string;
  readonly summary?: string;
  readonly legend?: Legend;
  /** For a random hole, by default `wrong` is at most δ and `silent` is 0. */
  readonly bounds?: (context: Context<Own>) => MeasureBounds;
  readonly properties?: Properties<Memory, Board, Own>;
  /** Properties that are checked only when they are asked for by name. */
  readonly onRequest?: Properties<Memory, Board, Own>;
}

interface CommonDefinition<Memory, Board, Known, Own> extends Declaration<
  NoInfer<Memory>,
  NoInfer<Board>,
  NoInfer<Own>
> {
  /** By default any connected graph. */
  readonly graphs?: GraphClass;
  /** The settings that it accepts, with their defaults: strings, numbers, true or false. */
  readonly settings?: Own;
  /** Δ is the least with (1−p)^Δ ≤ δ / this whole number. By default 1. */
  readonly shares?: (context: Omit<Known, 'p' | 'delta' | 'rounds'>) => number;
  /** Δ outright, instead of `shares`. If it reads p or δ, the protocol cannot be proved. */
  readonly rounds?: (context: Omit<Known, 'rounds'>) => number;
  /** Each agent's first memory, in a list or by name. */
  readonly agents: (
    context: Known & Picking,
  ) => readonly Memory[] | Readonly<Record<string, Memory>>;
  /** Instead of the model's `start`: the placements for the adversary to pick from, each a node for each agent. */
  readonly starts?: (context: Context<NoInfer<Own>> & Picking) => readonly (readonly number[])[];
  /** What each node's whiteboard says at the start. By default null. */
  readonly whiteboard?: (node: number, context: Context<NoInfer<Own>>) => Board;
  /** A whiteboard in words, for counterexamples. */
  readonly show?: (whiteboard: NoInfer<Board>, context: Context<NoInfer<Own>>) => string;
}

type MapModel = ExecutionModel & { readonly knowledge?: 'map' };
type MaplessModel = ExecutionModel & { readonly knowledge: Exclude<FullModel['knowledge'], 'map'> };

export interface ProtocolDefinition<
  Memory,
  Board,
  Extra = unknown,
  Own = Settings,
  Answer = Answers<unknown>,
> extends CommonDefinition<Memory, Board, Context<NoInfer<Own>>, Own> {
  readonly model?: MapModel;
  /** A pure function. */
  readonly step: (
    agent: Agent<NoInfer<Memory>, NoInfer<Board>> & Extra,
    context: Context<NoInfer<Own>> & Picking,
  ) => Step<NoInfer<Memory>, NoInfer<Board>, Answer>;
}

interface MaplessDefinition<Memory, Board, Model, Own> extends CommonDefinition<
  Memory,
  Board,
  MaplessContext<NoInfer<Own>>,
  Own
> {
  readonly model: Model;
  /** A pure function. */
  readonly step: (
    agent: NoInfer<MaplessAgentUnder<Memory, Board, Model>>,
    context: MaplessContext<NoInfer<Own>> & Picking,
  ) => MaplessStep<NoInfer<Memory>, NoInfer<Board>, NoInfer<Model>>;
}

export interface Protocol {
  readonly kind: 'protocol';
  readonly name: string;
  readonly summary: string;
  readonly graphs: GraphClass;
  /** With every default filled in. */
  readonly model: FullModel;
  /** @internal It runs on a torus too, although its class is that of rings. */
  readonly takesTorus?: boolean;
  /** @internal */
  readonly settings: TypedSettings;
  /** @internal */
  readonly bounds?: (context: Context) => MeasureBounds;
  /** @internal */
  readonly queries: (context: Context) => readonly [string, Query<World>][];
  /** @internal */
  readonly teams: (givens: Givens) => readonly Team[];
}

export const UNNAMED = 'protocol';
export const GRAPH_CLASSES: readonly GraphClass[] = ['connected', 'biconnected', 'ring'];

/** @internal */
export const PROTOCOL = kind('the result of defineProtocol', isProtocol);

/** @internal A table of properties, or a function of the context that gives one. */
export const PROPERTIES_IN_CONTEXT = called(
  'a plain object of properties, or a function that returns one',
  either(
    PROPERTIES,
    narrowed(func, (value) => !PROPERTY.fits(value)),
  ),
);

/** @internal */
export const DECLARATION: Schemas<Declaration<unknown, unknown> & { model: unknown }> = {
  name: text,
  summary: text,
  legend: LEGEND,
  bounds: func,
  properties: PROPERTIES_IN_CONTEXT,
  onRequest: PROPERTIES_IN_CONTEXT,
  model: fields(MODEL),
};

const DEFINITION = fields<ProtocolDefinition<unknown, unknown>>(
  {
    ...DECLARATION,
    rounds: func,
    shares: func,
    agents: func,
    starts: func,
    whiteboard: func,
    step: func,
    show: func,
    graphs: oneOf(...GRAPH_CLASSES),
    settings: SETTINGS,
  },
  {
    required: ['agents', 'step'],
    advice: (field) => field in MODEL && 'that goes inside `model`',
  },
);

/** A protocol from one agent's step. The library adds the interleaving, the hole and the measures. */
export function defineProtocol<
  Memory,
  Board = null,
  Model extends undefined = undefined,
  Own extends object = Settings,
>(
  definition: ProtocolDefinition<Memory, Board, Senses<unknown, unknown>, Own> & { model?: Model },
): Protocol;
export function defineProtocol<
  Memory,
  Board = null,
  Model extends MaplessModel = MaplessModel,
  Own extends object = Settings,
>(definition: MaplessDefinition<Memory, Board, Model, Own>): Protocol;
export function defineProtocol<
  Memory,
  Board = null,
  Model extends MapModel = MapModel,
  Own extends object = Settings,
>(
  definition: ProtocolDefinition<
    Memory,
    Board,
    NoInfer<Senses<Memory, Model>>,
    Own,
    NoInfer<Answers<Model>>
  > & {
    model?: Model;
  },
): Protocol;
export function defineProtocol(given: object, ...more: unknown[]): Protocol {
  requireNoMore('defineProtocol', 1, more);
  conform('The protocol', DEFINITION, given);
  const definition = given as ProtocolDefinition<unknown, unknown, unknown, unknown>;
  const { graphs = 'connected', settings = {}, legend = {}, rounds, shares } = definition;
  if (rounds && shares) throw new ModelError('A protocol has `rounds` or `shares`, but not both.');
  const declared = declare(definition);
  if (definition.starts && definition.model?.start) {
    throw new ModelError('A protocol has `starts`, or a `start` in its `model`, but not both.');
  }
  const { name } = declared;
  const model: FullModel = definition.starts
    ? { ...declared.model, start: 'listed' }
    : declared.model;
  const needsRing = hasDirections(model) || model.sight !== undefined;
  const rules = { ...definition, name, model, legend, sight: sightUnder(model) } as Rules;
  return {
    ...declared,
    model,
    graphs: needsRing ? 'ring' : graphs,
    takesTorus: model.knowledge === 'orientation' && model.sight === undefined && graphs !== 'ring',
    settings: settings as TypedSettings,
    teams: (givens) => [teamOf(rules, givens)],
  };
}

export function isProtocol(value: unknown): value is Protocol {
  return isRecord(value) && value.kind === 'protocol';
}

/** @internal */
export function declare(
  declaration: Declaration<unknown, unknown> & { readonly model?: ExecutionModel },
): Omit<Protocol, 'graphs' | 'settings' | 'teams'> {
  const { name = UNNAMED, summary = '', model = {}, bounds } = declaration;
  const [standing, optional] = [declaration.properties, declaration.onRequest].map(queriesIn);
  const queries: Protocol['queries'] = (context) => [
    ...standing(context),
    ...optional(context).map(([name, query]): [string, Query<World>] => [
      name,
      { ...query, isOnRequest: true },
    ]),
  ];
  return { kind: 'protocol', name, summary, model: readModel(model), bounds, queries };
}

/** @internal */
export function queriesIn(properties: Properties | undefined): Protocol['queries'] {
  if (typeof properties === 'function') {
    return (context) =>
      notingReads(() => queriesOf(answerOf('`properties`', PROPERTIES, () => properties(context))));
  }
  const queries = queriesOf(properties);
  return () => queries;
}
