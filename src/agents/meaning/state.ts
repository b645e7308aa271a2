// The files of this folder are the meaning of a protocol, one part of its model each. They never
// look inside a memory or a whiteboard, so they run on the values themselves, which is how traces
// are made and replayed, and on their numbers, which is how most models are explored.

import { Stack } from 'immutable';
import { Rational } from '../../exact/rational.js';
import { placesWhere } from '../../support/collections.js';
import type { Decision } from '../decision.js';
import type { Deed, StepEvent } from '../event.js';
import type { Instance } from '../instance.js';
import type { Surroundings } from '../sight.js';

/** All that there is to one agent. What its model has no use for keeps its value in `FRESH`. */
export interface Body<Value> {
  readonly status: 'active' | 'stopped' | 'destroyed';
  readonly node: number;
  readonly memory: Value;
  /** What is left of its walk. */
  readonly route: Stack<number>;
  readonly carried: number;
  readonly entry: number | undefined;
  readonly isBlocked: boolean;
  readonly inTransit: boolean;
  /** In transit on a FIFO link: where it came from, and how many must arrive before it. */
  readonly from: number;
  readonly ahead: number;
  /** The hole, which is about to act, can get at it. */
  readonly isExposed: boolean;
  /** With an orientation of its own: its port 0 leads to the position before. */
  readonly isReversed: boolean;
  readonly plan: Plan<Value> | undefined;
}

/** With look-compute-move: what an agent has decided on looking, and has yet to do. */
export interface Plan<Value> {
  /** Undefined once it has computed, or if there is nothing to compute. */
  readonly memory: Value | undefined;
  readonly halts: boolean;
  readonly to: number | undefined;
}

/** A node, and the far end of the link whose near end is marked. */
export type Mark = readonly [node: number, neighbour: number];

export interface State<Value = unknown> {
  readonly agents: readonly Body<Value>[];
  /** By team, then by node − 1. */
  readonly boards: readonly (readonly Value[])[];
  /** By node − 1. */
  readonly pebbles: readonly number[];
  /** In rising order. */
  readonly marks: readonly Mark[];
  /** Which of the network's port numberings is in force. */
  readonly numbering: number;
  readonly emerged: boolean;
  readonly report: readonly number[] | undefined;
  /** What the adversary has yet to decide. Until it has, the state is hidden from properties. */
  readonly due: 'setup' | 'hole' | undefined;
}

/** An instance, with the form in which its memories and whiteboards are held. */
export interface Runner<Value> extends Instance {
  held(value: unknown, kind: 'memory' | 'board'): Value;
  /** Equal exactly for equal values of one kind. */
  keyOf(value: Value): string | number;
  decisionOn(team: number, seen: Surroundings<Value>): Decision<Value>;
  isSuspended(state: State<Value>, agent: number): boolean;
}

/** One way in which a step turns out, or has so far. */
export interface Fate<Value> {
  readonly state: State<Value>;
  /** Of the agents' own coins. */
  readonly chance: Rational;
  /** The crossings into or out of the hole that were survived, and those that were not. */
  readonly spared: number;
  readonly lost: number;
  readonly moves: number;
  /** Its one step is a Δ-visit for every Δ. `spared` and `lost` then count that, and no crossing. */
  readonly isVisit: boolean;
  readonly deeds: readonly Deed<Value>[];
}

/** All that the odds of a fate depend on. */
export type Stakes = Omit<Fate<unknown>, 'state' | 'deeds'>;

/** One thing that the adversary may choose. */
export interface Choice<Value> extends Omit<StepEvent<Value>, 'deeds'> {
  readonly name: () => string;
  /** The agents that the adversary picks to step, where it has that choice. */
  readonly picked?: readonly number[];
  readonly fates: readonly Fate<Value>[];
}

export const NO_ROUTE = Stack<number>();

export const FRESH = {
  status: 'active',
  node: 0,
  memory: undefined as never,
  route: NO_ROUTE,
  carried: 0,
  entry: undefined,
  isBlocked: false,
  inTransit: false,
  from: 0,
  ahead: 0,
  isExposed: false,
  isReversed: false,
  plan: undefined,
} as const satisfies Body<never>;

export const DESTROYED: Body<never> = { ...FRESH, status: 'destroyed' };

export function certainly<Value>(state: State<Value>): Fate<Value> {
  return { state, chance: Rational.ONE, spared: 0, lost: 0, moves: 0, isVisit: false, deeds: [] };
}

// A spread would do for these three, at several times the cost: each place that spreads gives its
// objects a shape of their own, and code that meets many shapes is slow.

export function bodyWith<Value>(body: Body<Value>, changes: Partial<Body<Value>>): Body<Value> {
  const { status, node, memory, route, carried, entry, isReversed } = body;
  const { isBlocked, inTransit, from, ahead, isExposed, plan } = body;
  return Object.assign(
    {
      status,
      node,
      memory,
      route,
      carried,
      entry,
      isBlocked,
      inTransit,
      from,
      ahead,
      isExposed,
      isReversed,
      plan,
    },
    changes,
  );
}

export function stateWith<Value>(
  state: State<Value>,
  changes: Partial<State<Value>>,
): State<Value> {
  const { agents, boards, pebbles, marks, numbering, emerged, report, due } = state;
  return Object.assign(
    { agents, boards, pebbles, marks, numbering, emerged, report, due },
    changes,
  );
}

export function fateWith<Value>(fate: Fate<Value>, changes: Partial<Fate<Value>>): Fate<Value> {
  const { state, chance, spared, lost, moves, isVisit, deeds } = fate;
  return Object.assign({ state, chance, spared, lost, moves, isVisit, deeds }, changes);
}

export function withBoard<Value>(
  { boards }: State<Value>,
  team: number,
  node: number,
  board: Value,
): State<Value>['boards'] {
  return boards[team][node - 1] === board
    ? boards
    : boards.with(team, boards[team].with(node - 1, board));
}

/** Equal exactly for equal bodies between steps, in a model in which nobody is in transit. */
export function bodyKey<Value>(runner: Runner<Value>, body: Body<Value>): string {
  const { status, node, memory, route, carried, entry, isBlocked, isReversed, plan } = body;
  const keyOf = (value: Value | undefined): unknown => value !== undefined && runner.keyOf(value);
  const planned = plan ? [keyOf(plan.memory), plan.halts, plan.to] : [];
  const place = [status, node, route.join('>'), entry, isBlocked, isReversed];
  return [...place, carried, keyOf(memory), ...planned].join();
}

export function agentsWhere<Value>(
  { agents }: State<Value>,
  test: (body: Body<Value>) => boolean,
): number[] {
  return placesWhere(agents, test);
}
