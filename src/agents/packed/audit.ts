import { lazy } from '../../support/collections.js';
import type { Layout } from './layout.js';
import type { Move, Reductions } from './moves.js';
import { NO_WRITE } from './parts.js';

/**
 * Exploration assumes that conditions stay true and that private steps come to an end. If its own
 * moves show otherwise, this gives the reductions to try next.
 */
export function auditReductions(
  layout: Layout,
  moves: readonly Move[],
  reductions: Reductions,
  hasCycle: boolean,
): Reductions | undefined {
  if (reductions.waits && !conditionsStayTrue(layout, moves))
    return { ...reductions, waits: false };
  // An agent that loops in private would keep everyone else from ever stepping.
  if (hasCycle && moves.some(({ goesFirst, step }) => goesFirst && step)) {
    return { ...reductions, privateSteps: false };
  }
  return undefined;
}

function conditionsStayTrue({ teams, parts }: Layout, moves: readonly Move[]): boolean {
  const gates = teams.flatMap((team) => team.gates);
  const waiting = lazy(() => moves.filter(({ goesFirst, step }) => goesFirst && step?.once));
  if (gates.length === 0 && waiting().length === 0) return true;
  return moves.every(({ team, node, board, effects }) => {
    const boards = parts[team].boards.values;
    const writes = effects.filter(({ write }) => write !== NO_WRITE);
    const survives = (holds: (board: unknown) => boolean | undefined): boolean =>
      writes.every(({ write }) => !holds(boards[board]) || holds(boards[write]));
    return (
      writes.length === 0 ||
      (gates.every(
        (gate) => gate.team !== team || survives((on) => gate.isOpen({ board: on, node })),
      ) &&
        waiting().every(
          (wait) =>
            wait.team !== team || wait.node !== node || survives((on) => wait.step?.once?.(on)),
        ))
    );
  });
}
