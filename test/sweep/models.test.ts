import { describe, expect, test } from 'vitest';
import { decodeGraph6 } from '../../src/formats/graph6.js';
import { connectedGraphs } from '../../src/graph/enumerate.js';
import { canonicalForm } from '../../src/graph/isomorphism.js';
import { Network } from '../../src/graph/network.js';
import { always, defineProtocol, everyNode, probability, worstCost } from '../../src/index.js';
import { sweepText } from '../../src/report/sweep-text.js';
import { swept } from './support.js';

const textOf = (summary) => sweepText(summary).join('\n');

/** Fewer states are what a reduction is for. */
const valuesIn = ({ records }) =>
  records.map(({ holes }) => holes.map(({ hole, properties }) => ({ hole, properties })));

test('shared results are those of --no-reduce', async () => {
  const args = { nodes: '4', rounds: '1' };
  const [shared, plain] = [args, { ...args, noReduce: true }].map((all) => swept('coloring', all));
  expect(valuesIn(await shared)).toEqual(valuesIn(await plain));
});

test("--nodes skips and counts the networks outside the protocol's class", async () => {
  const summary = await swept('ping-pong', { nodes: '5' });
  expect(summary).toMatchObject({ verdict: 'holds', networks: 1, skipped: 60, p: '1' });
  expect(summary.properties.wrong.worst.command).not.toMatch(/--p|--delta/);
  expect(textOf(summary)).toMatch(/model: .*hole black.*\nSkipped: 60 networks/);
  const none = await swept('ping-pong', { nodes: '4' }, (graph6) => graph6 === 'C~');
  expect(textOf(none)).toMatch(/Inconclusive\. Every network was skipped/);
});

test('--connected has every connected graph in every order, and mends none', async () => {
  const only = { connected: true, property: ['moves'] };
  expect(await swept('algo2', { nodes: '4', ...only })).toMatchObject({ networks: 5, skipped: 33 });
});

test('a model with no hole has one instance for each network, and takes the adversary flags', async () => {
  const args = { nodes: '3', connected: true, fairness: 'weak', ownPorts: true };
  const summary = await swept('rotor-router', args);
  expect(summary).toMatchObject({ networks: 4, instances: 4, fairness: 'weak', ownPorts: true });
  expect(summary.properties.moves.worst.command).toMatch(/1,2,3 --fairness weak --own-ports$/);
});

test('--fairness decides the verdict', async () => {
  const polling = defineProtocol({
    model: { hole: 'black' },
    agents: () => ['polls', 'reports'],
    step: ({ memory }) => (memory === 'polls' ? {} : { report: [2, 3] }),
  });
  expect((await swept(polling, { nodes: '3' })).verdict).toBe('violated');
  expect((await swept(polling, { nodes: '3', fairness: 'weak' })).verdict).toBe('holds');
});

test('a range shows moves and time against n, and an emerging hole may be the homebase', async () => {
  const circling = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'emerging' },
    agents: () => [0, 0],
    step: ({ memory }, { network }) =>
      memory < network.size ? { port: 0, memory: memory + 1 } : { stop: true },
  });
  const summary = await swept(circling, { graphs: 'ring:3..4' });
  expect(summary.instances).toBe(7);
  expect(summary.properties.time.worst.command).toMatch(/--graph ring:4 --hole 1$/);
  expect(textOf(summary)).toMatch(/graph +n +moves +time\nring:3 +3 +6 +4\nring:4 +4 +8 +5\n/);
});

test('a violated everyNode names its node, and a strict bound is kept', async () => {
  const walking = defineProtocol({
    model: { hole: 'none' },
    agents: () => [0],
    step: ({ memory }) => (memory === 0 ? { cross: 2, memory: 1 } : { stop: true }),
    properties: {
      avoided: everyNode((node) => always(({ agents }) => node === 1 || agents[0].node !== node)),
      ends: probability(({ stalled }) => stalled, { below: 1 }),
    },
  });
  const { properties } = await swept(walking, { nodes: '3' });
  expect(properties.avoided.worst).toMatchObject({ verdict: 'violated', node: '2' });
  expect(properties.ends.worst).toMatchObject({ verdict: 'violated', below: '1' });
});

describe('--prove', () => {
  test('lists the distinct worst cases', async () => {
    const summary = await swept('coloring', { nodes: '4', prove: true, property: ['wrong'] });
    const { formulas } = summary.properties.wrong.worstCases;
    expect(formulas).toMatchObject([
      { formula: 'q²x²', instances: 5 },
      { formula: 'q⁴x²(2 − q)', instances: 10 },
    ]);
    expect(textOf(summary)).toMatch(/Proved for every p and δ: wrong\.$/);
  });

  const blaming = (definition) =>
    defineProtocol({ agents: () => [0], step: () => ({ report: 2 }), ...definition });

  test('gives a violation its p and δ, in a command of check', async () => {
    const { verdict, properties } = await swept(blaming({}), { nodes: '3', prove: true });
    const { proof, command } = properties.wrong.worst;
    const { p, delta } = proof.counterexample;
    expect(verdict).toBe('violated');
    expect(command).toMatch(new RegExp(`^holecheck check .* --hole 3 --p ${p} --delta ${delta}$`));
  });

  test('says why it is inconclusive', async () => {
    const bounds = ({ delta }) => ({ wrong: { atMost: delta } });
    const summary = await swept(blaming({ bounds }), { nodes: '3', prove: true });
    expect(summary.verdict).toBe('inconclusive');
    expect(textOf(summary)).toMatch(/cause +.*delta[^]*2 instances stayed open/);
  });
});

describe('copies of one graph', () => {
  test('have one canonical form, and other graphs another', () => {
    const formsFrom = (roots) =>
      new Set(
        [...connectedGraphs(5)].map(
          (graph) => canonicalForm(new Network(graph), roots, () => '').text,
        ),
      );
    // The connected graphs of 5 nodes, and the rooted ones.
    expect([formsFrom([1, 2, 3, 4, 5]).size, formsFrom([1]).size]).toEqual([21, 58]);
  });

  const isSparse = (graph6) => decodeGraph6(graph6).links.length <= 3;

  /** Takes up to two links, and blames what lies beyond a marked node. */
  const prowler = (start, definition) =>
    defineProtocol({
      model: { knowledge: 'ports', hole: 'black', start },
      agents: () => [0],
      step: ({ memory, whiteboard }) =>
        whiteboard || memory === 2 ? { accuse: 0 } : { port: 0, memory: memory + 1 },
      ...definition,
    });

  const linked = ({ network }) => Number(network.neighbours(2).includes(3));

  test.each([
    ['plain', 'home', {}, 16],
    ['scattered', 'scattered', {}, 16],
    ['with a landmark', 'home', { whiteboard: (node) => node === 3 }, 16],
    [
      'with bounds by position',
      'home',
      { bounds: (at) => ({ wrong: { atMost: linked(at) } }) },
      16,
    ],
    [
      'with a property',
      'home',
      { properties: { off: always(({ agents }) => agents[0].node !== 3) } },
      0,
    ],
  ])('give what each gives alone: %s', async (_, start, definition, sharedWithCopies) => {
    const sweepOf = (noReduce) =>
      swept(prowler(start, definition), { nodes: '4', connected: true, noReduce }, isSparse);
    const [shared, plain] = [await sweepOf(false), await sweepOf(true)];
    expect(valuesIn(shared)).toEqual(valuesIn(plain));
    expect(shared).toMatchObject({ networks: 16, sharedWithCopies });
    expect(plain.sharedWithCopies).toBeUndefined();
    expect(textOf(shared)).toMatch(sharedWithCopies ? /shared one check/ : /Each copy/);
  });

  test('are not sought for a graph with too many numberings, which is named', async () => {
    await expect(swept(prowler('home'), { graphs: 'complete:30' })).rejects.toThrow(
      /port numberings[^]*--graph complete:30/,
    );
  });

  test('are checked once', async () => {
    const checked = new Set();
    const step = (_, context) => (checked.add(context), { accuse: 0 });
    await swept(prowler('home', { step }), { nodes: '4', connected: true }, isSparse);
    // A path from its end or its middle, and a star from a leaf or its hub.
    expect(checked.size).toBe(4);
  });
});

test('the worst instance of a broken worstCost is the costliest, and not the first', async () => {
  const touring = defineProtocol({
    model: { hole: 'none', knowledge: 'orientation' },
    agents: () => [0],
    step: ({ memory }, { network }) =>
      memory < network.size ? { port: 0, memory: memory + 1 } : { stop: true },
    properties: { short: worstCost(({ stalled }) => stalled, { atMost: 2 }) },
  });
  const { properties } = await swept(touring, { graphs: 'ring:3..5' });
  expect(properties.short.worst.command).toContain('ring:5');
});
