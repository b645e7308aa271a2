import { HIDDEN, loneActors, NOBODY } from '../../engine/crews.js';
import { starvedIn, type Opportunity } from '../../engine/fairness.js';
import type { StateSpace } from '../../engine/state-space.js';
import { memoized } from '../../support/collections.js';
import { edgesTo } from '../paths.js';
import type { Demands, FairComponents } from './fair-components.js';

/**
 * A cycle from a member of a fair component that meets the demands. It starts as a shortest one,
 * and gains a detour for each actor that it would starve.
 */
export function fairLoop(
  space: StateSpace,
  { isInside }: FairComponents,
  { fairness, visit }: Demands,
  start: number,
): number[] {
  const { firstEdge, targets, crews, actorsIn = loneActors } = space;
  const actorsOf = (edge: number): readonly number[] => actorsIn(crews?.[edge] ?? NOBODY);
  const acted = new Set<number>();
  /** An actor that has acted on the way is owed nothing more, and so is left out. */
  const waitingIn = (state: number): number[] => {
    const waiting: number[] = [];
    for (let edge = firstEdge[state]; crews && edge < firstEdge[state + 1]; edge++) {
      for (const actor of actorsOf(edge)) if (!acted.has(actor)) waiting.push(actor);
    }
    return waiting;
  };
  const way: number[] = [];
  /** One step that starves the same actors as all of `way`, so that `way` need not be read again. */
  let summary: Opportunity<number>[] = [];

  const here = (): number => (way.length > 0 ? targets[way[way.length - 1]] : start);
  const onwardTo = (isLast: (edge: number) => boolean): number[] =>
    edgesTo(space, here(), isLast, (edge) => isInside[edge] === 1) ?? [];
  /** Undefined while fairness has seen no step. */
  const starvedAfter = (onward: readonly number[]): number[] | undefined => {
    const steps = onward
      .map((edge, index) => ({
        enabled: waitingIn(index === 0 ? here() : targets[onward[index - 1]]),
        acting: actorsOf(edge),
      }))
      .filter((_, index) => crews?.[onward[index]] !== HIDDEN);
    if (summary.length + steps.length === 0) return undefined;
    return starvedIn([...summary, ...steps], fairness);
  };
  const detourTo = (isLast: (edge: number) => boolean): void => {
    const detour = onwardTo(isLast);
    const enabled = starvedAfter(detour);
    summary = enabled ? [{ enabled, acting: [] }] : [];
    for (const edge of detour) {
      way.push(edge);
      for (const actor of actorsOf(edge)) acted.add(actor);
    }
  };

  if (visit && !visit[start]) detourTo((edge) => visit[targets[edge]] === 1);
  for (;;) {
    const isClosed = way.length > 0 && here() === start;
    const back = isClosed ? [] : onwardTo((edge) => targets[edge] === start);
    const starved = starvedAfter(back)?.at(0);
    if (starved === undefined) return way.concat(back);
    const excuses = memoized(
      (state: number) =>
        crews?.[firstEdge[state]] !== HIDDEN && !waitingIn(state).includes(starved),
    );
    detourTo(
      (edge) => actorsOf(edge).includes(starved) || (fairness === 'weak' && excuses(targets[edge])),
    );
  }
}
