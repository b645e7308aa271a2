import { zeros } from '../engine/packed/arrays.js';
import { choicesOf, type Mdp, type StateSet } from '../engine/state-space.js';

/** Edges from the initial state. In a lasso, those from index `loop` on repeat for ever. */
export interface Path {
  readonly edges: readonly number[];
  readonly loop?: number;
}

/** One step of a path, by its place among the state's choices and among the choice's outcomes. */
export interface Turn {
  readonly state: number;
  readonly choice: number;
  readonly outcome: number;
}

export function endOf(mdp: Mdp, edges: readonly number[]): number {
  return edges.length === 0 ? 0 : mdp.targets[edges[edges.length - 1]];
}

export function turnsOf(mdp: Mdp, { edges }: Path, start = 0): Turn[] {
  return edges.map((edge, index) => {
    const state = index === 0 ? start : mdp.targets[edges[index - 1]];
    const choices = choicesOf(mdp, state);
    const choice = choices.findLastIndex((first) => first <= edge);
    return { state, choice, outcome: edge - choices[choice] };
  });
}

/** Among equally short paths, the one with the earliest choices. It enters no `avoided` state. */
export function shortestPath(
  mdp: Mdp,
  isGoal: (state: number) => boolean,
  avoided?: StateSet,
): Path | undefined {
  if (avoided?.[0]) return undefined;
  // A state is closed once it has been met, so `isGoal` is asked about it once at most.
  const closed = zeros(Uint8Array, mdp.size);
  if (avoided) closed.set(avoided);
  const isNew = (edge: number): boolean => {
    const isOpen = !closed[mdp.targets[edge]];
    closed[mdp.targets[edge]] = 1;
    return isOpen;
  };
  const edges = isGoal(0) ? [] : edgesTo(mdp, 0, (edge) => isGoal(mdp.targets[edge]), isNew);
  return edges && { edges };
}

/** Extends a path that ends on a cycle by one turn round a shortest such cycle. */
export function withLoop(mdp: Mdp, { edges }: Path): Path {
  const end = endOf(mdp, edges);
  const cycle = edgesTo(mdp, end, (edge) => mdp.targets[edge] === end);
  return cycle ? { edges: [...edges, ...cycle], loop: edges.length } : { edges };
}

/** A shortest way of one edge or more that ends in such an edge. Among equals, the earliest. */
export function edgesTo(
  { size, firstEdge, targets }: Mdp,
  start: number,
  isLast: (edge: number) => boolean,
  mayTake: (edge: number, from: number) => boolean = () => true,
): number[] | undefined {
  // All three go by the place in the queue, so a search that ends early touches little memory.
  const [queue, parents, arrivals] = [0, 1, 2].map(() => zeros(Int32Array, size));
  const seen = zeros(Uint8Array, size);
  queue[0] = start;
  seen[start] = 1;
  for (let head = 0, tail = 1; head < tail; head++) {
    const state = queue[head];
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      if (!mayTake(edge, state)) continue;
      if (isLast(edge)) {
        const edges = [edge];
        for (let step = head; step !== 0; step = parents[step]) edges.push(arrivals[step]);
        return edges.reverse();
      }
      const next = targets[edge];
      if (seen[next]) continue;
      seen[next] = 1;
      parents[tail] = head;
      arrivals[tail] = edge;
      queue[tail++] = next;
    }
  }
  return undefined;
}
