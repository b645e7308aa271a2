import type { Settings } from '../engine/model.js';
import { queriesOf, type Bounds, type Property, type Query } from '../engine/property.js';
import type { Exact } from '../exact/parse.js';
import type { Rational } from '../exact/rational.js';
import { roundsFor } from '../exact/rounds.js';
import type { GraphClass } from '../graph/create-network.js';
import type { Network, Route } from '../graph/network.js';
import { isRecord } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { callUser, requireKnownFields, requirePlainObject } from '../support/user-code.js';
import { teamOf, type Team } from './team.js';
import type { World } from './world.js';

/** What all agents know in advance. The hole is not part of it. */
export interface Context {
  readonly network: Network;
  readonly p: Rational;
  readonly delta: Rational;
  /** Δ, the number of round trips that test a node. */
  readonly rounds: number;
  readonly settings: Settings;
}

/** What is known before Δ is chosen. */
export type Premises = Omit<Context, 'rounds'>;

/** All that one agent can see. A step that leaves `whiteboard` alone is cheaper to check. */
export interface Agent<Memory, Board> {
  readonly memory: Memory;
  readonly node: number;
  readonly whiteboard: Board;
}

/** New memory, a new whiteboard, and at most one of `cross`, `walk`, `report` and `stop`. */
export interface Act<Memory, Board> {
  readonly memory?: Memory;
  readonly write?: Board;
  readonly cross?: number;
  /** One link a step, touching no whiteboard on the way. */
  readonly walk?: Route;
  /** The node, or the nodes, said to hold the hole. Only at the homebase. */
  readonly report?: number | readonly number[];
  readonly stop?: boolean;
}

export type Step<Memory, Board> =
  | 'wait'
  | ((Act<Memory, Board> | { readonly flip: readonly (readonly [Exact, Act<Memory, Board>])[] }) & {
      /** The agent waits until its node's whiteboard meets this condition. */
      readonly once?: (whiteboard: Board) => boolean;
    });

/** What a protocol promises of each measure. */
export type MeasureBounds = {
  readonly [Measure in 'wrong' | 'silent' | 'correctGivenReport']?: Bounds;
};

/** What protocols and their combinations both declare. */
export interface Declaration<Memory, Board> {
  readonly name?: string;
  readonly summary?: string;
  /** By default `wrong` is at most δ and `silent` is 0. */
  readonly bounds?: (context: Context) => MeasureBounds;
  readonly properties?: Readonly<Record<string, Property<World<Memory, Board>>>>;
  /** Properties that are checked only when they are asked for by name. */
  readonly onRequest?: Readonly<Record<string, Property<World<Memory, Board>>>>;
}

export interface ProtocolDefinition<Memory, Board> extends Declaration<
  NoInfer<Memory>,
  NoInfer<Board>
> {
  /** By default any connected graph. */
  readonly graphs?: GraphClass;
  /** The settings that the protocol accepts, with their defaults. */
  readonly settings?: Settings;
  /** By default the least Δ with (1−p)^Δ ≤ δ. */
  readonly rounds?: (premises: Premises) => number;
  /** Each agent's first memory, in a list or by name. All start at the homebase. */
  readonly agents: (context: Context) => readonly Memory[] | Readonly<Record<string, Memory>>;
  /** What each node's whiteboard says at the start. By default null. */
  readonly whiteboard?: (node: number, context: Context) => Board;
  /** A pure function. */
  readonly step: (
    agent: Agent<NoInfer<Memory>, NoInfer<Board>>,
    context: Context,
  ) => Step<NoInfer<Memory>, NoInfer<Board>>;
  /** A whiteboard in words, for counterexamples. */
  readonly show?: (whiteboard: NoInfer<Board>, context: Context) => string;
}

export interface Protocol {
  readonly kind: 'protocol';
  readonly name: string;
  readonly summary: string;
  readonly graphs: GraphClass;
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  readonly bounds: (context: Context) => MeasureBounds;
  /** @internal */
  readonly queries: readonly [string, Query<World>][];
  /** @internal */
  readonly rounds: (premises: Premises) => number;
  /** @internal `rounds` is given only where the user overrides Δ. */
  readonly teams: (premises: Premises, rounds?: number) => readonly Team[];
}

export const DECLARATION_FIELDS = ['name', 'summary', 'bounds', 'properties', 'onRequest'];
const FIELDS = ['graphs', 'settings', 'rounds', 'agents', 'whiteboard', 'step', 'show'];
export const GRAPH_CLASSES: readonly GraphClass[] = ['connected', 'biconnected', 'ring'];

/** A protocol from one agent's step. The library adds the interleaving, the hole and the measures. */
export function defineProtocol<Memory, Board = null>(
  definition: ProtocolDefinition<Memory, Board>,
): Protocol {
  requireKnownFields('The protocol', definition, [...DECLARATION_FIELDS, ...FIELDS]);
  const { graphs = 'connected', settings = {}, agents, step } = definition;
  if (typeof agents !== 'function' || typeof step !== 'function') {
    throw new ModelError('A protocol needs the functions `agents` and `step`.');
  }
  if (!GRAPH_CLASSES.includes(graphs)) {
    throw new ModelError(`\`graphs\` must be one of ${GRAPH_CLASSES.join(', ')}.`);
  }
  requirePlainObject('`settings`', settings);
  const declared = declare(definition);
  const rounds = (premises: Premises): number =>
    definition.rounds !== undefined
      ? callUser('`rounds`', definition.rounds, premises)
      : roundsFor(premises.p, premises.delta);
  return {
    ...declared,
    graphs,
    settings,
    rounds,
    teams: (premises, override) => [
      teamOf(declared.name, definition, { ...premises, rounds: override ?? rounds(premises) }),
    ],
  };
}

export function isProtocol(value: unknown): value is Protocol {
  return isRecord(value) && value.kind === 'protocol';
}

/** @internal */
export function declare<Memory, Board>({
  name = 'protocol',
  summary = '',
  bounds = ({ delta }) => ({ wrong: { atMost: delta }, silent: { atMost: 0 } }),
  properties,
  onRequest,
}: Declaration<Memory, Board>): Pick<Protocol, 'kind' | 'name' | 'summary' | 'bounds' | 'queries'> {
  const queries = [
    ...queriesOf(properties),
    ...queriesOf(onRequest).map(([name, query]) => [name, { ...query, isOnRequest: true }]),
  ] as [string, Query<World>][];
  return { kind: 'protocol', name, summary, bounds, queries };
}
