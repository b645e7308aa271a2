// An agent as a condition sees it.

import { inspect } from 'node:util';
import { canonical } from '../engine/canonical.js';
import { closedPrototype } from '../support/closed.js';
import { hasPebbles, hasTransit, isBasic, ungranted, type FullModel } from './execution-model.js';
import type { Member } from './team.js';

export type AgentState<Memory = unknown> = {
  /** As `agents` gives it, or else "agent 1", "agent 2" and so on. */
  readonly name: string;
  readonly team: string;
  /** It has crossed a link and not yet arrived. Its `node` is where it will. */
  readonly inTransit: boolean;
  /** In a model with pebbles: how many it holds. */
  readonly carried: number;
} & (
  | { readonly status: 'active' | 'stopped'; readonly node: number; readonly memory: Memory }
  | { readonly status: 'destroyed'; readonly node?: undefined; readonly memory?: undefined }
);

/** What an engine tells of an agent. Agents that are in one state may share one such object. */
export interface AgentFacts {
  readonly team: string;
  readonly status: AgentState['status'];
  readonly node?: number;
  readonly memory?: unknown;
  readonly inTransit: boolean;
  readonly carried: number;
  /** Kept here once they are made: its view at each place in the list, and its place in an order. */
  views?: AgentState[];
  sortKey?: string;
}

/** What a condition has read of the agents. Whoever calls one clears and reads these. */
export const readings = {
  nodeInTransit: false,
  inTransit: false,
  nameOfLikeAgent: false,
  node: false,
  /** Whose memories and whose nodes, as sums of `bitOf`. */
  memoriesOf: 0,
  nodesOf: 0,
};

export const AGENT_BITS = 10;
export const EVERY_AGENT = 2 ** AGENT_BITS - 1;

/** Like agents share a bit, since they may swap places in the list. So do all after the first few. */
export function bitOf({ first }: Member): number {
  return 1 << Math.min(first, AGENT_BITS - 1);
}

const prototypes = [false, true].map(
  (withPebbles) =>
    Object.create(
      closedPrototype({
        owner: 'An agent of the world',
        inner: 'memory',
        optional: ['node', 'memory'],
        withheld: withPebbles ? {} : ungranted(['carried'], '`pebbles`'),
      }),
      {
        [inspect.custom]: {
          value(this: object): object {
            return { ...this };
          },
        },
      },
    ) as object,
);

/** The same object for the same facts at the same place, and another one at any other place. */
export function viewOf(
  facts: AgentFacts,
  place: number,
  member: Member,
  model: FullModel,
): AgentState {
  return facts.views?.[place] ?? ((facts.views ??= [])[place] = newView(facts, member, model));
}

function newView(facts: AgentFacts, member: Member, model: FullModel): AgentState {
  const { name, first, last } = member;
  const { team, status, node, memory, inTransit, carried } = facts;
  const view = {
    __proto__: prototypes[Number(hasPebbles(model))],
    name,
    team,
    status,
    ...(status !== 'destroyed' && { node, memory }),
    inTransit,
    ...(hasPebbles(model) && { carried }),
  };
  const noting = (field: keyof AgentState, note: () => unknown): void => {
    const value = view[field];
    Object.defineProperty(view, field, { get: () => (note(), value) });
  };
  if (first < last) noting('name', () => (readings.nameOfLikeAgent = true));
  if (!isBasic(model) && status !== 'destroyed') {
    const bit = bitOf(member);
    noting('memory', () => (readings.memoriesOf |= bit));
    noting('node', () => {
      readings.node = true;
      readings.nodeInTransit ||= inTransit;
      readings.nodesOf |= bit;
    });
  }
  if (hasTransit(model)) noting('inTransit', () => (readings.inTransit = true));
  return Object.freeze(view) as AgentState;
}

/** Like agents are listed in an order that tells nothing of which is which. */
export function sortKeyOf(facts: AgentFacts): string {
  const { team, status, node, memory, inTransit, carried } = facts;
  const shown = status === 'destroyed' ? { team, status } : { team, status, node, memory };
  return (facts.sortKey ??= `${canonical(shown)}${inTransit} ${carried}`);
}
