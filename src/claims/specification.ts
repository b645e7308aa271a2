// What a part of a claim asks of a protocol.

import type { Context } from '../agents/context.js';
import type { Instance } from '../agents/instance.js';
import type { Protocol } from '../agents/protocol.js';
import { queriesOn } from '../agents/queries.js';
import { selectedQueries, type Specification } from '../check/specification.js';
import { isJudged, partsOf, type Query } from '../engine/query.js';
import { sharedBounds } from '../prove/prover.js';
import type { ProvedBound } from '../prove/result.js';
import { ModelError } from '../support/errors.js';
import { quoted } from '../support/words.js';
import { namesIn } from './inheritance.js';
import type { Part } from './part.js';

export type Queries = ReadonlyMap<string, Query<unknown>>;

/** The protocol, promising what the part says instead of what it says itself. */
export function withBounds(protocol: Protocol, { bounds }: Part): Protocol {
  if (bounds === undefined) return protocol;
  return { ...protocol, bounds: typeof bounds === 'function' ? bounds : () => bounds };
}

export function specificationOf(protocol: Protocol, part: Part): Specification {
  const known = new Map<Context, Queries>();
  return {
    premise: part.premise?.query as Query<unknown> | undefined,
    isForPBelowOne: part.isForPBelowOne,
    queriesOf({ instance }) {
      const { context, delta } = instance as Instance;
      const all = (): Queries =>
        queriesOn(withBounds(protocol, part), context, delta, part.properties) as Queries;
      const queries =
        known.get(context) ?? thoseToJudge(all(), part, () => namesIn(part.properties, context));
      known.set(context, queries);
      return queries;
    },
  };
}

/** The subject has the properties that the part adds. */
export function specificationOfModel(part: Part): Specification {
  return {
    premise: part.premise?.query as Query<unknown> | undefined,
    queriesOf: ({ queries }) =>
      thoseToJudge(queries, part, () => Object.keys(part.properties ?? {})),
  };
}

/** Those that say something, with their bounds. */
export function statedIn(queries: Queries): { name: string; bounds: readonly ProvedBound[] }[] {
  return [...queries]
    .filter(([, query]) => isJudged(query))
    .map(([name, query]) => ({ name, bounds: sharedBounds(partsOf(query)) }));
}

/** Those that `check` would take, but for the protocol's own measures with no bound. */
function thoseToJudge(queries: Queries, part: Part, namesAdded: () => string[]): Queries {
  const { only, bounds, maxAgents } = part;
  const asked = selectedQueries({ queries }, only);
  const stated = only ?? namesAdded();
  const [idle] = asked.find(([name, query]) => stated.includes(name) && !isJudged(query)) ?? [];
  if (idle !== undefined) {
    const where = only ? '`only`' : '`properties`';
    throw new ModelError(
      `${quoted(idle)} has no bound, so it could never fail. Give it one, or leave it out of ${where}.`,
    );
  }
  if (maxAgents === undefined && asked.every(([, query]) => !isJudged(query))) {
    throw new ModelError('It could never fail: it asks for no bound and no property.');
  }
  // A part that rests on the protocol's bounds is owed the caution about one that those drop.
  const isOwed = (query: Query<unknown>): boolean => query.droppedBounds !== undefined && !bounds;
  // One that has read the network may have a bound on another ring, which a proof for all must know.
  return new Map(
    asked.filter(([, query]) => isJudged(query) || isOwed(query) || query.hasReadNetwork),
  );
}
