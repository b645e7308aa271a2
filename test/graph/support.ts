import fc from 'fast-check';
import { induced } from '../../src/graph/connectivity.js';
import { possibleLinks } from '../../src/graph/enumerate.js';
import { numberedGraph } from '../../src/graph/graph.js';
import { range } from '../../src/support/collections.js';
import { InputError } from '../../src/support/errors.js';

export const idsOf = (graph) => graph.nodes.map(({ id }) => id);

export const linksOf = ({ nodes, links }) => links.map(([a, b]) => `${nodes[a].id}-${nodes[b].id}`);

/** The message of the InputError that the action must end in. */
export async function refusal(action) {
  try {
    await action();
  } catch (thrown) {
    if (thrown instanceof InputError) return thrown.message;
    throw thrown;
  }
  throw new Error('The input was accepted.');
}

/** The connected parts among the chosen nodes, by merging labels: no search to go wrong. */
export function partsAmong({ links }, chosen) {
  let parts = chosen.map((node) => [node]);
  for (const [a, b] of links) {
    const [mine, theirs] = [a, b].map((end) => parts.find((part) => part.includes(end)));
    if (!mine || !theirs || mine === theirs) continue;
    parts = [...parts.filter((part) => part !== mine && part !== theirs), [...mine, ...theirs]];
  }
  return parts;
}

export function survivesAnyRemoval(graph, chosen = [...graph.nodes.keys()]) {
  const without = (removed) => chosen.filter((node) => node !== removed);
  return [-1, ...chosen].every((removed) => partsAmong(graph, without(removed)).length === 1);
}

/** Whether each inner node of the order has an earlier and a later neighbour. */
export function isBipolar({ nodes, links }, order) {
  const places = new Map(order.map((node, place) => [node, place]));
  const [hasEarlier, hasLater] = [new Set(), new Set()];
  for (const link of links) {
    const [early, late] = link.toSorted((a, b) => places.get(a) - places.get(b));
    hasLater.add(early);
    hasEarlier.add(late);
  }
  return (
    order.length === nodes.length &&
    places.size === nodes.length &&
    order.slice(1, -1).every((node) => hasEarlier.has(node) && hasLater.has(node))
  );
}

export const anyGraph = (most) =>
  fc
    .integer({ min: 1, max: most })
    .chain((size) => fc.subarray(possibleLinks(size)).map((links) => numberedGraph(size, links)));

const ear = fc.record({ from: fc.nat(), skip: fc.nat(), inner: fc.nat(2) });

/** Every biconnected graph is a cycle with ears added. The nodes come shuffled. */
export const biconnectedGraph = (mostEars) =>
  fc
    .tuple(fc.integer({ min: 3, max: 5 }), fc.array(ear, { maxLength: mostEars }))
    .chain(([cycle, ears]) => {
      const links = new Map();
      const walk = (nodes) =>
        nodes.slice(1).forEach((node, at) => {
          const link = [nodes[at], node].sort((a, b) => a - b);
          links.set(String(link), link);
        });
      walk([...range(0, cycle - 1), 0]);
      let size = cycle;
      for (const { from, skip, inner } of ears) {
        const to = (from + 1 + (skip % (size - 1))) % size;
        walk([from % size, ...range(size, size + inner - 1), to]);
        size += inner;
      }
      const graph = numberedGraph(size, [...links.values()]);
      return fc
        .shuffledSubarray(range(0, size - 1), { minLength: size })
        .map((order) => induced(graph, order));
    });
