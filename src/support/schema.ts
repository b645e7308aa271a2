// All that users hand to us is held against a schema: definitions, options, steps and claims. Each
// schema stands beside the type that it guards, and the compiler makes it list that type's fields.
//
// Schemas only look, and never copy. Every action of every state passes through one, so a value
// that is right must cost next to nothing. That is why no schema library is used.

import { isList, isPlainObject } from './collections.js';
import { ModelError } from './errors.js';
import { nearMiss } from './unknown-name.js';
import { listed, quoted } from './words.js';

export interface Schema {
  /** To follow the words "must be". */
  readonly expected: string;
  /** Whether the value is of the right kind, whatever is inside it. */
  readonly fits: (value: unknown) => boolean;
  /** The first flaw inside a value that fits. */
  readonly inside: ((value: never) => Flaw | undefined) | undefined;
}

interface Flaw {
  /** The fields and indices that lead to it. */
  readonly path: readonly (string | number)[];
  /** To follow the name of the place. */
  readonly problem: string;
}

/** A schema for each field of a type. */
export type Schemas<Fields> = { readonly [Field in keyof Fields]-?: Schema };

/** Throws unless the value is as the schema says. `what` begins the message: "The protocol". */
export function conform(
  what: string,
  schema: Schema,
  value: unknown,
  Kind: new (message: string) => Error = ModelError,
): void {
  const flaw = flawIn(schema, value);
  if (!flaw) return;
  const path = flaw.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  const place =
    path && `\`${path.replace(/^\./, '')}\` of ${what[0].toLowerCase()}${what.slice(1)}`;
  throw new Kind(`${place || what} ${flaw.problem}`);
}

export function conforms(schema: Schema, value: unknown): boolean {
  return flawIn(schema, value) === undefined;
}

export function kind(expected: string, fits: (value: unknown) => boolean): Schema {
  return { expected, fits, inside: undefined };
}

export const anything = kind('a value', (value) => value !== undefined);
export const text = kind('a string', (value) => typeof value === 'string');
export const truth = kind('true or false', (value) => typeof value === 'boolean');
export const number = kind('a number', (value) => typeof value === 'number');
export const func = kind('a function', (value) => typeof value === 'function');

export function whole(least: number): Schema {
  return kind(
    `a whole number of at least ${least}`,
    (value) => Number.isSafeInteger(value) && (value as number) >= least,
  );
}

/** `what` is its name: "a node". */
export function upTo(what: string, most: number): Schema {
  return kind(
    `${what} from 1 to ${most}`,
    (value) => whole(1).fits(value) && (value as number) <= most,
  );
}

export function oneOf(...choices: readonly unknown[]): Schema {
  return kind(listed(choices.map(described), Infinity, 'or'), (value) => choices.includes(value));
}

/** A value is held against the first of these that it fits. */
export function either(...schemas: readonly Schema[]): Schema {
  const fitting = (value: unknown): Schema | undefined => {
    for (const schema of schemas) if (schema.fits(value)) return schema;
    return undefined;
  };
  return {
    expected: schemas.map(({ expected }) => expected).join(', or '),
    fits: (value) => fitting(value) !== undefined,
    inside: schemas.some(({ inside }) => inside)
      ? (value) => fitting(value)?.inside?.(value)
      : undefined,
  };
}

export function listOf(item: Schema, least: 0 | 1 = 0): Schema {
  const schemaAt = (): Schema => item;
  return {
    expected: least === 0 ? 'a list' : 'a list that is not empty',
    fits: (value) => isList(value) && value.length >= least,
    inside: (list: readonly unknown[]) => flawAmong(list, schemaAt),
  };
}

export function tupleOf(...items: readonly Schema[]): Schema {
  return {
    expected: `a list of ${items.length}`,
    fits: (value) => isList(value) && value.length === items.length,
    inside: (list: readonly unknown[]) => flawAmong(list, (index) => items[index]),
  };
}

/** An object whose names are the user's own. */
export function tableOf(entry: Schema, least: 0 | 1 = 0): Schema {
  return {
    expected: least === 0 ? 'a plain object' : 'a plain object that is not empty',
    fits: (value) => isPlainObject(value) && Object.keys(value).length >= least,
    inside(table: Readonly<Record<string, unknown>>) {
      for (const name in table) {
        const flaw = flawIn(entry, table[name]);
        if (flaw) return within(name, flaw);
      }
      return undefined;
    },
  };
}

interface FieldRules<Fields> {
  readonly required?: readonly (keyof Fields & string)[];
  /** Where a field belongs that has no place here. It follows the word "but". */
  readonly advice?: (field: string) => string | false;
  /** For a stored file, to which a later release may have added fields. */
  readonly isOpen?: boolean;
}

/** An object with these fields and no others. One that is undefined counts as left out. */
export function fields<Fields = Record<string, unknown>>(
  shape: Schemas<Fields>,
  { required = [], advice, isOpen = false }: FieldRules<Fields> = {},
): Schema {
  const schemas = new Map<string, Schema>(Object.entries(shape));
  const strayFlaw = (field: string): Flaw => {
    const [known, help] = [[...schemas.keys()], advice?.(field)];
    const guess = help ? undefined : nearMiss(field, known);
    const but = help || `may have only ${listed(known, Infinity)}`;
    const question = guess === undefined ? '' : ` Did you mean ${quoted(guess)}?`;
    return { path: [], problem: `has a field ${quoted(field)}, but ${but}.${question}` };
  };
  return {
    expected: 'a plain object',
    fits: isPlainObject,
    inside(object: Readonly<Record<string, unknown>>) {
      for (const field in object) {
        const schema = schemas.get(field);
        const value = object[field];
        if (!schema && !isOpen) return strayFlaw(field);
        const flaw = schema && value !== undefined && flawIn(schema, value);
        if (flaw) return within(field, flaw);
      }
      for (const field of required) {
        if (object[field] !== undefined) continue;
        return { path: [], problem: `needs \`${field}\`, which is ${shape[field].expected}.` };
      }
      return undefined;
    },
  };
}

/** The same schema, in other words. */
export function called(expected: string, { fits, inside }: Schema): Schema {
  return { expected, fits, inside };
}

/** The same schema, which only the values that pass the test fit. */
export function narrowed<Value>(
  { expected, fits, inside }: Schema,
  test: (value: Value) => boolean,
): Schema {
  return { expected, fits: (value) => fits(value) && test(value as Value), inside };
}

/** For `either`: only an object that has this field fits. */
export function having(field: string, schema: Schema): Schema {
  return narrowed(schema, (object: Record<string, unknown>) => object[field] !== undefined);
}

function flawIn(schema: Schema, value: unknown): Flaw | undefined {
  if (schema.fits(value)) return schema.inside?.(value as never);
  const found = described(value);
  const hint = /Generator|Promise/.test(found)
    ? ' It comes from a pure function, which is neither async nor a generator: keep the place in the program in the memory or the state.'
    : '';
  return { path: [], problem: `must be ${schema.expected}, not ${found}.${hint}` };
}

function flawAmong(
  list: readonly unknown[],
  schemaAt: (index: number) => Schema,
): Flaw | undefined {
  for (let index = 0; index < list.length; index++) {
    const flaw = flawIn(schemaAt(index), list[index]);
    if (flaw) return within(index, flaw);
  }
  return undefined;
}

function within(key: string | number, { path, problem }: Flaw): Flaw {
  return { path: [key, ...path], problem };
}

/** A small value as it is written, and any other by its kind. */
export function described(value: unknown): string {
  if (typeof value === 'string') return `'${quoted(value).slice(1, -1)}'`;
  if (typeof value === 'function') return 'query' in value ? 'a property' : 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isList(value)) return value.length === 0 ? 'an empty list' : 'a list';
  // Left alone, its rejection would be reported as a second fault.
  if (value instanceof Promise) value.catch(() => undefined);
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const name = isPlainObject(value) ? 'object' : value.constructor?.name || tag;
  return `${/^[AEIOo]/.test(name) ? 'an' : 'a'} ${name}`;
}
