// A property as the checker reads it. Every formula is one of three patterns, or its negation:
//
//   reach    a target state comes, with no barrier before it    eventually, until; negated: always
//   recur    target states come infinitely often                always(eventually); negated: eventually(always)
//   respond  every trigger has a target in it or after it       leadsTo
//
// A state in which no condition holds is no target, barrier or trigger, so it affects no pattern.
// That is how the middle of a step is hidden from properties: see the lemma "Hidden states".

import type { Bound } from './bounds.js';

export type Condition<State> = (state: State) => boolean;

export type FormulaKind =
  'always' | 'eventually' | 'alwaysEventually' | 'eventuallyAlways' | 'leadsTo' | 'until';

export type PropertyKind =
  | FormulaKind
  | 'sometimes'
  | 'alwaysSometimes'
  | 'probability'
  | 'expectedCost'
  | 'worstCost'
  | 'longestRun'
  | 'everyNode';

export interface Formula<State> {
  readonly pattern: 'reach' | 'recur' | 'respond';
  readonly target: Condition<State>;
  readonly barrier?: Condition<State>;
  readonly trigger?: Condition<State>;
  /** The formula is met by the runs that miss the pattern. */
  readonly isComplement?: boolean;
}

export interface Query<State> extends Formula<State> {
  readonly kind: PropertyKind;
  readonly bounds: readonly Bound[];
  /** The default bounds that a protocol has lost by stating bounds on other measures. */
  readonly droppedBounds?: readonly Bound[];
  readonly given?: Condition<State>;
  /** Its conditions as the user wrote them, whose text is searched for slips. */
  readonly written?: readonly object[];
  /** What a cost counts, where the user has said. */
  readonly of?: 'moves' | 'time';
  readonly isOnRequest?: boolean;
  /** Its conditions are known to look at a protocol's report alone. */
  readonly isOfReports?: boolean;
  /** For a property of steps: whether this step out of a target state is an offending one. */
  readonly isOffence?: (from: State, event: unknown) => boolean;
  /** For `everyNode`, until the network is known. */
  readonly forNode?: (node: number) => Query<State>;
  /** For `everyNode`: its queries differ only in the place that is `here`. */
  readonly isAboutHere?: boolean;
  /** Where a ring is watched: the function that gave this query has read it. */
  readonly hasReadNetwork?: boolean;
  /** For `everyNode`: the query for each node, by its name. Nothing else here has a meaning then. */
  readonly parts?: ReadonlyMap<string, Query<State>>;
}

/** Whether all that is asked is if the target is reached. */
export function isPlainReach<State>({ pattern, barrier }: Formula<State>): boolean {
  return pattern === 'reach' && barrier === undefined;
}

export function countsCosts<State>({ kind }: Query<State>): boolean {
  return kind === 'expectedCost' || kind === 'worstCost';
}

const MEASURES: readonly PropertyKind[] = [
  'probability',
  'expectedCost',
  'worstCost',
  'longestRun',
];

/** It is no measure, or it has a bound. */
export function isJudged<State>(query: Query<State>): boolean {
  return partsOf(query).some(({ kind, bounds }) => !MEASURES.includes(kind) || bounds.length > 0);
}

export function conditionsOf<State>(query: Query<State>): Condition<State>[] {
  return partsOf(query).flatMap(({ target, barrier, trigger, given }) =>
    [target, barrier, trigger, given].filter((condition) => condition !== undefined),
  );
}

/** The query itself, or those that it is made of. */
export function partsOf<State>(query: Query<State>): Query<State>[] {
  return query.parts ? [...query.parts.values()] : [query];
}
