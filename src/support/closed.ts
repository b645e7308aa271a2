// A user's file is run without its types. There a misspelt field would read as undefined, and the
// check would go on to a verdict on something that nobody meant. So every object that we hand to
// users' code is closed: reading a name that it does not have throws.
//
// The trap sits at the end of the prototype chain, so a name that exists never reaches it.

import { ModelError } from './errors.js';
import { spotCheckTest } from './source/idle-tests.js';
import { described } from './schema.js';
import { helpWith } from './unknown-name.js';

/** Names that other code tries on any object: `await`, JSON, `console.log` and test runners. */
const PROBES = ['then', 'toJSON', 'inspect', 'href', 'asymmetricMatch', 'nodeType', 'tagName'];

/** Why a name is missing although other objects of its kind have it. */
export type Withheld = Readonly<Record<string, string>>;

interface Closing {
  /** Begins the message: "An agent". */
  readonly owner: string;
  readonly withheld?: Withheld;
  /** Names that read as undefined where the object lacks them. */
  readonly optional?: readonly string[];
  /** By default the object's own fields. */
  readonly names?: readonly string[];
  /** A field in which a missing name may be found instead. */
  readonly inner?: string;
}

/** Reads a name that the object does not have. */
export function missingField(object: object, name: string | symbol, closing: Closing): undefined {
  const { owner, withheld = {}, optional = [], names, inner } = closing;
  if (typeof name === 'symbol' || !/^\p{L}/u.test(name)) return undefined;
  if (PROBES.includes(name) || optional.includes(name)) return undefined;
  if (Object.hasOwn(withheld, name)) throw new ModelError(withheld[name]);
  const within: unknown = inner && Reflect.get(object, inner);
  if (typeof within === 'object' && within !== null && name in within) {
    throw new ModelError(`${owner} has no \`${name}\`. Did you mean \`${inner}.${name}\`?`);
  }
  const help = helpWith(name, names ?? Object.keys(object), 'it has');
  throw new ModelError(`${owner} has no \`${name}\`; ${help}`);
}

/** A prototype for closed objects. They inherit from `parent` as usual. */
export function closedPrototype(closing: Closing, parent: object = Object.prototype): object {
  return new Proxy(Object.create(parent) as object, {
    get: (inherited, name, object: object): unknown =>
      name in inherited
        ? Reflect.get(inherited, name, object)
        : missingField(object, name, closing),
  });
}

/** Closes the instances of a class. */
export function closeClass(made: { prototype: object }, closing: Closing): void {
  Object.setPrototypeOf(made.prototype, closedPrototype(closing));
  closeMethods(made, closing.names ?? []);
}

/** These methods throw when they are taken for the list or the number that they return. */
export function closeMethods({ prototype }: { prototype: object }, names: readonly string[]): void {
  for (const name of names) {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
    if (typeof method !== 'function') continue;
    // Its own `length`, the number of its parameters, would pass for that of a list.
    Reflect.deleteProperty(method, 'length');
    const get = (inherited: object, key: string | symbol): unknown => {
      if (key === 'length' || isUseAsValue(key)) throw uncalled(name);
      return Reflect.get(inherited, key, method);
    };
    Object.setPrototypeOf(method, new Proxy(Object.create(Function.prototype) as object, { get }));
  }
}

/** The same for functions that are made anew for each state, where a proxy is the cheaper way. */
export function functionCloser(name: string): <Code extends object>(code: Code) => Code {
  const handler: ProxyHandler<object> = {
    get(code, key): unknown {
      if (isUseAsValue(key)) throw uncalled(name);
      return Reflect.get(code, key);
    },
  };
  return <Code extends object>(code: Code) => new Proxy<Code>(code, handler);
}

/** An index, a method of lists, or a conversion to a number or a text. */
function isUseAsValue(key: string | symbol): boolean {
  if (typeof key === 'symbol') return key === Symbol.toPrimitive;
  return /^\d/.test(key) || (key in Array.prototype && !(key in Function.prototype));
}

function uncalled(name: string): ModelError {
  return new ModelError(
    `\`${name}\` is a function, and is used as a value. Call it: \`${name}(…)\`.`,
  );
}

const nodeLists = new WeakMap<readonly number[], readonly number[]>();

/** A copy that is still a plain array, but whose `includes` refuses what could never be a node. */
export function closedNodes(nodes: readonly number[]): readonly number[] {
  const known = nodeLists.get(nodes);
  if (known) return known;
  const value = (node: unknown, from?: number): boolean => {
    // A destroyed agent's `node` is undefined, and so is the `hole` of a network without one.
    if (typeof node === 'number' || node === undefined || node === null) {
      return nodes.includes(node as number, from);
    }
    throw new ModelError(
      `A report lists nodes as numbers, so it never includes ${described(node)}.`,
    );
  };
  const closed = Object.defineProperty([...nodes], 'includes', { value });
  nodeLists.set(nodes, Object.isFrozen(nodes) ? Object.freeze(closed) : closed);
  return closed;
}

/** For fields that users may put into a state, and that must therefore stay a plain object. */
export function closedPlain<Fields extends object>(fields: Fields, owner: string): Fields {
  return new Proxy(Object.freeze(fields), {
    get: (own, name): unknown =>
      name in own ? own[name as keyof Fields] : missingField(own, name, { owner }),
  });
}

/** An array in all but this, that `size` or `lenght` throws. What its methods make is an array. */
export class ClosedList<Item> extends Array<Item> {
  static override readonly [Symbol.species] = Array;

  static holding<Item>(items: readonly Item[]): Item[] {
    // To push onto one would pass the trap for each item, which takes five times as long.
    return Object.setPrototypeOf([...items], ClosedList.prototype) as Item[];
  }
}

// The methods are copied to this side of the trap, so that finding them costs nothing either.
for (const name of Reflect.ownKeys(Array.prototype)) {
  const value: unknown = Reflect.get(Array.prototype, name);
  if (name !== 'constructor')
    Object.defineProperty(ClosedList.prototype, name, { value, writable: true });
}
for (const name of ['filter', 'some', 'every', 'find'] as const) {
  const method = Reflect.get(Array.prototype, name) as (
    this: unknown,
    test: unknown,
    self: unknown,
  ) => unknown;
  Object.defineProperty(ClosedList.prototype, name, {
    value(this: unknown, test: unknown, self: unknown): unknown {
      spotCheckTest(name, test);
      return method.call(this, test, self);
    },
  });
}
Object.setPrototypeOf(
  ClosedList.prototype,
  closedPrototype(
    { owner: 'A list', names: ['length', 'some', 'every', 'filter', 'find', 'includes', 'map'] },
    Array.prototype,
  ),
);
