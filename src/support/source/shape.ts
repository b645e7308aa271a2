// A user's file is run without its types. A shape stands in for one: it is what we know of the
// values that an expression can have.

import { isList, isPlainObject } from '../collections.js';

export interface Shape {
  /** Examples. With none, nothing is known. */
  readonly values: readonly unknown[];
  /** It can have no other values, or none of another kind. Absent where these were merely met. */
  readonly covers?: 'values' | 'kinds';
  /** What it is, in words that fit every instance. */
  readonly is?: string;
  /** For an object, a list or a function of ours, whose examples are empty. */
  readonly fields?: Readonly<Record<string, Shape>>;
  readonly items?: Shape;
  readonly length?: number;
  readonly returns?: (argument: Shape) => Shape;
  /** It was read from something that lacks it in every example. */
  readonly lack?: { readonly owner: Shape; readonly key: string };
}

export const INDEX = /^-?\d+$/;

export const UNKNOWN: Shape = { values: [] };
export const NUMBER: Shape = { values: [0], covers: 'kinds', is: 'a number' };
export const BOOLEAN: Shape = { values: [true, false], covers: 'values', is: 'true or false' };

export function listWith(items: Shape, is = 'a list'): Shape {
  return { values: [[]], covers: 'kinds', is, items };
}

export function orUndefined(shape: Shape): Shape {
  return shape.values.length > 0 ? { ...shape, values: [...shape.values, undefined] } : shape;
}

/** This keeps the work from growing with the number of states. */
const MOST_EXAMPLES = 1000;

/** The shape of the user's own values, from examples that are spread evenly over each list. */
export function shapeOfValues(lists: readonly (readonly unknown[])[]): Shape {
  const values = new Set<unknown>();
  for (const list of lists) {
    const stride = Math.max(1, (list.length * lists.length) / MOST_EXAMPLES);
    // A list of a few items is taken whole, since each place in it may have its own values.
    const step = list.length > 16 ? Math.min(stride, list.length / 16) : 1;
    for (let at = 0; at < list.length; at += step) values.add(list[Math.floor(at)]);
  }
  return { values: [...values] };
}

export function isNothing(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** Its examples but for null and undefined. */
export function examplesOf({ values }: Shape): unknown[] {
  return values.filter((value) => !isNothing(value));
}

export function isListShape(shape: Shape): boolean {
  const examples = examplesOf(shape);
  return examples.length > 0 && examples.every(isList);
}

export function itemsOf(shape: Shape): Shape {
  return shape.items ?? (isListShape(shape) ? shapeOfValues(shape.values.filter(isList)) : UNKNOWN);
}

export function fieldOf(owner: Shape, key: string): Shape {
  const { fields, items, length = Infinity } = owner;
  if (fields) return Object.hasOwn(fields, key) ? fields[key] : UNKNOWN;
  const lacking = { values: [], lack: { owner, key } };
  if (items && INDEX.test(key)) return Number(key) >= 0 && Number(key) < length ? items : lacking;
  if (key === 'length' && isListShape(owner)) return NUMBER;
  const examples = examplesOf(owner);
  // Reading from an instance of a class could run code, so nothing is said about those.
  const isOpaque = (value: unknown): boolean =>
    Object(value) === value && !isList(value) && !isPlainObject(value);
  if (examples.length === 0 || examples.some(isOpaque)) return UNKNOWN;
  const having = examples.map((value) => Object(value) as object).filter((value) => key in value);
  if (having.length === 0) return lacking;
  return shapeOfValues([having.map((value): unknown => Reflect.get(value, key))]);
}
