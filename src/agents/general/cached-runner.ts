import { ModelError } from '../../support/errors.js';
import { relocated } from '../branch.js';
import type { Decision } from '../decision.js';
import { hasMap } from '../execution-model.js';
import type { Instance } from '../instance.js';
import type { Runner } from '../meaning/state.js';
import type { TeamValues } from '../team-values.js';
import { Sights } from './sights.js';

type Shared = Omit<Runner<number>, keyof Instance>;

/**
 * Runs the meaning on numbers. The user's step is asked once about each sight, for all holes. With
 * no map, the sight does not include the node.
 */
export function cachedRunner(values: TeamValues): Shared {
  const { team } = values;
  const sights = new Sights();
  const decisions: (Decision<number> | ModelError | undefined)[] = [];
  const isPlaced = hasMap(team.model);
  return {
    held: (value, kind) => (kind === 'memory' ? values.memories : values.boards).idOf(value),
    keyOf: (id) => id,
    isSuspended: () => false,
    decisionOn(_, seen) {
      const sight = sights.idOf(seen, isPlaced ? seen.node : seen.ports().length);
      let decision = decisions.at(sight);
      try {
        if (!decision) decision = decisions[sight] = values.decisionOn(seen);
      } catch (thrown) {
        // A fault is remembered too, so that it can be traced.
        if (thrown instanceof ModelError) decisions[sight] = thrown;
        throw thrown;
      }
      if (decision instanceof ModelError) throw decision;
      if (isPlaced) return decision;
      const { reads, readsPebblesOrMarks, once } = decision;
      const branches = decision.branches.map((branch) => relocated(team, seen, branch));
      return { reads, readsPebblesOrMarks, once, branches };
    },
  };
}
