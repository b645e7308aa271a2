import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstSubject, subjectsOf } from '../../src/check/subjects.js';
import {
  always,
  check,
  defineProtocol,
  eventually,
  everyNode,
  ModelError,
  prove,
  sometimes,
} from '../../src/index.js';
import { checkInFull } from '../../src/pipeline/library.js';
import { parseTrace } from '../../src/trace/read.js';
import { replay } from '../../src/trace/replay.js';
import { tracedInstance, traceOf, traceText } from '../../src/trace/write.js';
import { effort } from '../support/effort.js';
import { randomExecutions, realizeExecution, TIMINGS } from '../support/random-executions.js';
import { valuesOf } from '../support/results.js';

/** It has 144 numberings, which is enough for its ports to be left open. */
const KITE = 'links:1-2,2-3,3-4,4-1,1-3';

function expectViolationsToReplay(protocol, options, violations) {
  for (const { property, result, witness, instance } of violations) {
    const traced = { model: { file: 'mine.ts' }, ...tracedInstance(instance) };
    const purpose = { property, node: result.node, shows: witness.shows };
    const text = [...traceText(traceOf(witness.runs[0], { instance: traced, ...purpose }))];
    const subject = firstSubject(subjectsOf(protocol, options));
    expect(replay(parseTrace(text.join('')), subject).reason, property).toBeUndefined();
  }
}

test('ports that are numbered on first use give the values of all numberings', () => {
  const models = fc
    .oneof(TIMINGS.synchronous, TIMINGS['semi-synchronous'])
    .map((model) => ({ ...model, knowledge: 'ports', sight: undefined, start: 'home' }));
  let narrowed = 0;
  fc.assert(
    fc.property(randomExecutions(models), (execution) => {
      const { protocol, options: onRing } = realizeExecution(execution);
      const options = { ...onRing, network: KITE };
      let listed;
      try {
        listed = check(protocol, { ...options, reduce: false, maxStates: 2500 }).results[0];
      } catch (thrown) {
        // A random step may accuse at a distance, which takes a ring.
        fc.pre(!(thrown instanceof ModelError && thrown.message.includes('only on a ring')));
        throw thrown;
      }
      fc.pre(!listed.limit);
      const { result, violations } = checkInFull(protocol, options);
      expect(valuesOf(result.results[0])).toEqual(valuesOf(listed));
      expectViolationsToReplay(protocol, options, violations);
      narrowed += violations.filter(({ instance }) => instance.fixedPorts).length;
    }),
    effort(1 / 10),
  );
  expect(narrowed).toBeGreaterThan(0);
});

test('open ports do not let the adversary steer a coin', () => {
  const protocol = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'ports', hole: 'black' },
    agents: () => [0],
    step: ({ memory }) =>
      memory === 0
        ? { flip: [1, 2, 3].map((next) => ['1/3', { memory: next }]) }
        : { accuse: memory - 1 },
    bounds: () => ({}),
  });
  const { wrong } = check(protocol, { network: KITE, hole: 2 }).results[0].properties;
  expect([wrong.min, wrong.max].map(String)).toEqual(['2/3', '2/3']);
});

test('a witness among millions of numberings shows one whole numbering', () => {
  const walker = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'ports', hole: 'none' },
    agents: () => [0],
    step: ({ memory, entry = 0, degree }) =>
      memory === 3 ? { stop: true } : { memory: memory + 1, port: (entry + 1) % degree },
    properties: { away: always(({ agents: [one] }) => one.memory < 3 || one.node !== 1) },
  });
  const options = { network: 'complete:5' };
  const { result, violations } = checkInFull(walker, options);
  expect(result.verdict).toBe('violated');
  expect(violations[0].instance.fixedPorts.map((row) => new Set(row).size)).toEqual([
    4, 4, 4, 4, 4,
  ]);
  expectViolationsToReplay(walker, options, violations);
  expect(() => check(walker, { ...options, reduce: false })).toThrow('7,962,624 port numberings');
});

test('a condition is asked again once it reads more of a state', () => {
  const counter = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
    agents: () => [0],
    step: ({ memory }) => (memory === 8 ? { stop: true } : { memory: memory + 1, port: 0 }),
    properties: {
      // The agent is at node 3 with the memories 2, 5 and 8, and its memory is read only there.
      late: sometimes(({ agents: [one] }) => one.node === 3 && one.memory === 5),
      never: sometimes(({ agents: [one] }) => one.node === 3 && one.memory === 4),
    },
  });
  const { late, never } = check(counter, { network: 'ring:3' }).results[0].properties;
  expect([late.verdict, never.verdict]).toEqual(['holds', 'violated']);
});

test('the conditions of an everyNode are asked once for each class of states', () => {
  let calls = 0;
  const walker = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
    agents: () => [0],
    step: ({ memory }) => ({ memory: (memory + 1) % 2000, port: 0 }),
    properties: {
      explores: everyNode((node) => eventually(({ agents }) => (calls++, agents[0].node === node))),
    },
  });
  const { verdict, results } = check(walker, { network: 'ring:4' });
  expect([verdict, results[0].states]).toEqual(['holds', 2001]);
  // State by state, the four conditions would take 8,004 calls. The spot checks repeat the few that remain.
  expect(calls).toBeLessThan(results[0].states);
});

test('a visit through a port has the formula of a visit with a map', () => {
  const prober = (model, visit) =>
    defineProtocol({
      model,
      agents: () => [0],
      step: ({ memory }) => (memory === 0 ? { ...visit, memory: 1 } : { accuse: 1 }),
      bounds: () => ({ wrong: { atMost: 'δ' }, silent: {} }),
    });
  const options = { network: 'ring:3', hole: 2 };
  const formulasOf = (protocol) =>
    Object.values(prove(protocol, options).results[0].properties).map(({ formulas }) => formulas);
  const mapless = prober({ knowledge: 'orientation' }, { visit: 0 });
  expect(formulasOf(mapless)).toEqual(formulasOf(prober({}, { walk: [{ visit: 2 }] })));
  expect(String(check(mapless, { ...options, rounds: 2 }).results[0].properties.wrong.max)).toBe(
    '1/16',
  );
  const watching = {
    ...options,
    properties: { home: always(({ agents }) => agents[0].node !== 2) },
  };
  expect(prove(mapless, watching).results[0].properties.home.verdict).toBe('violated');
});
