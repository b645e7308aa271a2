// Each cache of the general engine beside the plain way to the same answer.

import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { dynamicRing } from '../../models/dynamic-ring.js';
import { pingPong } from '../../models/ping-pong.js';
import { branchText } from '../../src/agents/branch.js';
import { Scenes } from '../../src/agents/general/scenes.js';
import { Sights } from '../../src/agents/general/sights.js';
import { firstSubject, subjectsOf } from '../../src/check/subjects.js';
import { canonical } from '../../src/engine/canonical.js';
import { explore } from '../../src/engine/explore.js';
import { Rational } from '../../src/exact/rational.js';
import { always, check, defineProtocol } from '../../src/index.js';
import { effort } from '../support/effort.js';
import { randomExecutions, realizeExecution } from '../support/random-executions.js';
import { valuesOf } from '../support/results.js';

const memory = vi.hoisted(() => ({ hasRoom: true }));
vi.mock('../../src/support/memory.js', async (original) => ({
  ...(await original()),
  roomToSpare: () => () => memory.hasRoom,
}));

afterEach(() => {
  memory.hasRoom = true;
  vi.restoreAllMocks();
});

test.each([
  ['turns', pingPong, 'ring:6'],
  ['rounds', dynamicRing, 'ring:4'],
])('scenes of %s are played again, and may be forgotten at any time', (_, protocol, network) => {
  const workedOut = vi.spyOn(Scenes.prototype, 'of');
  const run = () => {
    workedOut.mockClear();
    const { results } = check(protocol, { network });
    const answers = results.map((result) => [result.states, valuesOf(result)]);
    return { answers, scenes: workedOut.mock.calls.length };
  };
  const remembering = run();
  memory.hasRoom = false;
  const forgetting = run();
  expect(forgetting.answers).toEqual(remembering.answers);
  expect(remembering.scenes).toBeLessThan(forgetting.scenes / 2);
});

/** Each reads the nodes and the memories of other agents, or comes by them in another way. */
const CONDITIONS = [
  ({ agents }) => agents[0].memory === 1,
  ({ agents }) => agents.at(-1).node === 3,
  ({ agents }) => agents[0].node === 1 && agents.at(-1).memory === 1,
  ({ agents }) => agents.find(({ memory }) => memory === 1)?.node === 3,
  ({ agents }) => agents.at(-1).memory === agents[0].node,
  ({ agents }) => agents.some(({ status }) => status === 'stopped'),
  ({ occupied }) => occupied.length === 2,
  ({ occupied }) => occupied.some(({ isHome, agents }) => isHome && agents[0].memory === 1),
];

test('the classes of states give each condition the answers that it has state by state', () => {
  let [asked, labelled] = [0, 0];
  fc.assert(
    fc.property(randomExecutions(undefined, 3), (execution) => {
      const { protocol, options } = realizeExecution(execution);
      const system = firstSubject(subjectsOf(protocol, { ...options, network: 'ring:4' })).full();
      const space = explore(system, { maxStates: 300 });
      const states = Array.from({ length: space.size }, (_, state) => state);
      for (const condition of CONDITIONS) {
        const byClass = system.holdsIn(space, (world) => (asked++, condition(world)));
        expect(states.map((state) => byClass(state))).toEqual(
          states.map((state) => system.holds(space.states.read(state), condition)),
        );
        labelled += space.size;
      }
    }),
    effort(1 / 2),
  );
  expect(asked).toBeLessThan(labelled / 2);
});

test('a condition about one agent is not asked again for each memory and node of another', () => {
  let calls = 0;
  const pair = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
    agents: () => ({ sentry: -1, walker: 0 }),
    step: ({ memory }) => (memory < 0 ? {} : { memory: (memory + 1) % 2000, port: 0 }),
    properties: {
      stays: always(({ agents: [sentry] }) => (calls++, sentry.memory < 0 && sentry.node === 1)),
    },
  });
  const { verdict, results } = check(pair, { network: 'ring:50' });
  expect([verdict, results[0].states]).toEqual(['holds', 2001]);
  // It is asked twice, and the spot checks repeat each call twenty times.
  expect(calls).toBeLessThanOrEqual(42);
});

/** Pairs of records that differ in one field at most, which is where a key would confuse two. */
const neighbours = (fields) =>
  fc
    .tuple(fc.record(fields), fc.record(fields), fc.constantFrom(...Object.keys(fields)))
    .map(([one, other, field]) => [one, { ...one, [field]: other[field] }]);

const [few, some] = [fc.nat(1), fc.array(fc.nat(1), { maxLength: 2 })];
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

test('two sights have one number exactly if a step would see the same in them', () => {
  const view = fc
    .integer({ min: 1, max: 2 })
    .chain((reach) => fc.array(some, { minLength: reach, maxLength: reach }))
    .chain((side) => fc.constantFrom([side, side.map(() => [])], [side.map(() => []), side]));
  const fields = {
    ...{ node: few, memory: few, board: few, entry: maybe(few), pebbles: few, carried: few },
    ...{ blocked: fc.boolean(), missing: some, marked: some, others: some, view },
  };
  const textOf = (seen) =>
    canonical({
      ...seen,
      others: seen.others.toSorted(),
      view: seen.view.map((side) => side.map((there) => there.toSorted())),
    });
  const sights = new Sights();
  fc.assert(
    fc.property(neighbours(fields), ([one, other]) => {
      expect(sights.idOf(one, one.node) === sights.idOf(other, other.node)).toBe(
        textOf(one) === textOf(other),
      );
    }),
    effort(10),
  );
});

test('two branches have one text exactly if they are equal', () => {
  const value = fc.constantFrom(undefined, 1, '1', [1], { at: 1 }, 'undefined', '1\t1');
  const ports = ['port', 'visit', 'mark', 'accuse', 'distance'].map((field) => ({ [field]: 0 }));
  const fields = {
    chance: fc.constantFrom(Rational.ONE, Rational.of(1, 2)),
    ...{ memory: value, write: value, drop: few, mark: maybe(few), route: some },
    ...{ insists: fc.boolean(), report: maybe(some), halts: fc.boolean() },
    aim: fc.constantFrom({}, { report: [] }, ...ports),
  };
  fc.assert(
    fc.property(neighbours(fields), ([one, other]) => {
      expect(branchText(one) === branchText(other)).toBe(canonical(one) === canonical(other));
    }),
    effort(10),
  );
});

test('a step may read its agent through a wrapper of its own', () => {
  const seen = new Set();
  const wrapping = defineProtocol({
    model: { knowledge: 'orientation', hole: 'none', pebbles: 1 },
    agents: () => [0],
    whiteboard: () => 'blank',
    step(agent) {
      for (const { degree, whiteboard, pebbles } of [Object.create(agent), new Proxy(agent, {})])
        seen.add(`${degree} ${whiteboard} ${pebbles}`);
      return { stop: true };
    },
  });
  check(wrapping, { network: 'ring:3' });
  expect([...seen]).toEqual(['2 blank 0']);
});
