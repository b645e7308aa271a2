import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instances } from '../../src/adapters/fast-check.js';
import {
  algo2,
  always,
  check,
  coloring,
  combine,
  defineProtocol,
  everyAccess,
  presto,
} from '../../src/index.js';
import { expectedCost, probability, until } from '../../src/index.js';
import { reducerAlgo2, reduction, sometimes } from '../../src/index.js';
import { effort } from '../support/effort.js';
import { randomSetups, realize } from '../support/random-protocols.js';
import { expectWitnessesToReplay } from '../support/replays.js';
import { valuesOf } from '../support/results.js';

function bothWays(protocol, options) {
  const [reduced, full] = [true, false].map(
    (reduce) => check(protocol, { ...options, reduce }).results[0],
  );
  expect(valuesOf(reduced)).toEqual(valuesOf(full));
  return { reduced, full };
}

test('random protocols, with cycles too, have the same answers with and without reductions', () => {
  fc.assert(
    fc.property(randomSetups(fc.boolean()), (setup) => {
      const { protocol, options } = realize(setup);
      fc.pre(
        !check(protocol, { ...options, reduce: false, only: [], maxStates: 2000 }).results[0].limit,
      );
      const { reduced, full } = bothWays(protocol, options);
      for (const name of ['neverMarked', 'neverLost', 'neverLowered']) {
        const [shortest, found] = [full, reduced].map(
          ({ properties }) => properties[name].witness?.runs[0].steps.length,
        );
        expect(found).toBe(shortest);
      }
      for (const [name, { verdict, kind, witness }] of Object.entries(reduced.properties)) {
        expect(witness !== undefined, name).toBe(verdict === 'violated' && kind !== 'sometimes');
      }
    }),
    effort(3),
  );
});

test('steps that no teammate can disturb go first, and the measures stay the same', () => {
  let smaller = 0;
  fc.assert(
    fc.property(
      randomSetups(
        fc.nat(3).map((draw) => draw === 0),
        3,
      ),
      (setup) => {
        fc.pre(setup.second !== undefined);
        const { protocol, options: given } = realize(setup);
        const options = { ...given, properties: undefined };
        const statesWith = (more) => check(protocol, { ...options, ...more }).results[0].states;
        fc.pre(statesWith({ reduce: false, only: [], maxStates: 3000 }) <= 3000);
        const { reduced } = bothWays(protocol, options);
        expectWitnessesToReplay(protocol, options, { results: [reduced] });
        smaller += Number(reduced.states < statesWith({ properties: { any: always(() => true) } }));
      },
    ),
    effort(1 / 3),
  );
  expect(smaller).toBeGreaterThan(3);
});

test.each([
  [reducerAlgo2, 5],
  [reduction(algo2), 3],
  [reduction(presto), 3],
])('$name has the same answers on random networks', (protocol, maxNodes) => {
  fc.assert(
    fc.property(instances({ maxNodes }), fc.nat(1), (instance, rounds) => {
      const { reduced, full } = bothWays(protocol, { ...instance, rounds });
      expect(reduced.states).toBeLessThan(full.states);
    }),
    effort(1 / 20),
  );
});

const ring = { network: 'ring:4', hole: 3, rounds: 1 };
const statesFor = (protocol, property, reduce = true) =>
  check(protocol, { ...ring, reduce, properties: { property }, only: ['property'] }).results[0]
    .states;

test('a condition on positions falls back by itself, and one on whiteboards does not', () => {
  const onBoards = always((world) => world.whiteboard(2) <= 3);
  const onPositions = always((world) => world.agents.every(({ node }) => node !== 9));
  const onSurvivors = always((world) => !world.stalled || world.agents.length === 2);
  const all = statesFor(coloring, onBoards, false);
  expect(statesFor(coloring, onPositions)).toBe(all);
  expect(statesFor(coloring, onBoards)).toBeLessThan(all);
  expect(statesFor(coloring, onSurvivors)).toBe(statesFor(coloring, onBoards));
});

/** Agents that each run a fixed list of steps. */
const scripted = (...scripts) =>
  defineProtocol({
    agents: () => scripts.map((_, script) => [script, 0]),
    whiteboard: () => 0,
    step: ({ memory: [script, line] }) => ({
      memory: [script, line + 1],
      ...(scripts[script][line] ?? { stop: true }),
    }),
  });

test('a position in the middle of a fused walk is still seen', () => {
  const properties = { passes: sometimes((world) => world.agents[0].node === 2) };
  const { reduced } = bothWays(scripted([{ walk: [2, 1] }]), { ...ring, properties });
  expect(reduced.properties.passes.verdict).toBe('holds');
});

test('a condition that holds only during the last walk is still seen', () => {
  const properties = { busy: sometimes((world) => world.whiteboard(1) === 1 && !world.stalled) };
  const protocol = scripted([{ write: 1, walk: [2, 1] }, { once: () => false }]);
  expect(bothWays(protocol, { ...ring, properties }).reduced.properties.busy.verdict).toBe('holds');
});

test('a condition that fails only during the last walk is still seen', () => {
  const isQuiet = (world) => world.whiteboard(1) === 0;
  const properties = { quiet: probability(until(isQuiet, (world) => world.stalled)) };
  const protocol = scripted([{ write: 1, walk: [2, 1] }, { once: () => false }]);
  const { quiet } = bothWays(protocol, { ...ring, properties }).reduced.properties;
  expect(String(quiet.max)).toBe('0');
});

test('a cost does not pay for a walk that the run can do without', () => {
  const properties = { cost: expectedCost((world) => world.whiteboard(1) === 1) };
  const protocol = scripted([{ walk: [2, 1] }], [{ write: 1 }]);
  const { min, max } = bothWays(protocol, { ...ring, properties }).reduced.properties.cost;
  expect([min, max].map(String)).toEqual(['0', '2']);
});

test('a gate that closes again is not taken for one that stays open', () => {
  const protocol = combine({
    teams: {
      keeper: { protocol: scripted([{ write: 1 }]) },
      runner: {
        protocol: scripted([{ walk: [2, 1] }, {}, { cross: 4 }, { cross: 1 }, { report: 3 }]),
        gate: { team: 'keeper', isOpen: (board, node) => node !== 1 || board === 0 },
      },
    },
  });
  expect(valuesOf(bothWays(protocol, ring).reduced)[1]).toMatchObject({
    name: 'silent',
    min: '0',
    max: '1',
  });
});

test('a write does not go before a teammate that may yet read the old whiteboard', () => {
  const racers = defineProtocol({
    agents: () => ['write', 'stroll'],
    whiteboard: () => 0,
    step({ memory, whiteboard }) {
      if (memory === 'write') return { write: 1, stop: true };
      if (memory === 'stroll') return { walk: [2], memory: 'turn' };
      return memory === 'turn'
        ? { write: 1, walk: [1], memory: 'read' }
        : { report: 2 + whiteboard };
    },
  });
  const protocol = combine({
    teams: { racers: { protocol: racers }, idle: { protocol: scripted([]) } },
  });
  expect(valuesOf(bothWays(protocol, ring).reduced)[0]).toMatchObject({
    name: 'wrong',
    min: '0',
    max: '1',
  });
});

test('`once` goes first only if its condition stays true', () => {
  const waiter = [{ once: (board) => board > 0, cross: 2 }, { write: 7 }];
  const properties = { arrives: probability((world) => world.whiteboard(2) === 7) };
  const rising = bothWays(scripted([{ write: 1 }, { write: 2 }], waiter), { ...ring, properties });
  const falling = bothWays(scripted([{ write: 1 }, { write: 0 }], waiter), { ...ring, properties });
  expect(String(rising.reduced.properties.arrives.min)).toBe('1');
  expect(String(falling.reduced.properties.arrives.min)).toBe('0');
  expect(rising.reduced.states).toBeLessThan(rising.full.states);
});

test('`once` need not cope with a whiteboard that its agent never meets', () => {
  const script = [
    { write: { isReady: true } },
    { once: (board) => board.isReady.valueOf() },
    { report: 3 },
  ];
  expect(bothWays(scripted(script), ring).reduced.verdict).toBe('holds');
});

test('`everyAccess` inside another property sees the order of private steps', () => {
  const noFirstWrite = everyAccess(({ memory: [script], before }) => script === 1 || before > 0);
  const properties = { risk: probability((world) => !noFirstWrite(world)) };
  const protocol = scripted([{}, { write: 1 }], [{ write: 1 }]);
  expect(valuesOf(bothWays(protocol, { ...ring, properties }).reduced).at(-1)).toMatchObject({
    min: '0',
    max: '1',
  });
});

test('an agent that loops in private does not keep the others from stepping', () => {
  const protocol = scripted([{ walk: [2, 1], memory: [0, 0] }], [{ report: 2 }]);
  expect(valuesOf(bothWays(protocol, ring).reduced)[0]).toMatchObject({
    name: 'wrong',
    min: '0',
    max: '1',
  });
});

test('like agents are sorted, and a property cannot tell', () => {
  const twins = defineProtocol({
    agents: () => [0, 0, 0],
    whiteboard: () => 0,
    step: ({ memory, whiteboard }) =>
      memory > 0 ? 'wait' : { memory: whiteboard + 1, write: whiteboard + 1 },
  });
  const properties = { lastIsFirst: probability((world) => world.agents[2].memory === 1) };
  const { reduced, full } = bothWays(twins, { ...ring, properties });
  expect([reduced.states, full.states]).toEqual([4, 16]);
});
