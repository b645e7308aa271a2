import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNetwork } from '../../src/graph/create-network.js';
import { range } from '../../src/support/collections.js';
import { leastShortestRoute } from './routes.js';
import { biconnectedGraph } from './support.js';

test.each([3, 4, 7, 30])('a ring of %i has radius n−2', (n) => {
  const { traversal } = createNetwork(`ring:${n}`);
  expect(traversal.radius).toBe(n - 2);
  expect(traversal.size).toBe(n - 1);
  expect(traversal.weight([2, n])).toBe(2 * (n - 2));
  expect(traversal.weight([2, 2])).toBe(0);
});

test('the two sides go opposite ways round a ring', () => {
  const { traversal } = createNetwork('ring:6');
  expect(traversal.out('left', 4)).toEqual([2, 3, 4]);
  expect(traversal.back('left', 4)).toEqual([3, 2, 1]);
  expect(traversal.out('right', 4)).toEqual([6, 5, 4]);
  expect(traversal.leg('right', 6)).toEqual([6]);
});

test('a viable interval has at most r nodes', () => {
  const { traversal } = createNetwork('ring:6');
  expect([traversal.isViable([2, 5]), traversal.isViable([2, 6])]).toEqual([true, false]);
});

test('walks, size, radius and weights follow their definitions', () => {
  fc.assert(
    fc.property(biconnectedGraph(6), fc.nat(), fc.nat(), (graph, ...picks) => {
      const network = createNetwork(graph);
      const { size: n, traversal } = network;
      const route = (from, to, within) => leastShortestRoute(network, from, to, within);
      const leftLeg = (i) => route(i - 1, i, (node) => node <= i);
      const rightLeg = (i) => route(i + 1, i, (node) => node >= i);
      const outs = range(2, n).flatMap((i) => [
        ['left', i, route(1, i, (node) => node <= i)],
        ['right', i, route(1, i, (node) => node === 1 || node >= i)],
      ]);
      for (const [side, i, out] of outs) {
        expect(traversal.out(side, i)).toEqual(out);
        expect([i, ...traversal.back(side, i)].reverse()).toEqual([1, ...out]);
      }
      for (const i of range(2, n)) {
        expect(traversal.leg('left', i)).toEqual(leftLeg(i));
        expect(traversal.leg('right', i - 1)).toEqual(rightLeg(i - 1));
      }
      const lengths = (a, b) => [
        range(a + 1, b).flatMap(leftLeg).length,
        range(a, b - 1).flatMap(rightLeg).length,
      ];
      const radius = Math.max(...outs.map(([, , out]) => out.length));
      const [a, b] = picks.map((pick) => 1 + (pick % n)).sort((x, y) => x - y);
      const [left, right] = lengths(a, b);
      expect(traversal.radius).toBe(radius);
      expect(traversal.size).toBe(Math.max(...lengths(1, n)));
      expect(traversal.weight([a, b])).toBe(left + right);
      expect(traversal.isViable([a, b])).toBe(b - a + 1 <= radius && left + right <= 6 * radius);
    }),
  );
});
