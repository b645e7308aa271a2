import { parse } from '@ts-graphviz/ast';
import { expect, test } from 'vitest';
import { dot } from '../../src/export/dot.js';
import { coloring, defineModel, sometimes } from '../../src/index.js';
import { printable } from '../../src/support/words.js';
import { AWKWARD_NAMES, exportOf } from './support.js';

/** The boxes and arrows, with each label as Graphviz would show it. */
function drawingOf(checked, options?) {
  const { space, textOf } = exportOf(dot, checked, options);
  const source = textOf('.dot');
  const [graph, ...more] = parse(source).children;
  expect(more).toEqual([]);
  const labelOf = ({ children }) => {
    const place = children.find(({ key }) => key.value === 'label')?.value.location;
    return (
      place &&
      source
        .slice(place.start.offset + 1, place.end.offset - 1)
        .replace(/\\(.)/g, (_, letter) => ({ n: '\n', '"': '"', '\\': '\\' })[letter])
        .replace(/&(amp;)?/g, (_, isEscaped) => (isEscaped ? '&' : 'an entity'))
    );
  };
  const all = (type) => graph.children.filter((child) => child.type === type);
  return {
    space,
    boxes: all('Node').flatMap((node) => labelOf(node) ?? []),
    arrows: all('Edge').map((edge) => [...edge.targets.map(({ id }) => id.value), labelOf(edge)]),
  };
}

test('a choice forks into its merged outcomes, and a dead end has no loop', () => {
  const flip = { name: 'flip', cost: '3/2', outcomes: [1, 0, 1].map((to) => ['1/3', to]) };
  const { boxes, arrows } = drawingOf(
    defineModel({
      initial: 0,
      actions: (state) => (state === 0 ? [flip, { name: 'quit', next: 1 }] : []),
      properties: { done: sometimes((state) => state === 1) },
    }),
  );
  expect(boxes).toEqual(['0: init\n0', '1: deadlock, done\n1']);
  expect(arrows).toEqual([
    ['s0', 's0c0', 'flip\ncost 3/2'],
    ['s0c0', 's0', '1/3'],
    ['s0c0', 's1', '2/3'],
    ['s0', 's1', 'quit'],
  ]);
});

test('awkward states and actions stay text', () => {
  const actions = (state) => (state ? [] : AWKWARD_NAMES.map((name) => ({ name, next: [name] })));
  const { space, boxes, arrows } = drawingOf(defineModel({ initial: 0, actions }));
  expect(arrows).toEqual(AWKWARD_NAMES.map((name, at) => ['s0', `s${at + 1}`, printable(name)]));
  expect(boxes.map((box) => box.split('\n').slice(1).join(' '))).toEqual(
    boxes.map((_, state) => space.show(state)),
  );
});

test('awkward node names stay text', () => {
  const names = ['</script>', 'say "hi"', 'back\\', '&lt;\\N'];
  const network = names.map((name, index) => [name, names[(index + 1) % names.length]]);
  const { space, boxes } = drawingOf(coloring, {
    network,
    hole: names[2],
    rounds: 1,
    reduce: false,
  });
  expect(boxes).toHaveLength(space.size);
  for (const name of names) expect(boxes.join()).toContain(` ${name} with `);
});

test('a reduced space names the agent that steps', () => {
  const { boxes, arrows } = drawingOf(coloring, { network: 'ring:4', hole: '3', rounds: 1 });
  const agentLine = (id, agent) =>
    boxes[id.slice(1)].split('\n').find((line) => line.startsWith(`${agent} `));
  const steps = arrows.filter(([from, to]) => /^s\d+$/.test(from) && /^s\d+$/.test(to));
  const agents = [...new Set(steps.map(([, , agent]) => agent))];
  expect(agents).toHaveLength(2);
  for (const [from, to, agent] of steps) {
    const other = agents.find((name) => name !== agent);
    expect(agentLine(to, other).replace(/;$/, '')).toBe(agentLine(from, other).replace(/;$/, ''));
  }
});

test('a huge state is cut to what Graphviz can read', () => {
  const { textOf } = exportOf(dot, defineModel({ initial: '&'.repeat(20_000), actions: () => [] }));
  expect(textOf('.dot')).toContain('&amp;…"');
  expect(Buffer.byteLength(textOf('.dot'))).toBeLessThan(16_384);
});
