// The world that a condition is handed. It reads the state on demand, and notes what was read.

import { inspect } from 'node:util';
import { HOME } from '../graph/network.js';
import { ClosedList, closedNodes, functionCloser, missingField } from '../support/closed.js';
import { ModelError } from '../support/errors.js';
import { EVERY_AGENT, readings, sortKeyOf, viewOf } from './agent-view.js';
import type { AgentFacts, AgentState } from './agent-view.js';
import type { Context } from './context.js';
import { hasMarks, hasStill, ungranted } from './execution-model.js';
import { NO_HOLE, type Instance } from './instance.js';
import { placeOf, type Place } from './place.js';
import type { Access, StateReader, World } from './world.js';

const FIELDS: readonly (keyof World)[] = [
  ...(['context', 'hole', 'report', 'stalled'] as const),
  ...(['agents', 'occupied', 'whiteboard', 'pebbles', 'emerged'] as const),
];

/** Leads from the world that a condition is handed to the one behind it. */
const WATCHED = Symbol('watched');

const COSTS = ['moves', 'time'].map((of): [string, string] => [
  of,
  `A world has no \`${of}\`: bound it with \`worstCost(goal, { of: '${of}', atMost })\`.`,
]);
const CLOSED = {
  owner: 'A world',
  names: FIELDS,
  withheld: {
    ...Object.fromEntries(COSTS),
    ...ungranted(['still'], "a `timing` with rounds, or `'look-compute-move'`"),
    here: '`here` is a place only under `everyNode(property)`',
    ...ungranted(['marks'], "`goal: 'marks'`"),
  },
};
const [closedWhiteboard, closedPebbles] = ['whiteboard', 'pebbles'].map(functionCloser);
const IS_FIELD = new Set<string | symbol>(FIELDS);

function has(world: World, field: string | symbol): boolean {
  if (IS_FIELD.has(field)) return true;
  const { instance, about } = world as WatchedWorld<unknown>;
  if (field === 'here') return about !== undefined;
  const { model } = instance;
  return field === 'still' ? hasStill(model) : field === 'marks' && hasMarks(model);
}

/** A spread copies only an object's own fields, and getters of its own would be slow to make. */
const SHOWN: ProxyHandler<World> = {
  get(world, field): unknown {
    if (has(world, field)) return world[field as keyof World];
    if (field === WATCHED) return world;
    return field in Object.prototype ? Reflect.get({}, field) : missingField(world, field, CLOSED);
  },
  has,
  set: () => false,
  ownKeys: (world) => [...FIELDS, 'here', 'still', 'marks'].filter((field) => has(world, field)),
  getOwnPropertyDescriptor: (world, field) =>
    has(world, field)
      ? { enumerable: true, configurable: true, get: () => world[field as keyof World] }
      : undefined,
};

interface Manner {
  /** Shows the state as it was while the last agents were still on their way. */
  readonly hidesStall?: boolean;
  /** To take the list of agents does not count as seeing them, but only to look into it. */
  readonly watchesList?: boolean;
  /** The places, in the usual list, of the agents to show. */
  readonly order?: readonly number[];
  /** Where positions are made up: what `here` and `isHome` are about. */
  readonly landmarks?: { readonly here: number; readonly home: () => number };
}

/** Reads on demand, and notes what was read: that decides which reductions are safe. */
export class WatchedWorld<State> implements World {
  sawAgents = false;
  sawStalled = false;
  sawStill = false;
  sawAccesses = false;
  sawValues = false;
  /** Anything but the instance and the report. */
  sawState = false;
  /** The node that `here` is, while a condition of `everyNode(property)` is being asked. */
  about: number | undefined;
  #canStep: boolean | undefined;
  #agents: readonly AgentState[] | undefined;
  #occupied: readonly Place[] | undefined;
  #places: Map<number, Place> | undefined;
  #lineUp: { readonly facts: readonly AgentFacts[]; readonly views: AgentState[] } | undefined;

  constructor(
    readonly instance: Instance,
    private readonly reader: StateReader<State>,
    private readonly state: State,
    private readonly manner?: Manner,
  ) {}

  /** What a condition is handed. */
  get shown(): World {
    return new Proxy<World>(this, SHOWN);
  }

  /** The same state, as another reader has it. */
  through(changed: (reader: StateReader<State>) => StateReader<State>): WatchedWorld<State> {
    return new WatchedWorld(this.instance, changed(this.reader), this.state, this.manner);
  }

  /** The same state, with its like agents in another order. */
  inOrder(order: readonly number[]): WatchedWorld<State> {
    return new WatchedWorld(this.instance, this.reader, this.state, { ...this.manner, order });
  }

  /** Node.js finds this behind the proxy, and calls it on the proxy. */
  [inspect.custom](): object {
    return { ...this };
  }

  get context(): Context {
    return this.instance.context;
  }

  get hole(): number {
    const { hole, model } = this.instance;
    // The type stays `number`, as all models without `maybeSafe` have it.
    return model.maybeSafe && hole === NO_HOLE ? (undefined as never) : hole;
  }

  get report(): readonly number[] | undefined {
    const report = this.reader.report(this.state);
    return report && closedNodes(report);
  }

  get stalled(): boolean {
    this.sawStalled = this.sawState = true;
    return (
      !this.manner?.hidesStall &&
      !this.#isReported &&
      !(this.#canStep ??= this.reader.canStep(this.state))
    );
  }

  get still(): boolean {
    this.sawStill = this.sawState = true;
    return !this.#isReported && this.reader.isStill(this.state);
  }

  /** The run goes on, but nothing changes. */
  get waitsForEver(): boolean {
    return !this.#isReported && this.reader.canStep(this.state) && this.reader.isStill(this.state);
  }

  get marks(): World['marks'] {
    this.sawState = true;
    return this.reader.marks(this.state);
  }

  get isDone(): boolean {
    this.sawState = true;
    return this.reader.isDone(this.state);
  }

  get agents(): readonly AgentState[] {
    return (this.#agents ??= this.#ofAgents(this.#listed().views, true));
  }

  get occupied(): readonly Place[] {
    if (this.#occupied) return this.#occupied;
    const nodes = this.#located().flatMap(({ node, inTransit }) => (inTransit ? [] : (node ?? [])));
    const places = ClosedList.holding([...new Set(nodes)].map((node) => this.#placeAt(node)));
    return (this.#occupied = this.#ofAgents(places, false));
  }

  get here(): Place {
    return this.#placeAt(this.manner?.landmarks?.here ?? (this.about as number));
  }

  get accesses(): readonly Access[] {
    this.sawAccesses = this.sawValues = this.sawState = true;
    return this.#isReported ? [] : this.reader.accesses(this.state);
  }

  get whiteboard(): World['whiteboard'] {
    return closedWhiteboard<World['whiteboard']>((node, team) => {
      const { teams } = this.instance;
      const index = team === undefined ? 0 : teams.findIndex(({ name }) => name === team);
      if (index === -1) throw new ModelError(`There is no team "${team}"`);
      this.sawValues = this.sawState = true;
      return this.reader.board(this.state, index, this.#checked(node));
    });
  }

  get pebbles(): World['pebbles'] {
    return closedPebbles<World['pebbles']>((node) => {
      this.sawState = true;
      return this.reader.pebbles(this.state, this.#checked(node));
    });
  }

  get emerged(): boolean {
    this.sawState = true;
    return this.reader.emerged(this.state);
  }

  get #isReported(): boolean {
    return this.reader.report(this.state) !== undefined;
  }

  /** Notes that the agents are seen: now, or when the list is looked into. */
  #ofAgents<Item>(list: Item[], isLengthFixed: boolean): readonly Item[] {
    this.sawState = true;
    const see = (): true => (this.sawAgents = this.sawValues = true);
    if (!this.manner?.watchesList) return see() && list;
    // Every way to get at an item, a spread and a descriptor too, goes through one of these two.
    return new Proxy(list, {
      get: (_, field): unknown =>
        ((isLengthFixed && field === 'length') || see()) && Reflect.get(list, field),
      getOwnPropertyDescriptor: (_, field) =>
        see() && Reflect.getOwnPropertyDescriptor(list, field),
    });
  }

  #listed(): { facts: readonly AgentFacts[]; views: AgentState[] } {
    if (this.#lineUp) return this.#lineUp;
    const { members, model } = this.instance;
    const sorted = this.reader.agents(this.state);
    members.forEach(({ first }, index) => {
      for (let at = index; at > first && sortKeyOf(sorted[at - 1]) > sortKeyOf(sorted[at]); at--) {
        [sorted[at - 1], sorted[at]] = [sorted[at], sorted[at - 1]];
      }
    });
    const facts = this.manner?.order?.map((place) => sorted[place]) ?? sorted;
    const views = members.map((member, place) => viewOf(facts[place], place, member, model));
    return (this.#lineUp = { facts, views: ClosedList.holding(views) });
  }

  /** The agents, for an answer that depends on where each of them is. */
  #located(): readonly AgentFacts[] {
    readings.nodesOf = EVERY_AGENT;
    return this.#listed().facts;
  }

  /** The same object each time. */
  #placeAt(node: number): Place {
    const known = (this.#places ??= new Map<number, Place>()).get(node);
    if (known) return known;
    const { reader, state, instance, manner } = this;
    const place = placeOf({
      agents: () => {
        this.sawAgents = this.sawValues = this.sawState = true;
        return this.#located().flatMap((agent, at) =>
          agent.node === node && !agent.inTransit
            ? viewOf(agent, at, instance.members[at], instance.model)
            : [],
        );
      },
      whiteboard: () => ((this.sawValues = this.sawState = true), reader.board(state, 0, node)),
      pebbles: () => ((this.sawState = true), reader.pebbles(state, node)),
      isHole: () => node === instance.hole,
      isHome: () => node === (manner?.landmarks?.home() ?? HOME),
    });
    this.#places.set(node, place);
    return place;
  }

  #checked(node: number): number {
    if (Number.isInteger(node) && node >= 1 && node <= this.context.network.size) return node;
    throw new ModelError(`There is no node ${node}`);
  }
}

/** The world behind the one that a condition is handed. `who` needs that. */
export function watched(world: World, who = 'This property'): WatchedWorld<unknown> {
  const behind = (world as { [WATCHED]?: WatchedWorld<unknown> })[WATCHED];
  if (behind) return behind;
  throw new ModelError(`${who} must be called on the world itself, and not on a copy`);
}
