import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeFinder, nodeNames } from '../../src/graph/naming.js';
import { refusal } from './support.js';

const labelled = (...labels) => ({
  nodes: labels.map((label, node) => ({ id: String(node), label })),
  links: [],
});

test('a name is the label, or the id, or both where labels are alike', () => {
  const names = nodeNames(labelled('Oslo', undefined, 'Lab', 'Lab'));
  expect(names).toEqual(['Oslo', '1', 'Lab (2)', 'Lab (3)']);
});

test('ids serve where even that would clash', () => {
  expect(nodeNames(labelled('Lab', 'Lab', 'Lab (0)'))).toEqual(['0', '1', '2']);
});

test('a name wins over an id, unless the id is asked for', () => {
  const find = nodeFinder(labelled('1', 'Oslo', 'Rome'));
  expect(['1', 'id:1', 2, 'Rome'].map(find)).toEqual([0, 1, 2, 2]);
});

test('every node is found by the name that is shown for it', () => {
  const label = fc.constantFrom(undefined, 'a', 'b', '0', '1', 'a (0)', 'a (1)', 'id:0');
  fc.assert(
    fc.property(fc.array(label), (labels) => {
      const graph = labelled(...labels);
      expect(nodeNames(graph).map(nodeFinder(graph))).toEqual([...labels.keys()]);
    }),
  );
});

test.each([
  ['Lab', 'Several nodes have the label "Lab"; name one of "Lab (1)" and "Lab (2)".'],
  ['new york', 'There is no node "new york"; did you mean "New York"?'],
])('%s names no single node', async (name, message) => {
  expect(await refusal(() => nodeFinder(labelled('New York', 'Lab', 'Lab'))(name))).toBe(message);
});
