// What one step sees, and what it may do.

import { outcomesOf } from '../engine/amounts.js';
import type { Exact } from '../exact/parse.js';
import type { Walk } from '../graph/routes.js';
import { anything, called, either, fields, func, listOf, having } from '../support/schema.js';
import { number, oneOf, truth, whole, type Schemas } from '../support/schema.js';
import type { ExecutionModel } from './execution-model.js';

/** What an agent with a map sees. A step that leaves `whiteboard` alone is cheaper to check. */
export interface Agent<Memory, Board> {
  readonly memory: Memory;
  readonly node: number;
  readonly whiteboard: Board;
}

/** What an agent without a map sees. */
export interface MaplessAgent<Memory, Board> extends Omit<Agent<Memory, Board>, 'node'> {
  /** The port here of the link that it last crossed. */
  readonly entry: number | undefined;
}

type Granted<
  Model,
  Field extends keyof ExecutionModel,
  Value,
  Senses,
  Otherwise = unknown,
> = Field extends keyof Model
  ? [Extract<Model[Field], Value>] extends [never]
    ? Otherwise
    : Senses
  : Otherwise;

/**
 * What an agent without a map sees under this model. Where a caller names the type arguments the
 * model is not known, so a field is withheld only from a model that surely lacks it.
 */
export type MaplessAgentUnder<Memory, Board, Model> = Senses<Memory, Model> &
  (Model extends { readonly sight: number | 'all' } | { readonly knowledge: 'disoriented' }
    ? Omit<MaplessAgent<Memory, Board>, 'entry'>
    : MaplessAgent<Memory, Board>);

interface Views<Memory> {
  readonly others: readonly Memory[];
  /** `view[port][d − 1]` has the memories of the agents that are d links away in that direction. */
  readonly view: readonly (readonly (readonly Memory[])[])[];
}

interface Marks {
  /** The ports here whose links are marked. */
  readonly marked: readonly number[];
}

/** What else an agent sees under this model. */
export type Senses<Memory, Model> = {
  /** The number of ports here. */
  readonly degree: number;
} & Granted<Model, 'meetings', true, { readonly others: readonly Memory[] }> &
  Granted<Model, 'sight', number | 'all', Views<Memory>> &
  Granted<Model, 'goal', 'marks', Marks> &
  Granted<
    Model,
    'pebbles',
    number | readonly number[],
    { readonly pebbles: number; readonly carried: number }
  > &
  Granted<
    Model,
    'links',
    'dynamic',
    { readonly missing: readonly number[]; readonly blocked: boolean }
  >;

interface Deeds<Memory, Board> {
  readonly memory?: Memory;
  readonly write?: Board;
  /** Puts down this many pebbles, before it crosses. */
  readonly drop?: number;
  readonly take?: number;
  /** Crosses the link at this port. */
  readonly port?: number;
  /** Makes a Δ-visit through this port: Δ round trips, which end where they began. */
  readonly visit?: number;
  /** Reports the node behind this port, from anywhere. */
  readonly accuse?: number;
  /** On a ring, `accuse` then names the node that is so many links away. By default 1. */
  readonly distance?: number;
  readonly stop?: boolean;
}

/** New memory, a new whiteboard, and at most one way to move or end. */
export interface Act<Memory, Board> extends Deeds<Memory, Board> {
  readonly cross?: number;
  /** One link a step, touching no whiteboard on the way. */
  readonly walk?: Walk;
  /** The node, or the nodes, said to hold the hole. Where agents start at home, only there. */
  readonly report?: number | readonly number[];
}

interface MaplessAct<Memory, Board> extends Deeds<Memory, Board> {
  readonly cross?: never;
  readonly walk?: never;
}

type Without<Field extends string> = { readonly [Name in Field]?: never };

/** An agent either marks links or names nodes. A model whose goal is not known has the default. */
export type Answers<Model> = ExecutionModel['goal'] extends Model[keyof Model & 'goal']
  ? Without<'mark'>
  : Granted<
      Model,
      'goal',
      'marks',
      { readonly mark?: number } & Without<'report' | 'accuse'>,
      Without<'mark'>
    >;

type StepOf<OneAct, Board> =
  | 'wait'
  | ((OneAct | { readonly flip: readonly (readonly [Exact, OneAct])[] }) & {
      /** The agent waits until its node's whiteboard meets this condition. */
      readonly once?: (whiteboard: Board) => boolean;
    });

export type Step<Memory, Board, Answer = Without<'mark'>> = StepOf<
  Act<Memory, Board> & Answer,
  Board
>;

export type MaplessStep<Memory, Board, Model = unknown> = StepOf<
  MaplessAct<Memory, Board> &
    Answers<Model> &
    Granted<Model, 'maybeSafe', true, { readonly report?: readonly never[] }, Without<'report'>> &
    (Model extends { readonly timing: 'look-compute-move' }
      ? Without<'write' | 'drop' | 'take' | 'accuse' | 'visit'>
      : unknown),
  Board
>;

/** All that a step may say in any model. */
export type AnyAct = Act<unknown, unknown> & { readonly mark?: number };

// Whether a node or a port exists is found when the step is read.
const ACT: Schemas<AnyAct> = {
  memory: anything,
  write: anything,
  cross: number,
  walk: listOf(
    called(
      'a node, or { visit: node }',
      either(number, fields({ visit: number }, { required: ['visit'] })),
    ),
  ),
  report: called('a node, or a list of nodes', either(number, listOf(number))),
  port: number,
  visit: number,
  accuse: number,
  distance: whole(0),
  mark: number,
  stop: truth,
  drop: whole(0),
  take: whole(0),
};

const FLIP = outcomesOf(fields(ACT));

const FLIPPING = fields(
  { flip: FLIP, once: func },
  { advice: (field) => field in ACT && 'beside `flip` that goes inside each outcome' },
);

/** @internal */
export const STEP = called(
  "'wait' or a plain object",
  either(oneOf('wait'), having('flip', FLIPPING), fields({ ...ACT, flip: FLIP, once: func })),
);
