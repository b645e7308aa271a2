import { ModelError } from '../../support/errors.js';
import { relocated } from '../branch.js';
import type { Decision } from '../decision.js';
import { hasMap } from '../execution-model.js';
import type { Instance } from '../instance.js';
import type { Runner } from '../meaning/state.js';
import type { Surroundings } from '../sight.js';
import type { TeamValues } from '../team-values.js';
import { Sights } from './sights.js';

export type CachedRunner = Omit<Runner<number>, keyof Instance>;

/** The decision on a sight, which comes with its number. */
type Recall = (sight: number, seen: Surroundings<number>) => Decision<number>;

/**
 * Runs the meaning on numbers. By default the user's step is asked once about each sight, for all
 * holes. With no map, the sight does not include the node.
 */
export function cachedRunner(values: TeamValues, recall = askingOnce(values)): CachedRunner {
  const { team } = values;
  const sights = new Sights();
  const isPlaced = hasMap(team.model);
  return {
    held: (value, kind) => values.store(kind).idOf(value),
    keyOf: (id) => id,
    isSuspended: () => false,
    decisionOn(_, seen) {
      const decision = recall(sights.idOf(seen, isPlaced ? seen.node : seen.ports().length), seen);
      if (isPlaced) return decision;
      const { reads, readsPebblesOrMarks, once } = decision;
      const branches = decision.branches.map((branch) => relocated(team, seen, branch));
      return { reads, readsPebblesOrMarks, once, branches };
    },
  };
}

function askingOnce(values: TeamValues): Recall {
  const decisions: (Decision<number> | ModelError | undefined)[] = [];
  return (sight, seen) => {
    const known = decisions.at(sight);
    if (known instanceof ModelError) throw known;
    try {
      return known ?? (decisions[sight] = values.decisionOn(seen));
    } catch (thrown) {
      // A fault is remembered too, so that it can be traced.
      if (thrown instanceof ModelError) decisions[sight] = thrown;
      throw thrown;
    }
  };
}
