import { expect, test } from 'vitest';
import { numberedGraph } from '../../src/graph/graph.js';
import { Network } from '../../src/graph/network.js';
import { overlap, square } from '../../src/page/network/geometry.js';
import { layoutOf } from '../../src/page/network/layout.js';
import { placementOf } from '../../src/page/network/placement.js';
import { range } from '../../src/support/collections.js';

/** With a stride above 1, the nodes are numbered out of turn. */
function ring(size, stride = 1, chords = []) {
  const links = range(0, size - 1).map((node) => [node, (node + stride) % size]);
  return new Network(numberedGraph(size, [...links, ...chords]));
}

const pairsOf = (items) => items.flatMap((a, index) => items.slice(0, index).map((b) => [a, b]));
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test.each([1, 3])('a ring with stride %i is a regular polygon', (stride) => {
  const network = ring(10, stride);
  const points = layoutOf(network);
  for (const [a, b] of network.links) expect(distance(points[a - 1], points[b - 1])).toBeCloseTo(1);
  for (const { x, y } of points) expect(Math.hypot(x, y)).toBeCloseTo(-points[0].y);
});

test.each([12, 88, 200])('%i nodes keep apart, and in the same places each time', (size) => {
  const network = ring(size, 1, [[0, size / 2]]);
  const points = layoutOf(network);
  expect(Math.min(...pairsOf(points).map(([a, b]) => distance(a, b)))).toBeGreaterThan(0.6);
  expect(layoutOf(network)).toEqual(points);
});

test('nodes, labels and a crowd of agents do not cover each other', () => {
  const { centres, labels, seats } = placementOf(ring(4), {
    linkLength: 140,
    radius: 24,
    labels: Array(4).fill({ width: 90, height: 50 }),
    crowds: [8, 0, 0, 0],
  });
  const boxes = [...centres.map((centre) => square(centre, 40)), ...labels, ...seats.flat()];
  expect(boxes).toHaveLength(16);
  expect(Math.max(...pairsOf(boxes).map(([a, b]) => overlap(a, b)))).toBeLessThan(20);
});
