// A defineModel has no network. Its tables of settings take the place of graphs in the sweep, each
// going by its text and all with a size of 0, so they are tried in the order given.

import { definitionOf, type Model } from '../engine/model.js';
import type { Property } from '../engine/property.js';
import type { TypedSettings } from '../engine/settings.js';
import { ModelError } from '../support/errors.js';
import { listed, quoted } from '../support/words.js';
import { NO_GRAPHS, type Graphs } from '../pipeline/graphs.js';

export interface ModelCases {
  /** With the properties that the claim adds. */
  readonly model: Model;
  /** In a sentence: "the model", or "model 2" of a list. */
  readonly name: string;
  /** By their texts. */
  readonly tables: ReadonlyMap<string, TypedSettings>;
}

const NO_NODES = 0;

export function tablesByText(tables: readonly TypedSettings[]): ModelCases['tables'] {
  const textOf = (table: TypedSettings): string =>
    Object.entries(table)
      .map(([name, value]) => `${name}=${/[\s=]/.test(`${value}`) ? JSON.stringify(value) : value}`)
      .join(' ') || 'no settings';
  return new Map(tables.map((table) => [textOf(table), table]));
}

export function inPlaceOfGraphs({ tables }: ModelCases): Graphs {
  const texts = [...tables.keys()];
  return {
    ...NO_GRAPHS,
    sizes: [NO_NODES],
    words: listed(texts, Infinity),
    ofSize: () => texts,
    within({ graph }) {
      return graph === undefined ? this : NO_GRAPHS;
    },
  };
}

export function withProperties(
  model: Model,
  added: Readonly<Record<string, Property<unknown>>> | undefined,
): Model {
  if (added === undefined) return model;
  return {
    kind: 'model',
    define(settings) {
      const { properties = {}, ...definition } = definitionOf(model, settings);
      const taken = Object.keys(added).find((name) => Object.hasOwn(properties, name));
      if (taken === undefined) return { ...definition, properties: { ...properties, ...added } };
      throw new ModelError(`The model has a property ${quoted(taken)} already.`);
    },
  };
}
