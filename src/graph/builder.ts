import type { Graph, Link } from './graph.js';

export function graphFromPairs(
  pairs: readonly (readonly [string | number, string | number])[],
): Graph {
  const ids = [...new Set(pairs.flat().map(String))];
  if (ids.every((id) => /^\d+$/.test(id))) ids.sort((a, b) => Number(a) - Number(b));
  return {
    nodes: ids.map((id) => ({ id })),
    links: pairs.map(([a, b]): Link => [ids.indexOf(String(a)), ids.indexOf(String(b))]),
  };
}
