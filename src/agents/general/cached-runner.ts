import { relocated } from '../branch.js';
import type { Decision } from '../decision.js';
import { hasMap } from '../execution-model.js';
import type { Instance } from '../instance.js';
import type { Runner } from '../meaning/state.js';
import type { Surroundings } from '../sight.js';
import type { TeamValues } from '../team-values.js';
import { plainMemo, type NewMemo } from './memo.js';
import { Sights } from './sights.js';

export type CachedRunner = Omit<Runner<number>, keyof Instance>;

/**
 * Runs the meaning on numbers. By default the user's step is asked once about each sight, for all
 * holes. With no map, the sight does not include the node.
 */
export function cachedRunner(values: TeamValues, newMemo: NewMemo = plainMemo): CachedRunner {
  const { team } = values;
  const sights = new Sights();
  const decisions = newMemo<Decision<number>>();
  const ask = (seen: Surroundings<number>): Decision<number> => values.decisionOn(seen);
  const isPlaced = hasMap(team.model);
  return {
    held: (value, kind) => values.store(kind).idOf(value),
    keyOf: (id) => id,
    isSuspended: () => false,
    decisionOn(_, seen) {
      const sight = sights.idOf(seen, isPlaced ? seen.node : seen.ports().length);
      const decision = decisions(sight, ask, seen);
      if (isPlaced) return decision;
      const { reads, readsPebblesOrMarks, once } = decision;
      const branches = decision.branches.map((branch) => relocated(team, seen, branch));
      return { reads, readsPebblesOrMarks, once, branches };
    },
  };
}
