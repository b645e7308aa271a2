// The words in which properties are written, and the nestings of them that have a meaning.

import { ModelError } from '../support/errors.js';
import {
  conform,
  fields,
  func,
  kind as kindOf,
  oneOf,
  tableOf,
  type Schema,
} from '../support/schema.js';
import {
  isInsideCondition,
  NESTINGS,
  requireNoMore,
  strictCondition,
} from '../support/user-code.js';
import { BOUNDS, readBounds, readProbabilityBounds, type Bounds } from './bounds.js';
import type { Condition, Formula, FormulaKind, PropertyKind, Query } from './query.js';

/** Something to check. Calling it evaluates its condition on one state. */
export interface Property<State, Kind extends PropertyKind = PropertyKind> {
  // Being callable is what makes TypeScript infer `State` before it checks the condition.
  (state: State): boolean;
  readonly kind: Kind;
  /** @internal */
  readonly query: Query<State>;
}

/** A condition on one state, and not a property that would pass for one. */
type StateCondition<State> = Condition<State> & { readonly kind?: undefined };

interface CostOptions extends Bounds {
  /** For a protocol. By default moves; `'time'` counts synchronous rounds. */
  readonly of?: 'moves' | 'time';
}

export const PROPERTY = kindOf(
  'made by always, eventually, probability or the like',
  (value) => typeof value === 'function' && 'query' in value,
);
export const PROPERTIES = tableOf(PROPERTY);

const OF = oneOf('moves', 'time');
const PROBABILITY_OPTIONS = fields({ given: func, ...BOUNDS });
const EXPECTED_COST_OPTIONS = fields<CostOptions>({ ...BOUNDS, of: OF });
const WORST_COST_OPTIONS = fields({ atMost: BOUNDS.atMost, below: BOUNDS.below, of: OF });

const FORMULAS: readonly PropertyKind[] = [
  ...(['always', 'eventually', 'alwaysEventually', 'eventuallyAlways'] as const),
  ...(['leadsTo', 'until'] as const),
];

/** The condition holds in every state that can be reached. */
export function always<State>(condition: StateCondition<State>): Property<State, 'always'>;
/** On every run the condition holds infinitely often. */
export function always<State>(
  inner: Property<State, 'eventually'>,
): Property<State, 'alwaysEventually'>;
/** From every state that can be reached, some run reaches the condition. */
export function always<State>(
  inner: Property<State, 'sometimes'>,
): Property<State, 'alwaysSometimes'>;
export function always<State>(inner: Condition<State>, ...more: unknown[]): Property<State> {
  requireNoMore('always', 1, more);
  const [recurring, reachable] = [nested(inner, ['eventually']), nested(inner, ['sometimes'])];
  if (recurring) return propertyOf(inner, 'alwaysEventually', { ...recurring, pattern: 'recur' });
  if (reachable) return propertyOf(inner, 'alwaysSometimes', reachable);
  const target = not(strictCondition('The condition of always', inner));
  return propertyOf(inner, 'always', { target, isComplement: true, written: [inner] });
}

/** Some run reaches a state in which the condition holds. */
export function sometimes<State>(condition: StateCondition<State>): Property<State, 'sometimes'>;
export function sometimes<State>(condition: Condition<State>, ...more: unknown[]): Property<State> {
  requireNoMore('sometimes', 1, more);
  const target = strictCondition('The condition of sometimes', condition);
  return propertyOf(condition, 'sometimes', { target, written: [condition] });
}

/** Every run reaches the goal, even a run of probability 0. */
export function eventually<State>(goal: StateCondition<State>): Property<State, 'eventually'>;
/** On every run the condition holds from some state on. */
export function eventually<State>(
  inner: Property<State, 'always'>,
): Property<State, 'eventuallyAlways'>;
export function eventually<State>(inner: Condition<State>, ...more: unknown[]): Property<State> {
  requireNoMore('eventually', 1, more);
  const lasting = nested(inner, ['always']);
  if (lasting) return propertyOf(inner, 'eventuallyAlways', { ...lasting, pattern: 'recur' });
  const target = strictCondition('The goal of eventually', inner);
  return propertyOf(inner, 'eventually', { target, written: [inner] });
}

/** On every run, each state with the cause has the effect in it or after it. */
export function leadsTo<State>(
  cause: StateCondition<State>,
  effect: StateCondition<State>,
): Property<State, 'leadsTo'>;
export function leadsTo<State>(
  cause: Condition<State>,
  effect: Condition<State>,
  ...more: unknown[]
): Property<State> {
  requireNoMore('leadsTo', 2, more);
  return propertyOf(notCallable('leadsTo'), 'leadsTo', {
    pattern: 'respond',
    trigger: strictCondition('The first condition of leadsTo', cause),
    target: strictCondition('The second condition of leadsTo', effect),
    written: [cause, effect],
  });
}

/** Every run reaches the goal, and the condition holds in all states before that. */
export function until<State>(
  condition: StateCondition<State>,
  goal: StateCondition<State>,
): Property<State, 'until'>;
export function until<State>(
  condition: Condition<State>,
  goal: Condition<State>,
  ...more: unknown[]
): Property<State> {
  requireNoMore('until', 2, more);
  return propertyOf(notCallable('until'), 'until', {
    barrier: not(strictCondition('The first condition of until', condition)),
    target: strictCondition('The second condition of until', goal),
    written: [condition, goal],
  });
}

/** The least and greatest P(the goal is reached | `given` is reached), over all adversaries. */
export function probability<State>(
  goal: StateCondition<State> | Property<State, 'eventually'>,
  options?: Bounds & { readonly given?: StateCondition<State> },
): Property<State, 'probability'>;
/** The least and greatest probability of the runs that meet the formula. */
export function probability<State>(
  formula: Property<State, FormulaKind>,
  bounds?: Bounds,
): Property<State, 'probability'>;
export function probability<State>(
  goal: Condition<State>,
  options: Bounds & { readonly given?: Condition<State> } = {},
  ...more: unknown[]
): Property<State> {
  requireNoMore('probability', 2, more);
  conform('The second argument of probability', PROBABILITY_OPTIONS, options);
  const formula = nested(goal, FORMULAS);
  const { given } = options;
  if (given !== undefined && formula && formula.kind !== 'eventually') {
    throw new ModelError('`given` goes only with a goal to reach, and not with another formula.');
  }
  return propertyOf(goal, 'probability', {
    ...(formula ?? { target: strictCondition('The goal of probability', goal) }),
    given: given === undefined ? undefined : strictCondition('The condition "given"', given),
    bounds: readProbabilityBounds(options),
    written: [...(formula?.written ?? [goal]), ...(given ? [given] : [])],
  });
}

/** The least and greatest expected cost until the goal: Infinity where it may be missed. */
export function expectedCost<State>(
  goal: StateCondition<State>,
  options?: CostOptions,
): Property<State, 'expectedCost'>;
export function expectedCost<State>(goal: Condition<State>, ...rest: unknown[]): Property<State> {
  return costProperty('expectedCost', EXPECTED_COST_OPTIONS, goal, rest);
}

/** The greatest cost until the goal on any run: Infinity if one misses it, or none is greatest. */
export function worstCost<State>(
  goal: StateCondition<State>,
  options?: Omit<CostOptions, 'atLeast' | 'above'>,
): Property<State, 'worstCost'>;
export function worstCost<State>(goal: Condition<State>, ...rest: unknown[]): Property<State> {
  return costProperty('worstCost', WORST_COST_OPTIONS, goal, rest);
}

export function queriesOf<State>(
  properties: Readonly<Record<string, Property<State>>> = {},
): [string, Query<State>][] {
  return Object.entries(properties).map(([name, { query }]) => [name, query]);
}

export function propertyOf<State>(
  onOneState: Condition<State>,
  kind: PropertyKind,
  parts: Partial<Query<State>> & Pick<Formula<State>, 'target'>,
): Property<State> {
  const query: Query<State> = { pattern: 'reach', bounds: [], ...parts, kind };
  const call = (state: State): boolean => {
    // A property of steps is about one state, so nothing is lost when a condition calls it.
    if (!isInsideCondition() || query.isOffence) return onOneState(state);
    throw new ModelError(
      `${kind}(…) is called inside a condition, where it would test one state and say nothing about runs. ${NESTINGS}`,
    );
  };
  return Object.assign(call, { kind, query });
}

export function notCallable(name: string): () => never {
  return () => {
    throw new ModelError(`${name} has no one condition, so it cannot be called on a state`);
  };
}

function costProperty<State>(
  kind: 'expectedCost' | 'worstCost',
  schema: Schema,
  goal: Condition<State>,
  [options = {}, ...more]: readonly unknown[],
): Property<State> {
  requireNoMore(kind, 2, more);
  conform(`The second argument of ${kind}`, schema, options);
  const { of, ...bounds } = options as CostOptions;
  const target = strictCondition(`The goal of ${kind}`, goal);
  return propertyOf(goal, kind, { target, of, bounds: readBounds(bounds), written: [goal] });
}

/** The query of a property that may stand here. Any other is then refused as a condition. */
function nested<State>(
  inner: Condition<State>,
  kinds: readonly PropertyKind[],
): Query<State> | undefined {
  const { query } = (inner ?? {}) as Partial<Property<State>>;
  return query && kinds.includes(query.kind) && !query.isOffence ? query : undefined;
}

function not<State>(condition: Condition<State>): Condition<State> {
  return (state) => !condition(state);
}
