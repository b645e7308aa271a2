import { zeros } from '../engine/packed/arrays.js';
import type { Mdp, StateSet } from '../engine/state-space.js';
import type { Digraph } from './digraph.js';

interface Components {
  /** All states, each component after those that it leads to. */
  readonly order: Int32Array;
  /** The stretches of `order` that are components with a cycle. */
  readonly cyclic: readonly { readonly from: number; readonly to: number }[];
  /** A cell for each state, left over from the search. Anyone may overwrite it. */
  readonly spare: Int32Array;
}

const FINISHED = 2 ** 31 - 1;
/** By the edges, which a space shares with its copies that count other costs. */
const uncut = new WeakMap<Int32Array, Components>();
/** The least and the greatest value of a measure ask about the same cut, one after the other. */
const latestCut = new WeakMap<Int32Array, readonly [StateSet, Components]>();

/**
 * The strongly connected components, once the edges out of `cut` states are removed. They are
 * remembered, so `cut` must not change later. For a cut that is used once, call `stronglyConnected`.
 */
export function componentsOf(mdp: Mdp, cut?: StateSet): Components {
  let whole = uncut.get(mdp.firstEdge);
  if (!whole) uncut.set(mdp.firstEdge, (whole = stronglyConnected(mdp)));
  if (!cut || whole.cyclic.length === 0) return whole;
  let latest = latestCut.get(mdp.firstEdge);
  if (latest?.[0] !== cut)
    latestCut.set(mdp.firstEdge, (latest = [cut, stronglyConnected(mdp, cut)]));
  return latest[1];
}

export function hasCycle(mdp: Mdp): boolean {
  return componentsOf(mdp).cyclic.length > 0;
}

export function cyclicStates(mdp: Mdp): StateSet {
  const { order, cyclic } = componentsOf(mdp);
  const set = zeros(Uint8Array, mdp.size);
  for (const { from, to } of cyclic) for (const state of order.subarray(from, to)) set[state] = 1;
  return set;
}

/** Tarjan's algorithm with its recursion spelled out, since a path may be millions long. */
export function stronglyConnected(
  { size, firstEdge, targets }: Digraph,
  cut?: StateSet,
): Components {
  const order = zeros(Int32Array, size);
  /** 0 before the visit, then the height on the stack of open states. */
  const rank = zeros(Int32Array, size);
  const cyclic: { from: number; to: number }[] = [];
  const open: number[] = [];
  /** The state, next edge and lowest rank of each caller. */
  const callers: number[] = [];
  let done = 0;
  for (let root = size - 1; root >= 0; root--) {
    if (rank[root] !== 0) continue;
    let [state, edge, low] = [root, firstEdge[root], FINISHED];
    rank[state] = open.push(state);
    for (;;) {
      const end = cut?.[state] ? edge : firstEdge[state + 1];
      for (; edge < end && rank[targets[edge]] !== 0; edge++) {
        low = Math.min(low, rank[targets[edge]]);
      }
      if (edge < end) {
        callers.push(state, edge + 1, low);
        state = targets[edge];
        edge = firstEdge[state];
        low = FINISHED;
        rank[state] = open.push(state);
        continue;
      }
      const height = rank[state];
      if (low >= height) {
        if (low === height) cyclic.push({ from: done, to: done + open.length - height + 1 });
        while (open.length >= height) rank[(order[done++] = open.pop() as number)] = FINISHED;
        low = FINISHED;
      }
      if (callers.length === 0) break;
      low = Math.min(low, callers.pop() as number);
      edge = callers.pop() as number;
      state = callers.pop() as number;
    }
  }
  return { order, cyclic, spare: rank };
}
