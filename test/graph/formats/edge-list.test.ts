import { expect, test } from 'vitest';
import { parseGraph } from '../../../src/graph/formats/read.js';
import { linksOf, refusal } from '../support.js';

test.each([
  ['spaces and tabs', 'a b\n  b\t c'],
  ['commas', 'a,b\nb , c\n'],
  ['comments and blank lines', '# links\n\na b # the first, by far\nb c#last'],
  ['a byte order mark and other line ends', '\uFEFFa b\r\n\rb c\r'],
])('an edge list may have %s', async (_, text) => {
  const { graph, notes } = await parseGraph(text, 'net.txt');
  expect([linksOf(graph), notes]).toEqual([['a-b', 'b-c'], []]);
});

test('beside a comma a name may hold spaces', async () => {
  const { graph } = await parseGraph('San Juan, La Paz', 'net.csv');
  expect(linksOf(graph)).toEqual(['San Juan-La Paz']);
});

test('whatever is set aside gets a note', async () => {
  const { graph, notes } = await parseGraph('1 2 0.5\n2 1\n2 2', 'net.txt');
  expect(linksOf(graph)).toEqual(['1-2']);
  expect(notes).toEqual([
    'The file "net.txt" has 1 line with numbers after the two nodes; those numbers are ignored.',
    'The file "net.txt" has 1 repeated link; parallel links count once.',
    'The file "net.txt" has 1 self-loop; loops are left out.',
  ]);
});

test.each(['c', 'c,', ',c', 'c,,d', 'San Juan Lima'])('the line %j is no link', async (line) => {
  expect(await refusal(() => parseGraph(`a b\r\n# so far so good\r\n${line}`, 'net.txt'))).toBe(
    'In "net.txt", line 3: a link is two node names with spaces or a comma between them, ' +
      `not "${line}".`,
  );
});
