// A part of a claim is a sweep of its networks, smallest first, that stops at the first refutation.
// Parts that run one protocol under the same options, of whatever claims, are swept together and
// share their state spaces.

import { isDeepStrictEqual } from 'node:util';
import { traversalHash } from '../graph/affinity.js';
import { flatMapped } from '../support/collections.js';
import { LimitReached } from '../support/errors.js';
import type { Pool } from '../threads/pool.js';
import { PartTally } from './part-tally.js';
import type { Part } from './part.js';
import type { PartRecord } from './record.js';
import type { ClaimsResult, ClaimsTask, PartsTask } from './tasks.js';

/** Its threads run `claimsWork`. */
export type ClaimsPool = Pool<ClaimsTask, ClaimsResult>;

/** A claim lists few networks that are larger, and those share no result. */
const MOST_NODES_HASHED = 8;

/** The tally of each part, in their order. `numberOf` gives the number that the threads know it by. */
export function sweepParts(
  parts: readonly Part[],
  pool: ClaimsPool,
  numberOf: (part: Part) => number,
  maxDelta?: string,
): Promise<PartTally>[] {
  const tallies = parts.map((part) => new PartTally(part));
  const leaders = parts.map((part) => parts.findIndex((other) => goTogether(part, other)));
  const sweeps = leaders.map((leader, place) => {
    const group = tallies.filter((_, other) => leaders[other] === leader);
    return leader === place ? sweepTogether(group, pool, numberOf, maxDelta) : undefined;
  });
  return tallies.map((tally, place) => (sweeps[leaders[place]] as Promise<void>).then(() => tally));
}

function goTogether(one: Part, other: Part): boolean {
  const isAlone = ({ test, cases, exists }: Part): boolean =>
    (test ?? cases ?? exists) !== undefined;
  if (isAlone(one) || isAlone(other)) return one === other;
  const manner = ({ graphs, home, isOutsideScope, options, twinRuns }: Part): unknown => [
    graphs.key,
    home,
    isOutsideScope,
    options,
    !twinRuns,
  ];
  return one.protocol === other.protocol && isDeepStrictEqual(manner(one), manner(other));
}

async function sweepTogether(
  group: readonly PartTally[],
  pool: ClaimsPool,
  numberOf: (part: Part) => number,
  maxDelta: string | undefined,
): Promise<void> {
  const byNumber = new Map(group.map((tally) => [numberOf(tally.part), tally]));
  const sizes = [...new Set(group.flatMap(({ part }) => part.graphs.sizes))].sort((a, b) => a - b);
  function* tasks(): Generator<PartsTask> {
    let index = 0;
    if (group[0].part.exists !== undefined) {
      const parts = [...byNumber.keys()];
      return yield* sizes.slice(-1).map((size) => ({ parts, graph: '', size }));
    }
    for (const size of sizes) {
      const having = [...byNumber].filter(([, { part }]) => part.graphs.sizes.includes(size));
      for (const graph of having[0][1].part.graphs.ofSize(size)) {
        const parts = having.flatMap(([number, { isOver }]) => (isOver ? [] : [number]));
        if (parts.length === 0) break;
        yield { parts, graph, size, index: index++, maxDelta };
      }
    }
  }
  /** Every network with fewer nodes has been counted. */
  let reached = 0;
  const isDone = ({ isOver, part }: PartTally): boolean =>
    isOver || part.graphs.sizes.every((size) => size < reached);
  try {
    await pool.map(tasks(), {
      affinity: (task) => affinityOf(task as PartsTask),
      deliver(done) {
        for (const [number, tally] of byNumber) {
          tally.addNetworks(
            flatMapped(done, ([task, result]) => {
              const { parts, graph, size } = task as PartsTask;
              if (!parts.includes(number)) return [];
              const records =
                typeof result === 'string'
                  ? result
                  : (result[parts.indexOf(number)] as PartRecord[]);
              return [{ records, graph, size }];
            }),
          );
        }
        if (!pool.signal.aborted) reached = (done[done.length - 1][0] as PartsTask).size;
        return group.every(isDone) ? 'stop' : undefined;
      },
    });
  } catch (thrown) {
    if (!(thrown instanceof LimitReached)) throw thrown;
    for (const tally of group) if (!isDone(tally)) tally.stop(thrown.limit, reached);
  }
}

/** It reads the links off the text, since to build each graph would keep this thread busy. */
function affinityOf({ graph, size }: PartsTask): number {
  if (size > MOST_NODES_HASHED || !graph.startsWith('links:')) return size;
  return traversalHash(size, (lower, higher) => graph.includes(`${lower + 1}-${higher + 1}`));
}
