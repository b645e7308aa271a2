import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineProtocol } from '../../src/index.js';
import { Axis } from '../../src/report/diagram/axis.js';
import { PAPER } from '../../src/report/diagram/layout.js';
import { topsOf } from '../../src/report/diagram/shapes.js';
import { slicesOf } from '../../src/report/diagram/slices.js';
import { AGENT_PENS } from '../../src/report/diagram/symbols.js';
import { framesOf } from '../../src/report/story/frames.js';
import { untilStill } from '../../src/report/story/visible-run.js';
import { runText } from '../../src/report/run-text.js';
import { violationsIn } from '../report/support.js';
import { effort } from '../support/effort.js';
import { randomExecutions, realizeExecution } from '../support/random-executions.js';
import patrol from '../trace/data/patrol.js';
import { drawn, simulated } from './support.js';

const ROUNDS = { timing: 'synchronous', knowledge: 'orientation', hole: 'none' };

const walker = (step, model = {}) =>
  defineProtocol({ model: { ...ROUNDS, ...model }, agents: () => [0], step });

const linesOf = ({ plot }, agent) => plot.filter(({ pen }) => pen === AGENT_PENS[agent]);

/** Where the agent's line is at this height. On the edge of a ring it is in two places. */
function placesAt(figure, agent, y) {
  return linesOf(figure, agent).flatMap(({ points }) =>
    points.slice(1).flatMap(([x1, y1], index) => {
      const [x0, y0] = points[index];
      return y0 - 1e-6 <= y && y <= y1 + 1e-6 ? [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)] : [];
    }),
  );
}

function expectToFit({ diagram: { width, blocks } }) {
  expect(width).toBeLessThanOrEqual(PAPER.width);
  expect(topsOf(blocks).at(-1)).toBeLessThanOrEqual(PAPER.height);
  const strays = blocks.flatMap(({ height, shapes }) =>
    shapes
      .flatMap((shape) => shape.points ?? [shape.at])
      .filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height)),
  );
  expect(strays).toEqual([]);
}

test('in any model, each line is where its agent is after every step, and ends with it', () => {
  let compared = 0;
  fc.assert(
    fc.property(randomExecutions(undefined, 3), fc.nat(), (execution, seed) => {
      const { protocol, options } = realizeExecution(execution);
      const network = 'links:1-3,5-2,3-5,2-4,4-1';
      const figure = simulated(protocol, { ...options, network }, 30, seed);
      const { run, instance, diagram, xOf, nodes } = figure;
      expectToFit(figure);
      const spacing = xOf(nodes[1]) - xOf(nodes[0]);
      const frames = framesOf(untilStill(run));
      for (const [step, { snapshot }] of frames.entries()) {
        for (const [agent, { status, node, inTransit }] of snapshot.agents.entries()) {
          const places = placesAt(figure, agent, diagram.moments[step]);
          if (frames[step - 1]?.snapshot.agents[agent].status === 'destroyed')
            expect(places).toEqual([]);
          if (status !== 'active') continue;
          const links = Math.abs(places[0] - xOf(instance.context.network.name(node))) / spacing;
          const distance = Math.min(links, nodes.length - links);
          expect(Math.abs(distance - (inTransit ? 0.5 : 0))).toBeLessThan(0.23);
          compared++;
        }
      }
      const isDead = ({ status }) => status === 'destroyed';
      const signs = slicesOf(frames, instance, new Axis(instance.context.network, frames)).flatMap(
        (slice) => slice.signs,
      );
      const { agents, marks = [] } = frames.at(-1).snapshot;
      expect(signs.filter(({ kind }) => kind === 'destroyed')).toHaveLength(
        agents.filter(isDead).length,
      );
      expect(signs.filter(({ kind }) => kind === 'mark')).toHaveLength(marks.length);
    }),
    effort(2),
  );
  expect(compared).toBeGreaterThan(500);
});

test('the nodes of a path follow its links, wherever the homebase is', () => {
  const idler = defineProtocol({
    graphs: 'connected',
    model: { hole: 'none' },
    agents: () => [0],
    step: () => 'wait',
  });
  const { nodes, meanings } = simulated(idler, { network: 'links:m-z,a-q,m-a' });
  expect(['zmaq', 'qamz']).toContain(nodes.join(''));
  expect(meanings).toEqual(['agent 1']);
});

test('a line that leaves a ring by one edge returns by the other, at the same time', () => {
  const figure = simulated(
    walker(() => ({ port: 0 })),
    { network: 'ring:4' },
    6,
  );
  const [first, second] = linesOf(figure, 0).map(({ points }) => points);
  expect(first.at(-1)[0]).toBeGreaterThan(figure.xOf('4'));
  expect(second[0][0]).toBeLessThan(figure.xOf('1'));
  expect(second[0][1]).toBe(first.at(-1)[1]);
});

test('a ring is cut open where nobody crosses', () => {
  const pacer = walker(({ memory }) => ({ port: 1 - memory, memory: 1 - memory }));
  const figure = simulated(pacer, { network: 'ring:4' }, 6);
  expect(figure.nodes).toEqual(['2', '3', '4', '1']);
  expect(linesOf(figure, 0)).toHaveLength(1);
});

test('a long repeat is drawn once with its count, and its steps go round those rows', () => {
  const { notes, diagram } = simulated(
    walker(() => ({ port: 0 })),
    { network: 'ring:5' },
    1002,
  );
  expect(notes).toEqual(expect.arrayContaining(['×200', '1002']));
  expect(diagram.moments[998]).toBe(diagram.moments[3]);
  expect(diagram.omitted).toBe(0);
});

test('a pattern that moves along gets a gap that says so, and the death after it stays', () => {
  const prober = walker(
    ({ memory }) => ({ port: Number(memory === 1), memory: (memory + 1) % 3 }),
    { hole: 'black' },
  );
  const figure = simulated(prober, { network: 'ring:200', hole: '150' });
  expectToFit(figure);
  expect(figure.notes).toContainEqual(
    expect.stringMatching(/^rounds \d+–\d+ continue the pattern$/),
  );
  expect(figure.diagram.omitted).toBe(0);
  expect(linesOf(figure, 0).at(-1).points.at(-1)[0]).toBeCloseTo(figure.xOf('150'));
});

test('a long run with no pattern says exactly which rounds it leaves out', () => {
  const figure = simulated(patrol, { network: 'ring:9' });
  expectToFit(figure);
  const cuts = figure.notes.flatMap((note) => {
    const [, first, last] = /^rounds (\d+)–(\d+) are not shown$/.exec(note) ?? [];
    return first ? [last - first + 1] : [];
  });
  expect(cuts).toEqual([figure.diagram.omitted]);
  expect(cuts[0]).toBeGreaterThan(800);
});

test("a lasso's arrow leads from its end back to the start of its loop", () => {
  const [{ witness, instance }] = violationsIn(patrol, { network: 'ring:5', ownPorts: true });
  const { run, diagram, plot, meanings } = drawn(witness.runs[0], instance);
  const heights = plot.at(-2).points.map(([, y]) => y);
  expect([heights[0], heights.at(-1)]).toEqual([diagram.moments.at(-1), diagram.moments[run.loop]]);
  expect(meanings).toEqual(
    expect.arrayContaining(['repeats for ever', 'absent link', 'pebble on a node']),
  );
});

test('pebbles and absent links are drawn at their nodes and rounds', () => {
  const { run, instance, diagram, plot, xOf, nodes } = simulated(patrol, { network: 'ring:5' }, 12);
  const xAt = (node) => xOf(instance.context.network.name(node));
  const spacing = xOf(nodes[1]) - xOf(nodes[0]);
  const frames = framesOf(run);
  expect(frames.filter(({ absent }) => absent).length).toBeGreaterThan(3);
  for (const [step, { snapshot, absent }] of frames.entries()) {
    const y = diagram.moments[step];
    const pebbles = plot.filter(({ kind, at }) => kind === 'disc' && at[1] === y);
    const near = (node) => pebbles.filter(({ at }) => Math.abs(at[0] - xAt(node)) < spacing / 2);
    expect(snapshot.pebbles.map((_, index) => near(index + 1).length)).toEqual(snapshot.pebbles);
    const zigzags = plot.filter(({ pen, points }) => pen?.width === 0.6 && points.at(-1)[1] === y);
    const touched = [1, 2, 3, 4, 5].filter((node) =>
      zigzags.some(({ points }) => Math.abs(points[0][0] - xAt(node)) < 0.6 * spacing),
    );
    expect(touched).toEqual(absent ?? []);
  }
});

test('a hole that wakes in the last round is drawn awake where it destroys the agent', () => {
  const sitter = walker(() => 'wait', { hole: 'emerging' });
  const { run, plot, diagram, meanings } = simulated(sitter, { network: 'ring:4', hole: '1' });
  const [asleep, awake] = plot.slice(0, 2).map(({ points }) => points.map(([, y]) => y));
  expect(Math.max(...asleep)).toBe(Math.min(...awake));
  expect(Math.min(...awake)).toBeGreaterThan(diagram.moments[run.steps.length - 1]);
  expect(Math.min(...awake)).toBeLessThan(diagram.moments[run.steps.length]);
  expect(meanings).toEqual(expect.arrayContaining(['hole, asleep', 'hole, awake', 'is destroyed']));
});

test('a pebble that is dropped during a long walk is not hidden as part of a pattern', () => {
  const step = ({ memory }) => ({ port: 0, memory: memory + 1, drop: Number(memory === 99) });
  const figure = simulated(walker(step, { pebbles: 1 }), { network: 'ring:250' }, 200);
  const [first] = figure.plot.filter(({ kind }) => kind === 'disc');
  expect(figure.notes.filter((note) => note.endsWith('continue the pattern'))).toHaveLength(2);
  expect(first.at[1]).toBe(figure.diagram.moments[100]);
});

const robots = (lights, step) =>
  simulated(
    defineProtocol({
      model: { ...ROUNDS, sight: 1 },
      agents: () => lights,
      starts: () => [[1, 3]],
      step,
    }),
    { network: 'ring:5' },
  );
const turnGreen = ({ memory }) => (memory === 'white' ? { memory: 'green', port: 0 } : 'wait');

test('lights are drawn at the start and where they change, and the text names the first', () => {
  const { notes, meanings, run, instance } = robots(['white', 'red'], turnGreen);
  expect(notes.filter((note) => /^[a-z]/.test(note))).toEqual(['w', 'r', 'g']);
  expect(meanings.join()).toContain('w = white,r = red,g = green');
  expect(runText(run, instance)).toContain(
    '  The first lights are "white" for agent 1 and "red" for agent 2.',
  );
});

test.each([[[0, 0]], [[{ a: 1 }, { a: 2 }]]])('the memories %j are no lights', (memories) => {
  expect(robots(memories, () => 'wait').meanings.join()).not.toContain('lights');
});

test('a still run ends at its last change, and a player still finds every later moment', () => {
  const { notes, meanings, diagram } = robots(['white', 'red'], turnGreen);
  expect(notes.filter((note) => /\d/.test(note))).toEqual(['0', '1']);
  expect(meanings).toContain('From round 1 on, it stays so for ever.');
  expect(diagram.moments.slice(1)).toEqual(Array(1000).fill(diagram.moments[1]));
});

test('a counter is no light', () => {
  const { meanings } = robots([0, 0], ({ memory }) => ({ memory: memory + 1 }));
  expect(meanings.join()).not.toContain('lights');
});
