// Finds the sets of states in which a fair run can stay for ever. For a probability these are end
// components, since every outcome of a choice must stay inside. A bare formula ranges over all
// runs, however unlikely, so any strongly connected set will do. Candidates lose the states and
// choices that cannot belong, until nothing changes. See the lemma "Fair components".

import { HIDDEN, loneActors } from '../../engine/crews.js';
import type { Fairness } from '../../engine/fairness.js';
import { zeros } from '../../engine/packed/arrays.js';
import type { StateSet, StateSpace } from '../../engine/state-space.js';
import { hasCycle, stronglyConnected } from '../components.js';
import { Candidates } from './candidates.js';
import { dropDrifting } from './drift.js';

export interface Demands {
  readonly fairness: Fairness;
  /** Whether coins are fair to the adversary too, or it picks their outcomes. */
  readonly flipsCoins: boolean;
  /** The run stays in these states. */
  readonly within: StateSet;
  /** It passes one of these again and again. */
  readonly visit?: StateSet;
}

export interface FairComponents {
  readonly members: StateSet;
  /** For each edge out of a member: whether it belongs to the member's component. */
  readonly isInside: Uint8Array;
}

export function fairComponents(space: StateSpace, demands: Demands): FairComponents {
  const members = zeros(Uint8Array, space.size);
  if (!hasCycle(space)) return { members, isInside: members };
  const candidates = new Candidates(space, demands.flipsCoins);
  const outside = demands.within.map((flag) => 1 - flag);
  const { order, cyclic } = stronglyConnected(space, outside);
  let components: Int32Array[] = cyclic.map(({ from, to }) => order.subarray(from, to));
  while (components.length > 0) {
    const pending: Int32Array[] = [];
    for (const component of components) {
      const isWhole = candidates.isClosed(component);
      const kept = isWhole ? fairPart(space, candidates.isUsable, component, demands) : component;
      const isFair = isWhole && kept === component;
      if (isFair && !dropDrifting(space, candidates.isUsable, component, demands.flipsCoins))
        for (const state of component) members[state] = 1;
      else if (kept.length > 0) pending.push(kept);
    }
    components = candidates.split(pending);
  }
  return { members, isInside: candidates.isUsable };
}

/**
 * The component itself, if a run that takes all its edges meets the demands. Otherwise the states
 * that may still contain a smaller such component, which may be none.
 */
function fairPart(
  { firstEdge, crews, actorsIn = loneActors }: StateSpace,
  isUsable: Uint8Array,
  component: Int32Array,
  { fairness, visit }: Demands,
): Int32Array {
  if (visit && !component.some((state) => visit[state])) return component.subarray(0, 0);
  if (fairness === 'none') return component;
  // The play of one adversary does not record who else could act, so no loop of it counts as fair.
  if (!crews) return component.subarray(0, 0);
  const [timesEnabled, lastSeen]: number[][] = [[], []];
  const acting = new Set<number>();
  let visible = 0;
  for (const state of component) {
    if (crews[firstEdge[state]] !== HIDDEN) visible++;
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      for (const actor of actorsIn(crews[edge])) {
        if (isUsable[edge]) acting.add(actor);
        if (lastSeen[actor] !== state) timesEnabled[actor] = (timesEnabled[actor] ?? 0) + 1;
        lastSeen[actor] = state;
      }
    }
  }
  const isOwed = (actor: number): boolean => !acting.has(actor);
  if (fairness === 'weak') {
    const starves = timesEnabled.some((times, actor) => times === visible && isOwed(actor));
    return starves ? component.subarray(0, 0) : component;
  }
  if (!timesEnabled.some((_, actor) => isOwed(actor))) return component;
  return component.filter(
    (state) =>
      !crews
        .subarray(firstEdge[state], firstEdge[state + 1])
        .some((crew) => actorsIn(crew).some(isOwed)),
  );
}
