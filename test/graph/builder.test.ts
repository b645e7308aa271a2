import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GraphBuilder, graphFromPairs } from '../../src/graph/builder.js';
import { MOST_NODES } from '../../src/graph/graph.js';
import { idsOf, linksOf, refusal } from './support.js';

const fromText = (text) => graphFromPairs(text.split(' ').map((link) => link.split('-')));

test('whole numbers go in numeric order, however long', () => {
  expect(idsOf(fromText('10-9 2-0'))).toEqual(['0', '2', '9', '10']);
  expect(idsOf(fromText('9007199254740993-09007199254740992'))[1]).toBe('9007199254740993');
});

test('one id that is no whole number leaves all in order of appearance', () => {
  expect(idsOf(fromText('10-9 2-x'))).toEqual(['10', '9', '2', 'x']);
});

test('ids are compared as text', () => {
  expect(linksOf(fromText('1-01'))).toEqual(['01-1']);
  expect(fromText('01-1')).toEqual(fromText('1-01'));
  expect(idsOf(fromText('__proto__-constructor'))).toEqual(['__proto__', 'constructor']);
});

test('repeats and loops are counted in the notes', () => {
  const builder = new GraphBuilder();
  for (const [from, to] of ['ab', 'ba', 'ab', 'cc', 'bc']) builder.addLink(from, to);
  expect(linksOf(builder.build())).toEqual(['a-b', 'b-c']);
  expect(builder.notes).toEqual([
    'The graph has 2 repeated links; parallel links count once.',
    'The graph has 1 self-loop; loops are left out.',
  ]);
});

test('a node may get its label after its links', () => {
  const builder = new GraphBuilder();
  builder.addLink('a', 'b');
  builder.addNode('b', 'Bern');
  builder.addNode('a', '');
  expect(builder.build().nodes).toStrictEqual([{ id: 'a' }, { id: 'b', label: 'Bern' }]);
});

test('the sequence and direction of links leave no trace', () => {
  const link = fc.record({
    ends: fc.tuple(fc.nat(12), fc.nat(12)),
    place: fc.nat(),
    flip: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(link, { maxLength: 30 }), (links) => {
      const shuffled = links
        .toSorted((a, b) => a.place - b.place)
        .map(({ ends, flip }) => (flip ? ends.toReversed() : ends));
      expect(graphFromPairs(shuffled)).toEqual(graphFromPairs(links.map(({ ends }) => ends)));
    }),
  );
});

test('the node after the last that is allowed is refused', async () => {
  const builder = new GraphBuilder();
  for (let node = 0; node < MOST_NODES; node++) builder.addNode(String(node));
  expect(await refusal(() => builder.addLink('0', 'another'))).toBe(
    'The graph has more than the limit of 100,000 nodes.',
  );
});

test('the link after the last that is allowed is refused', async () => {
  const builder = new GraphBuilder();
  const [left, right] = ['l', 'r'].map((side) =>
    Array.from({ length: 1000 }, (_, at) => side + at),
  );
  for (const from of left) for (const to of right) builder.addLink(from, to);
  builder.addLink('r0', 'l0');
  expect(await refusal(() => builder.addLink('l0', 'l1'))).toBe(
    'The graph has more than the limit of 1,000,000 links.',
  );
});
