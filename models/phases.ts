import type { Context, Interval } from '../src/api.js';
import { nodesOf, type Phase } from './tours.js';

/** REDUCER: the two sides test viable intervals, from the outside in. */
export const reducerPhase: Phase = { cells: viableCells, share: () => 1, isRace: false };

/** ALGO2: the same with single nodes. */
export const algo2Phase: Phase = { cells: singleNodes, share: () => 1, isRace: false };

/** ALGO1: a binary search, in which the first half to be toured is ruled out. */
export const algo1Phase: Phase = {
  cells: singleNodes,
  share: (side, cells) => (side === 'left' ? Math.ceil(cells / 2) : Math.floor(cells / 2)),
  isRace: true,
};

function singleNodes(interval: Interval): Interval[] {
  return nodesOf(interval).map((node) => [node, node]);
}

/** The paper's partition often does not exist, so we cut off the longest viable interval each time. */
function viableCells([first, last]: Interval, { network }: Context): Interval[] {
  const cells: Interval[] = [];
  for (let start = first, end = first; start <= last; start = ++end) {
    while (end < last && network.traversal.isViable([start, end + 1])) end++;
    cells.push([start, end]);
  }
  return cells;
}

/** ⌈log₂ count⌉: the most halvings that leave one of `count` things. */
export function halvings(count: number): number {
  return count <= 1 ? 0 : 1 + halvings(Math.ceil(count / 2));
}
