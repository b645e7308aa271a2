import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNetwork } from '../../src/graph/create-network.js';
import { Network } from '../../src/graph/network.js';
import { range } from '../../src/support/collections.js';
import { ModelError } from '../../src/support/errors.js';
import { leastShortestRoute } from './routes.js';
import { biconnectedGraph } from './support.js';

test('a route is the least of the shortest, or an error where there is none', () => {
  const barredNodes = fc.array(fc.integer({ min: 1, max: 12 }), { maxLength: 3 });
  fc.assert(
    fc.property(biconnectedGraph(7), barredNodes, fc.nat(), (graph, barred, pick) => {
      const network = new Network(graph);
      const from = 1 + (pick % network.size);
      const within = (node) => !barred.includes(node);
      for (const to of range(1, network.size)) {
        const least = leastShortestRoute(network, from, to, within);
        if (least) expect(network.route(from, to, within)).toEqual(least);
        else expect(() => network.route(from, to, within)).toThrow(ModelError);
      }
    }),
  );
});

test('ties are broken from the start, so the way back may be another way', () => {
  const network = createNetwork('ring:6', { order: [1, 2, 6, 5, 3, 4] });
  expect(network.route(1, 6)).toEqual([2, 5, 6]);
  expect(network.route(6, 1)).toEqual([4, 3, 1]);
});

test('links and neighbours are positions, and text has names', () => {
  const network = createNetwork('path:3', { order: [3, 1, 2] });
  expect(network.links.join(' ')).toBe('1,3 2,3');
  expect(network.neighbours(3)).toEqual([1, 2]);
  expect(String(network)).toBe('3-2 1-2');
});

test('only a biconnected network has a traversal pair', () => {
  expect(() => createNetwork('path:4').traversal).toThrow(ModelError);
});
