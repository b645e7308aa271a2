import { uncounted } from '../../support/coverage.js';
import { ModelError } from '../../support/errors.js';
import type { BoardTest } from '../team-values.js';
import type { Layout } from './layout.js';
import type { Move, Reductions } from './moves.js';
import { NO_WRITE } from './parts.js';

/**
 * The exploration assumed that gates and `once` conditions stay true, and that steps which go first
 * form no cycle. If its own moves show otherwise, this gives the reductions to try next. The lemma
 * "Stable guards" says why it is enough to look at the moves of the reduced space.
 */
export function auditReductions(
  layout: Layout,
  moves: readonly Move[],
  reductions: Reductions,
  mayHurryInCircles: boolean,
): Reductions | undefined {
  if (reductions.waits && !conditionsStayTrue(layout, moves))
    return { ...reductions, waits: false };
  // An agent that loops in private would go first for ever, and nobody else would be explored. See
  // the lemma "Cycle proviso".
  return mayHurryInCircles ? { ...reductions, privateSteps: false } : undefined;
}

function conditionsStayTrue(layout: Layout, moves: readonly Move[]): boolean {
  const gates = layout.gates.flat();
  const waits = moves.flatMap(({ team, node, goesFirst, step }) =>
    goesFirst && step?.once ? [{ team, node, once: step.once }] : [],
  );
  if (gates.length === 0 && waits.length === 0) return true;
  const keepsAll = (move: Move): boolean => {
    const { team, node, effects } = move;
    if (effects.every(({ write }) => write === NO_WRITE)) return true;
    return (
      gates.every((gate) => gate.team !== team || survives(gate.isOpenAt(node), move)) &&
      waits.every((wait) => wait.team !== team || wait.node !== node || survives(wait.once, move))
    );
  };
  // The conditions are shown whiteboards here that their agents may never meet.
  return uncounted(() => moves.every(keepsAll));
}

function survives(holds: BoardTest, { board, effects }: Move): boolean {
  try {
    return effects.every(
      ({ write }) => write === NO_WRITE || !holds(board, true) || holds(write, true),
    );
  } catch (thrown) {
    // The agent may never meet this whiteboard, so a throw here is no fault of the protocol.
    if (thrown instanceof ModelError) return false;
    throw thrown;
  }
}
