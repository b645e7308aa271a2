import type { AnySubject } from '../agents/subjects.js';
import { atDelta, excludesSome, type Bound } from '../engine/bounds.js';
import { partsOf, type Query } from '../engine/query.js';
import type { Subject } from '../engine/subject.js';
import type { Rational } from '../exact/rational.js';
import { unknownName } from '../support/unknown-name.js';

/** What is asked of an instance. */
export interface Specification {
  /** By name. They depend on the subject, since a bound may depend on the network and on δ. */
  queriesOf(subject: AnySubject): ReadonlyMap<string, Query<unknown>>;
  /** A `sometimes`. Nothing is asked of an instance, or in a proof of a regime, where it fails. */
  readonly premise?: Query<unknown>;
  /** In a proof, nothing is asked at p = 1. */
  readonly isForPBelowOne?: boolean;
}

/** The subject's own properties of these names, or by default all that are not `onRequest`. */
export function selectedQueries<View>(
  { queries }: Pick<Subject<View>, 'queries'>,
  only?: readonly string[],
): [string, Query<View>][] {
  if (only === undefined) return [...queries].filter(([, query]) => !query.isOnRequest);
  return only.map((name: string) => {
    const query = queries.get(name);
    if (!query) throw unknownName('property', name, [...queries.keys()]);
    return [name, query];
  });
}

/**
 * Not a probability within bounds that every probability is within, such as at most δ = 1. The
 * bounds are tried at the query's own δ, and at any other that is given.
 */
export function couldFail(query: Query<unknown>, ...deltas: readonly Rational[]): boolean {
  const excludes = (bound: Bound): boolean =>
    [bound, ...deltas.map((delta) => atDelta(bound, delta))].some(excludesSome);
  return partsOf(query).some(({ kind, bounds }) => kind !== 'probability' || bounds.some(excludes));
}
