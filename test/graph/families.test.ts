import { expect, test } from 'vitest';
import { isBiconnected } from '../../src/graph/connectivity.js';
import { createNetwork } from '../../src/graph/create-network.js';
import { FAMILIES, familyGraph, isFamily } from '../../src/graph/families.js';
import { adjacencyOf } from '../../src/graph/graph.js';
import { range } from '../../src/support/collections.js';
import { idsOf, linksOf, refusal } from './support.js';

const SHAPES = [
  ['ring:3', 3, 3, [2]],
  ['ring:12', 12, 12, [2]],
  ['path:5', 5, 4, [1, 2]],
  ['complete:6', 6, 15, [5]],
  ['wheel:4', 4, 6, [3]],
  ['wheel:7', 7, 12, [3, 6]],
  ['grid:3x4', 12, 17, [2, 3, 4]],
  ['torus:3x4', 12, 24, [4]],
  ['torus:2x3', 6, 9, [3]],
  ['hypercube:4', 16, 32, [4]],
  ['petersen', 10, 15, [3]],
  ['ccc:2', 8, 8, [2]],
  ['ccc:4', 64, 96, [3]],
  ['butterfly:2', 8, 12, [3]],
  ['butterfly:4', 64, 128, [4]],
  ['star:3', 6, 6, [2]],
  ['star:5', 120, 240, [4]],
  ['chordal:8,4', 8, 12, [3]],
  ['chordal:11,2,4,7', 11, 33, [6]],
];

test.each(SHAPES)('%s has %i nodes, %i links and degrees %j', (text, nodes, links, degrees) => {
  const graph = familyGraph(text);
  expect(idsOf(graph)).toEqual(range(1, nodes).map(String));
  expect(graph.links).toHaveLength(links);
  expect(new Set(adjacencyOf(graph).map(({ length }) => length))).toEqual(new Set(degrees));
  expect(isBiconnected(graph)).toBe(!text.startsWith('path'));
});

// ccc: 2D + ⌊D/2⌋ − 2. butterfly: ⌊3D/2⌋. star: ⌊3(K−1)/2⌋.
test.each([
  ['petersen', 2],
  ['hypercube:4', 4],
  ['torus:4x5', 4],
  ['ccc:4', 8],
  ['butterfly:4', 6],
  ['star:5', 6],
])('%s has diameter %i', (text, diameter) => {
  const network = createNetwork(text);
  const distances = range(1, network.size).map((node) => network.route(1, node).length);
  expect(Math.max(...distances)).toBe(diameter);
});

test('rings, wheels and grids are numbered as their summaries say', () => {
  expect(linksOf(familyGraph('ring:4'))).toEqual(['1-2', '2-3', '1-4', '3-4']);
  expect(adjacencyOf(familyGraph('wheel:5'))[0]).toEqual([1, 2, 3, 4]);
  expect(linksOf(familyGraph('grid:2x3')).join(' ')).toBe('1-2 2-3 1-4 2-5 4-5 3-6 5-6');
});

test.each([
  ['grid:2,3', 'grid:2x3'],
  ['chordal-ring:9x3', 'chordal:9,3'],
  ['cube-connected-cycles:3', 'ccc:3'],
])('%s is %s', (spelling, usual) => {
  expect(familyGraph(spelling)).toEqual(familyGraph(usual));
});

test('the listing has each family once', () => {
  const names = (texts) => texts.map((text) => text.split(':')[0]);
  const tested = new Set(names(SHAPES.map(([text]) => text)));
  expect(names(FAMILIES.map(({ usage }) => usage))).toEqual([...tested, 'links']);
});

test('a family is told from a file by its name', () => {
  const texts = ['ring:6', 'ring:six', 'petersen', 'ring', 'ring.gml', './petersen', 'C:\\ring'];
  expect(texts.filter(isFamily)).toEqual(['ring:6', 'ring:six', 'petersen']);
});

test.each([
  ['ring:1000000000', '100,000 nodes'],
  ['grid:1000x1000', '100,000 nodes'],
  ['hypercube:99999', '100,000 nodes'],
  ['star:1000000000000', '100,000 nodes'],
  ['complete:100000', '1,000,000 links'],
  ['chordal:100000,2,3,4,5,6,7,8,9,10,11', '1,000,000 links'],
])('%s is refused for passing %s', async (text, limit) => {
  expect(await refusal(() => familyGraph(text))).toBe(
    `The graph "${text}" has more than the limit of ${limit}.`,
  );
});

test.each([
  ...['ring', 'ring:', 'ring:2', 'ring:-4', 'ring:4.5', 'ring:1e3', 'ring:4,5', 'ring:4:5'].map(
    (text) => [text, 'ring:N'],
  ),
  ['grid:3', 'grid:RxC'],
  ['grid:0x3', 'grid:RxC'],
  ['petersen:10', 'petersen'],
  ['chordal:8', 'chordal:N,S[,S…]'],
  ['chordal:8,8', 'chordal:N,S[,S…]'],
])('%s is answered with the usage %s', async (text, usage) => {
  expect(await refusal(() => familyGraph(text))).toContain(`Write ${usage} with`);
});

test('a near miss gets a suggestion', async () => {
  expect(await refusal(() => familyGraph('hypercub:3'))).toBe(
    'There is no graph family "hypercub"; did you mean "hypercube"?',
  );
});
