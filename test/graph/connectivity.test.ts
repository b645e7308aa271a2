import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cutVertices,
  isBiconnected,
  largestBlock,
  strandedNodes,
} from '../../src/graph/connectivity.js';
import { allGraphs } from '../../src/graph/enumerate.js';
import { range } from '../../src/support/collections.js';
import { anyGraph, idsOf, linksOf, partsAmong, survivesAnyRemoval } from './support.js';

/** Every graph of five nodes, then random larger ones. */
function forGraphs(check) {
  for (const graph of allGraphs(5)) check(graph, [...graph.nodes.keys()]);
  fc.assert(fc.property(anyGraph(8), (graph) => check(graph, [...graph.nodes.keys()])));
}

test('a cut vertex is one whose removal leaves more parts', () => {
  forGraphs((graph, nodes) => {
    const parts = partsAmong(graph, nodes).length;
    const cuts = nodes.filter((node) => partsAmong(graph, nodes.toSpliced(node, 1)).length > parts);
    expect(cutVertices(graph)).toEqual(cuts);
  });
});

test('a biconnected graph has three nodes and survives any removal', () => {
  forGraphs((graph, nodes) => {
    expect(isBiconnected(graph)).toBe(nodes.length >= 3 && survivesAnyRemoval(graph));
  });
});

test('stranded nodes are those outside the part of the first', () => {
  forGraphs((graph, nodes) => {
    const others = partsAmong(graph, nodes).filter((part) => !part.includes(0));
    expect(strandedNodes(graph).sort()).toEqual(others.flat().sort());
  });
});

test('the largest block is as large as any set of nodes that survives removals', () => {
  forGraphs((graph, nodes) => {
    const sizes = range(0, 2 ** nodes.length - 1)
      .map((bits) => nodes.filter((node) => (bits >> node) & 1))
      .filter((chosen) => survivesAnyRemoval(graph, chosen))
      .map(({ length }) => length);
    const block = largestBlock(graph);
    expect(block.nodes).toHaveLength(Math.max(0, ...sizes));
    expect(block.nodes.length === 0 || survivesAnyRemoval(block)).toBe(true);
    const isInside = (link) => link.split('-').every((id) => idsOf(block).includes(id));
    expect(linksOf(block)).toEqual(linksOf(graph).filter(isInside));
  });
});
