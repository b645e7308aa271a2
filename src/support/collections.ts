/** The integers from `first` to `last`, both included; none if `last` is the smaller. */
export function range(first: number, last: number): number[] {
  const integers: number[] = [];
  for (let integer = first; integer <= last; integer++) integers.push(integer);
  return integers;
}

/** Bisection: an integer that suffices while the one below it does not. */
export function leastSufficient(
  tooFew: number,
  enough: number,
  suffices: (count: number) => boolean,
): number {
  if (enough - tooFew <= 1) return enough;
  const middle = Math.floor((tooFew + enough) / 2);
  return suffices(middle)
    ? leastSufficient(tooFew, middle, suffices)
    : leastSufficient(middle, enough, suffices);
}

/** Keys and items keep the order in which they come. Node.js 20 has no `Map.groupBy`. */
export function groupedBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The indices of the items that pass the test. */
export function placesWhere<Item>(
  items: readonly Item[],
  test: (item: Item, index: number) => boolean,
): number[] {
  let places: number[] | undefined;
  for (let index = 0; index < items.length; index++) {
    if (!test(items[index], index)) continue;
    // Most answers have one item, and a list that is pushed to takes room for seventeen.
    if (places) places.push(index);
    else places = [index];
  }
  return places ?? [];
}

/** As `flatMap`, which takes several times as long on the short lists that a step is made of. */
export function flatMapped<Item, Part>(
  items: readonly Item[],
  partsOf: (item: Item, index: number) => readonly Part[],
): Part[] {
  if (items.length === 1) return partsOf(items[0], 0).slice();
  const all: Part[] = [];
  for (let index = 0; index < items.length; index++) {
    const parts = partsOf(items[index], index);
    for (let at = 0; at < parts.length; at++) all.push(parts[at]);
  }
  return all;
}

/** A function that computes each answer once. */
export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as Value;
    const computed = compute(key);
    known.set(key, computed);
    return computed;
  };
}

/** A value that is computed when it is first needed. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object literal, as against an array, a promise or an instance of any other class. */
export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Without the fields that are undefined, so that a spread of it overrides nothing with those. */
export function definedIn<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}

export function without<Fields extends object, Name extends keyof Fields>(
  fields: Fields,
  ...names: readonly Name[]
): Omit<Fields, Name> {
  const kept = Object.entries(fields).filter(([name]) => !names.includes(name as Name));
  return Object.fromEntries(kept) as Omit<Fields, Name>;
}
