// A network that notes all that it is asked, in a form that can be put to other networks.

import { inspect } from 'node:util';
import { closeMethods } from '../support/closed.js';
import { isList } from '../support/collections.js';
import { messageOf } from '../support/errors.js';
import type { Graph, Link } from './graph.js';
import { Network } from './network.js';
import { shortestRoute, type Route } from './routes.js';
import { Traversal, type Interval, type Side } from './traversal.js';

export type NetworkQuestion<Value = unknown> = (network: Network) => Value;

/** An answer as one primitive. Two networks answer a question alike exactly when these are equal. */
export type AnswerKey = string | number | boolean;

/** Hears each question under a text that no other question has. */
type Listener = (text: string, question: NetworkQuestion, member: string) => void;

type Ask = <Value>(
  member: string,
  args: readonly unknown[],
  question: NetworkQuestion<Value>,
) => Value;

/** With this the compiler demands that a new member of the class is watched too. */
type Members<Class> = { readonly [Member in keyof Class]: Class[Member] };

export function answerTo(question: NetworkQuestion, network: Network): AnswerKey {
  let value: unknown;
  try {
    value = question(network);
  } catch (thrown) {
    return `throws ${messageOf(thrown)}`;
  }
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  return (isList(value) && asDigits(value)) || (JSON.stringify(value) ?? 'undefined');
}

/** Behaves as the network does. */
export function watchedNetwork(network: Network, hear: Listener): Network {
  const ask: Ask = (member, args, question) => {
    // No text tells other arguments apart, so the answer may then depend on anything.
    if (args.every(isPlain)) hear(`${member} ${args.join(' ')}`, question, member);
    else hear('graph ', ({ graph }) => graph, member);
    return question(network);
  };
  return new WatchedNetwork(ask) as Members<Network> as Network;
}

class WatchedNetwork implements Members<Network> {
  declare readonly size: number;
  declare readonly graph: Graph;
  readonly #ask: Ask;
  readonly #traversal: Traversal;

  constructor(ask: Ask) {
    this.#ask = ask;
    this.#traversal = new WatchedTraversal(ask) as Members<Traversal> as Traversal;
    Object.defineProperties(this, WatchedNetwork.#FIELDS);
  }

  /** A network has these as fields of its own, which a spread copies. */
  static readonly #FIELDS = Object.fromEntries(
    (['size', 'graph'] as const).map((field) => {
      const question: NetworkQuestion = (network) => network[field];
      function get(this: WatchedNetwork): unknown {
        return this.#ask(field, [], question);
      }
      return [field, { get, enumerable: true }];
    }),
  );

  get links(): readonly Link[] {
    return this.#ask('links', [], ({ links }) => links);
  }

  get isOrdered(): boolean {
    return this.#ask('isOrdered', [], ({ isOrdered }) => isOrdered);
  }

  get traversal(): Traversal {
    this.#ask('traversal', [], ({ traversal }) => traversal !== undefined);
    return this.#traversal;
  }

  name(node: number): string {
    return this.#ask('name', [node], (network) => network.name(node));
  }

  neighbours(node: number): readonly number[] {
    return this.#ask('neighbours', [node], (network) => network.neighbours(node));
  }

  hasLink(one: number, other: number): boolean {
    return this.#ask('hasLink', [one, other], (network) => network.hasLink(one, other));
  }

  route(from: number, to: number, within?: (node: number) => boolean): Route {
    // A function cannot be kept for other networks, so the search runs here, question by question.
    if (within !== undefined)
      return shortestRoute((node) => this.neighbours(node), from, to, within);
    return this.#ask('route', [from, to], (network) => network.route(from, to));
  }

  toString(): string {
    return this.#ask('toString', [], (network) => network.toString());
  }

  /** Node.js would print the getters of the fields without calling them. */
  [inspect.custom](): object {
    return { size: this.size, graph: this.graph };
  }
}

class WatchedTraversal implements Members<Traversal> {
  readonly #ask: Ask;

  constructor(ask: Ask) {
    this.#ask = ask;
  }

  predecessor(side: Side, node: number): number {
    return this.#ask('predecessor', [side, node], (of) => of.traversal.predecessor(side, node));
  }

  leg(side: Side, node: number): Route {
    return this.#ask('leg', [side, node], ({ traversal }) => traversal.leg(side, node));
  }

  out(side: Side, node: number): Route {
    return this.#ask('out', [side, node], ({ traversal }) => traversal.out(side, node));
  }

  back(side: Side, node: number): Route {
    return Traversal.prototype.back.call(this, side, node);
  }

  get size(): number {
    return this.#ask('traversal.size', [], ({ traversal }) => traversal.size);
  }

  get radius(): number {
    return this.#ask('radius', [], ({ traversal }) => traversal.radius);
  }

  weight([first, last]: Interval): number {
    return this.#ask('weight', [first, last], ({ traversal }) => traversal.weight([first, last]));
  }

  isViable([first, last]: Interval): boolean {
    return this.#ask('isViable', [first, last], (of) => of.traversal.isViable([first, last]));
  }
}

// For `instanceof`. To extend the classes would be to build a second network.
Object.setPrototypeOf(WatchedNetwork.prototype, Network.prototype);
Object.setPrototypeOf(WatchedTraversal.prototype, Traversal.prototype);
closeMethods(WatchedNetwork, ['name', 'neighbours', 'route']);
closeMethods(WatchedTraversal, ['predecessor', 'leg', 'out', 'back', 'weight', 'isViable']);

function isPlain(argument: unknown): boolean {
  return typeof argument === 'number' || argument === 'left' || argument === 'right';
}

/** A short list of low positions as one number, which is quicker than a text. Otherwise 0. */
function asDigits(list: readonly unknown[]): number {
  if (list.length > 10) return 0;
  let digits = 0;
  for (const item of list) {
    if (typeof item !== 'number' || item !== (item & 31) || item === 0) return 0;
    digits = 32 * digits + item;
  }
  return digits;
}
