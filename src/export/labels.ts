import { exactlyWhere, patternIn, type Exploration } from '../check/exploration.js';
import type { Query } from '../engine/query.js';
import type { StateSet } from '../engine/state-space.js';
import type { Identifiers } from './identifiers.js';

/** A condition of a property, as the set of states in which it holds. No hidden state is in it. */
export interface Label {
  readonly name: string;
  readonly states: StateSet;
}

export interface LabelledProperty extends Pick<
  Query<never>,
  'kind' | 'pattern' | 'isComplement' | 'of'
> {
  readonly name: string;
  readonly target: Label;
  readonly barrier?: Label;
  readonly trigger?: Label;
  readonly given?: Label;
}

/** What to call the target and the `given` of some properties, by property. */
type LabelNames = ReadonlyMap<string, readonly string[]>;

/** A label `silent` on the states with a report would say the opposite of what it means. */
export const MEASURE_LABELS: LabelNames = new Map([
  ['silent', ['reported']],
  ['correctGivenReport', ['correct', 'reported']],
]);

/** The same with `goal: 'marks'`. */
export const MARK_LABELS: LabelNames = new Map([['silent', ['undone']]]);

/** Properties that share a condition share its label. `everyNode` is a property for each node. */
export function labelled<View>(
  queries: readonly [string, Query<View>][],
  exploration: Exploration<View>,
  identifiers: Identifiers,
  preferred?: LabelNames,
): { labels: Label[]; properties: LabelledProperty[] } {
  const labels = new Map<StateSet, Label>();
  const labelOf = (states: StateSet, wish: string): Label => {
    const label = labels.get(states) ?? { name: identifiers.closestTo(wish), states };
    labels.set(states, label);
    return label;
  };
  const parts = queries.flatMap(([name, query]): [string, Query<View>][] =>
    query.parts
      ? Array.from(query.parts, ([node, part]) => [`${name} at ${node}`, part])
      : [[name, query]],
  );
  const properties = parts.map(([name, query]): LabelledProperty => {
    const { kind, pattern, isComplement, of, given } = query;
    if (kind === 'alwaysSometimes') exactlyWhere(exploration, query.target);
    const { target, barrier, trigger } = patternIn(exploration, query);
    const own = kind === 'longestRun' ? 'reported' : isComplement ? `${name}_broken` : name;
    const [targetName = own, givenName = `${name}_given`] = preferred?.get(name) ?? [];
    return {
      name,
      kind,
      pattern,
      isComplement,
      of,
      target: labelOf(target, targetName),
      barrier: barrier && labelOf(barrier, `${name}_broken`),
      trigger: trigger && labelOf(trigger, `${name}_cause`),
      given: given && labelOf(exploration.statesWhere(given), givenName),
    };
  });
  return { labels: [...labels.values()], properties };
}
