import { ModelError } from '../support/errors.js';
import type { Fairness } from './fairness.js';
import { ModelSystem } from './model-system.js';
import { definitionOf, type Model } from './model.js';
import { TermStore } from './packed/term-store.js';
import { plainModel } from './plain-model.js';
import { queriesOf } from './property.js';
import type { Query } from './query.js';
import type { Settings } from './settings.js';
import type { Subject } from './subject.js';

export function modelSubject(model: Model, settings: Settings = {}, fairness?: Fairness): Subject {
  const definition = definitionOf(model, settings);
  const plain = plainModel(definition);
  const queries = queriesOf(definition.properties);
  for (const [name, query] of queries) requireNoAgents(name, query);
  let system: ModelSystem | undefined;
  return {
    queries: new Map(queries),
    fairness: fairness ?? definition.fairness ?? 'none',
    settings,
    defaultMaxStates: 5_000_000,
    actions: definition.actions,
    plain: () => plain,
    full: () => (system ??= new ModelSystem(plain, new TermStore())),
    inPlainOrder: (turns) => system?.inPlainOrder(turns) ?? turns,
  };
}

function requireNoAgents(name: string, { forNode, isOffence, of, bounds }: Query<unknown>): void {
  const hasDelta = bounds.some(({ perDelta }) => perDelta.numerator !== 0n);
  const word = (forNode && 'everyNode') ?? (isOffence && 'everyAccess') ?? (of && '`of`');
  if (!word && !hasDelta) return;
  throw new ModelError(`The property "${name}" uses ${word ?? 'δ'}, which only protocols have.`);
}
