// The agent that a step is handed: all that its model grants, and nothing more.

import { inCanonicalOrder } from '../engine/canonical.js';
import type { Network } from '../graph/network.js';
import { ClosedList, closedPrototype } from '../support/closed.js';
import { memoized } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import {
  hasEntry,
  hasMap,
  hasMarks,
  hasPebbles,
  ungranted,
  type FullModel,
} from './execution-model.js';

/** All that a step may depend on. The optional parts are there only where the model has them. */
export interface Surroundings<Value = unknown> {
  /** The step is not shown this. It gives the step's ports and nodes their meaning. */
  readonly network: Network;
  readonly node: number;
  readonly memory: Value;
  readonly board: Value;
  /** The neighbour behind each port. A step that does not ask can be shared by more networks. */
  readonly ports: () => readonly number[];
  readonly entry?: number;
  readonly others?: readonly Value[];
  /** By port and then by distance − 1, the memories of those who are there. */
  readonly view?: readonly (readonly (readonly Value[])[])[];
  readonly marked?: readonly number[];
  readonly pebbles?: number;
  readonly carried?: number;
  readonly missing?: readonly number[];
  readonly blocked?: boolean;
}

/** The same surroundings with other values. The agent's own memory is converted first. */
export function withValues<From, To>(
  seen: Surroundings<From>,
  convert: (memory: From) => To,
  board: To,
): Surroundings<To> {
  const { network, node, ports, entry, others, view, marked, pebbles, carried, missing, blocked } =
    seen;
  const memory = convert(seen.memory);
  // Spelled out, since a spread here would take a twentieth of the time of a sweep.
  return {
    network,
    node,
    memory,
    board,
    ports,
    entry,
    others: others?.map((other) => convert(other)),
    view: view?.map((side) => side.map((there) => there.map((other) => convert(other)))),
    marked,
    pebbles,
    carried,
    missing,
    blocked,
  };
}

/** In the order in which `withValues` converts them. */
export function memoriesIn<Value>({ memory, others = [], view }: Surroundings<Value>): Value[] {
  return view ? [memory, ...others, ...view.flat().flatMap((there) => there)] : [memory, ...others];
}

/** What a step has looked at, of the things that others can change. */
interface Looks {
  board: boolean;
  pebblesOrMarks: boolean;
  isOver: boolean;
}

type Sight = (seen: Surroundings, looks: Looks) => object;

const GRANTS: readonly [fields: string[], isGranted: (model: FullModel) => boolean, string][] = [
  [['node'], hasMap, "`knowledge: 'map'`"],
  [
    ['entry'],
    hasEntry,
    "`knowledge: 'ports'`, `'orientation'` or `'own-orientation'`, and no `sight`",
  ],
  [['view'], ({ sight }) => sight !== undefined, '`sight`'],
  [['marked'], hasMarks, "`goal: 'marks'`"],
  [['others'], ({ meetings }) => meetings, '`meetings: true`'],
  [['pebbles', 'carried'], hasPebbles, '`pebbles`'],
  [['missing', 'blocked'], ({ links }) => links === 'dynamic', "`links: 'dynamic'`"],
];

export function sightUnder(model: FullModel): Sight {
  return sightWith(GRANTS.reduce((bits, [, isGranted], at) => bits | (+isGranted(model) << at), 0));
}

/**
 * Takes a bit for each of the `GRANTS`. Protocols with the same ones share a prototype, since the
 * runtime is slow with the objects of a new one, and a program may check thousands of protocols.
 */
const sightWith = memoized((bits: number): Sight => {
  const granted = GRANTS.flatMap(([fields], at) => (bits & (1 << at) ? fields : []));
  const noted = (['pebbles', 'marked'] as const).filter((field) => granted.includes(field));
  const copied = granted.filter(
    (field) => !noted.includes(field as never),
  ) as (keyof Surroundings)[];
  const withheld = GRANTS.map(([fields, , grant], at) =>
    bits & (1 << at) ? {} : ungranted(fields, grant),
  ).reduce((all, some) => ({ ...all, ...some }));
  // The granted fields stand on this side of the trap, so that setting them costs nothing.
  const prototype = {
    __proto__: closedPrototype({ owner: 'An agent', withheld }),
    memory: undefined,
    ...Object.fromEntries(granted.map((field) => [field, undefined])),
  };
  return (seen, looks) => {
    const agent = Object.create(prototype) as Record<string, unknown>;
    agent.memory = seen.memory;
    Object.defineProperty(agent, SENSES, { value: new Senses(seen, looks) });
    Object.defineProperty(agent, 'degree', GETTERS.degree);
    Object.defineProperty(agent, 'whiteboard', GETTERS.whiteboard);
    for (const field of copied) agent[field] = shown(seen, field);
    for (const field of noted) Object.defineProperty(agent, field, GETTERS[field]);
    return agent;
  };
});

/** The fields of an agent that are looked up only when a step reads them. */
type Sense = 'degree' | 'whiteboard' | 'pebbles' | 'marked';

/** Answers for those fields, and shows nothing else of the surroundings. */
class Senses {
  readonly #seen: Surroundings;
  readonly #looks: Looks;

  constructor(seen: Surroundings, looks: Looks) {
    this.#seen = seen;
    this.#looks = looks;
  }

  read(field: Sense): unknown {
    if (field === 'degree') return this.#seen.ports().length;
    if (this.#looks.isOver) throw stepIsOver();
    this.#looks[field === 'whiteboard' ? 'board' : 'pebblesOrMarks'] = true;
    return field === 'whiteboard' ? this.#seen.board : shown(this.#seen, field);
  }
}

const SENSES = Symbol('senses');

/** All agents share these, since an object with getters of its own takes far longer to make. */
const GETTERS = {
  degree: getterOf('degree'),
  whiteboard: getterOf('whiteboard'),
  pebbles: getterOf('pebbles'),
  marked: getterOf('marked'),
};

function getterOf(field: Sense): PropertyDescriptor {
  return {
    get(this: { readonly [SENSES]: Senses }): unknown {
      return this[SENSES].read(field);
    },
    enumerable: true,
  };
}

/** Most of a view is empty. */
const NOBODY = Object.freeze(ClosedList.holding([]));

function shown(seen: Surroundings, field: keyof Surroundings): unknown {
  // Sorted, their order tells nothing of who they are or when they came.
  const group = (memories: readonly unknown[] = []): unknown =>
    ClosedList.holding(memories.length < 2 ? memories : inCanonicalOrder(memories));
  if (field === 'others') return group(seen.others);
  if (field === 'missing' || field === 'marked') return ClosedList.holding(seen[field] ?? []);
  if (field !== 'view') return seen[field];
  return ClosedList.holding(
    (seen.view ?? []).map((side) =>
      ClosedList.holding(side.map((there) => (there.length === 0 ? NOBODY : group(there)))),
    ),
  );
}

function stepIsOver(): Error {
  return new ModelError('The step is over: use the argument of `once` for the whiteboard');
}
