import { ModelError } from '../../support/errors.js';
import { relocated } from '../branch.js';
import type { Decision } from '../decision.js';
import { hasMap } from '../execution-model.js';
import type { Instance } from '../instance.js';
import type { Runner } from '../meaning/state.js';
import type { Surroundings } from '../sight.js';
import type { TeamValues } from '../team-values.js';

type Shared = Omit<Runner<number>, keyof Instance>;

/**
 * Runs the meaning on numbers. The user's step is asked once about each sight, for all holes. With
 * no map, the sight does not include the node.
 */
export function cachedRunner(values: TeamValues): Shared {
  const { team } = values;
  const decisions = new Map<string, Decision<number> | ModelError>();
  const isPlaced = hasMap(team.model);
  return {
    held: (value, kind) => (kind === 'memory' ? values.memories : values.boards).idOf(value),
    keyOf: (id) => id,
    isSuspended: () => false,
    decisionOn(_, seen) {
      const key = keyOf(seen, isPlaced ? seen.node : seen.ports().length);
      let decision = decisions.get(key);
      try {
        if (!decision) decisions.set(key, (decision = values.decisionOn(seen)));
      } catch (thrown) {
        // A fault is remembered too, so that it can be traced.
        if (thrown instanceof ModelError) decisions.set(key, thrown);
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

/** `place` is the node, or its degree. */
export function keyOf(seen: Surroundings<number>, place: number): string {
  const { memory, board, entry = -1, pebbles = 0, carried = 0, blocked } = seen;
  const { others = [], view = [], marked = [], missing = [] } = seen;
  const numbers = [place, memory, board, entry + 1, pebbles, carried, blocked ? 1 : 0];
  numbers.push(
    missing.length,
    ...missing,
    marked.length,
    ...marked,
    others.length,
    ...sorted(others),
  );
  // A view ends early on a small ring, and a proof for every ring has all sizes in one cache.
  if (view.length > 0) numbers.push(view[0].length);
  view.forEach((side, port) =>
    side.forEach((there, distance) => {
      if (there.length > 0) numbers.push(port, distance, there.length, ...sorted(there));
    }),
  );
  // As character codes, small numbers make a key several times sooner than as digits.
  return numbers.every((number) => number < 0xffff)
    ? String.fromCharCode(...numbers)
    : `\uffff${numbers.join()}`;
}

function sorted(ids: readonly number[]): readonly number[] {
  return ids.length < 2 ? ids : ids.toSorted((a, b) => a - b);
}
