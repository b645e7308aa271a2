import { expect, test } from 'vitest';
import { allGraphs, orderedGraphs } from '../../src/graph/enumerate.js';
import { isBipolar, linksOf, survivesAnyRemoval } from './support.js';

const spelled = (graphs) => graphs.map((graph) => linksOf(graph).join(' ')).sort();

test.each([
  [3, 1],
  [4, 5],
  [5, 61],
  [6, 1673],
])('%i nodes make %i ordered networks, the same that a filter finds', (size, count) => {
  const listed = [...orderedGraphs(size)];
  const filtered = [...allGraphs(size)].filter(
    (graph) => linksOf(graph).includes(`1-${size}`) && isBipolar(graph, [...graph.nodes.keys()]),
  );
  expect(listed).toHaveLength(count);
  expect(spelled(listed)).toEqual(spelled(filtered));
  expect(listed.filter((graph) => !survivesAnyRemoval(graph))).toEqual([]);
});

test('each set of links is a graph once', () => {
  const graphs = spelled([...allGraphs(5)]);
  expect([graphs.length, new Set(graphs).size]).toEqual([2 ** 10, 2 ** 10]);
});
