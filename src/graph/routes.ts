import { ModelError } from '../support/errors.js';

/** The nodes that an agent enters, in turn. Where it starts is left out. */
export type Route = readonly number[];

/** The lexicographically least of the shortest routes that enter only nodes `within`. */
export function shortestRoute(
  neighboursOf: (node: number) => readonly number[],
  from: number,
  to: number,
  within: (node: number) => boolean,
): Route {
  // Breadth-first search over sorted neighbours meets each node first by its least path.
  const [met, parents] = [[from], [] as (number | undefined)[]];
  parents[from] = from;
  for (let at = 0; parents[to] === undefined; at++) {
    if (at === met.length) throw new ModelError(`No route leads from position ${from} to ${to}.`);
    for (const next of neighboursOf(met[at])) {
      if (parents[next] !== undefined || !within(next)) continue;
      parents[next] = met[at];
      met.push(next);
    }
  }
  const route: number[] = [];
  for (let node = to; node !== from; node = parents[node] ?? from) route.push(node);
  return route.reverse();
}

/** The way back along a route that began at `from`. */
export function reversed(from: number, route: Route): Route {
  return [from, ...route].reverse().slice(1);
}

/** A Δ-visit of the node where the agent stands: Δ round trips to this neighbour. */
interface Visit {
  readonly visit: number;
}

/**
 * A route that may have Δ-visits in it. A visit is one item, not its 2Δ moves, so the same walk
 * serves every Δ.
 */
export type Walk = readonly (number | Visit)[];

/** The route, then a Δ-visit of its end, by way of the node that it came from. */
export function withVisit(from: number, route: Route): Walk;
/** The same with `trips` round trips, counted out. */
export function withVisit(from: number, route: Route, trips: number): Route;
export function withVisit(from: number, route: Route, trips?: number): Walk {
  const thereAndBack = [from, ...route].slice(-2);
  if (trips === undefined) return [...route, { visit: thereAndBack[0] }];
  const visit = [...route];
  for (let trip = 0; trip < trips; trip++) visit.push(...thereAndBack);
  return visit;
}
