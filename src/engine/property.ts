import type { Exact } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { ModelError } from '../support/errors.js';
import { requireKnownFields, requirePlainObject, strictCondition } from '../support/user-code.js';
import { readAmount } from './amounts.js';

export type Condition<State> = (state: State) => boolean;

/** Limits that must hold under every adversary. Both include their end. */
export interface Bounds {
  readonly atLeast?: Exact;
  readonly atMost?: Exact;
}

export type PropertyKind =
  'always' | 'sometimes' | 'eventually' | 'probability' | 'expectedCost' | 'longestRun';

/** Every kind of property asks about the runs that reach some target. */
export interface Query<State> {
  readonly kind: PropertyKind;
  /** For `always`, the states that break it. */
  readonly target: Condition<State>;
  readonly given?: Condition<State>;
  /** The probability is that of never reaching the target. */
  readonly isComplement?: boolean;
  readonly isOnRequest?: boolean;
  readonly atLeast?: Rational;
  readonly atMost?: Rational;
}

/** Something to check. Calling it evaluates its condition on one state. */
export interface Property<State> {
  // Being callable is what makes TypeScript infer `State` before it checks the condition.
  (state: State): boolean;
  readonly kind: PropertyKind;
  /** @internal */
  readonly query: Query<State>;
}

/** The condition holds in every state that can be reached. */
export function always<State>(condition: Condition<State>): Property<State> {
  const holds = strictCondition('The condition of always', condition);
  return property(condition, { kind: 'always', target: (state) => !holds(state) });
}

/** Some run reaches a state in which the condition holds. */
export function sometimes<State>(condition: Condition<State>): Property<State> {
  const target = strictCondition('The condition of sometimes', condition);
  return property(condition, { kind: 'sometimes', target });
}

/** Every run reaches the goal, even a run of probability 0. No fairness is assumed. */
export function eventually<State>(goal: Condition<State>): Property<State> {
  const target = strictCondition('The goal of eventually', goal);
  return property(goal, { kind: 'eventually', target });
}

/** The least and greatest P(the goal is reached | `given` is reached), over all adversaries. */
export function probability<State>(
  goal: Condition<State>,
  options: Bounds & { readonly given?: Condition<State> } = {},
): Property<State> {
  requireKnownFields('The second argument of probability', options, ['given', 'atLeast', 'atMost']);
  return property(goal, {
    kind: 'probability',
    target: strictCondition('The goal of probability', goal),
    given:
      options.given === undefined
        ? undefined
        : strictCondition('The condition "given"', options.given),
    ...readProbabilityBounds(options),
  });
}

/** The least and greatest expected cost until the goal: Infinity where it may be missed. */
export function expectedCost<State>(goal: Condition<State>, bounds: Bounds = {}): Property<State> {
  requireKnownFields('The second argument of expectedCost', bounds, ['atLeast', 'atMost']);
  const target = strictCondition('The goal of expectedCost', goal);
  return property(goal, { kind: 'expectedCost', target, ...readBounds(bounds) });
}

type ExactBounds = Pick<Query<never>, 'atLeast' | 'atMost'>;

function readBounds({ atLeast, atMost }: Bounds): ExactBounds {
  return {
    atLeast: atLeast === undefined ? undefined : readAmount(atLeast, 'The bound atLeast'),
    atMost: atMost === undefined ? undefined : readAmount(atMost, 'The bound atMost'),
  };
}

export function readProbabilityBounds(bounds: Bounds): ExactBounds {
  const read = readBounds(bounds);
  if ([read.atLeast, read.atMost].some((bound) => bound && bound.compare(Rational.ONE) > 0)) {
    throw new ModelError('A bound on a probability must be at most 1.');
  }
  return read;
}

export function queriesOf<State>(
  properties: Readonly<Record<string, Property<State>>> = {},
): [string, Query<State>][] {
  requirePlainObject('The table of properties', properties);
  return Object.entries(properties).map(([name, value]) => {
    if (typeof value === 'function' && 'query' in value) return [name, value.query];
    throw new ModelError(
      `The property "${name}" must be made by always, sometimes, eventually, probability or expectedCost.`,
    );
  });
}

function property<State>(condition: Condition<State>, query: Query<State>): Property<State> {
  return Object.assign((state: State) => condition(state), { kind: query.kind, query });
}
