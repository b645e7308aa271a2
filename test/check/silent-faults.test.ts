// Ordinary slips that once gave a pass, or a witness that showed nothing.

import { expect, test } from 'vitest';
import { firstSubject, subjectsOf } from '../../src/check/subjects.js';
import { tune } from '../../src/pipeline/tune.js';
import { always, check, combine, createNetwork, defineModel } from '../../src/index.js';
import { defineProtocol, eventually, everyAccess, expectedCost, HOME } from '../../src/index.js';
import { probability, sometimes, withVisit } from '../../src/index.js';
import { checkText } from '../../src/report/check-text.js';
import { instanceLines } from '../../src/report/heading.js';
import { hearRemarks } from '../../src/support/notes.js';
import { replayed } from '../support/replays.js';
import { propertiesOf } from '../support/results.js';

const triangle = { network: 'ring:3', hole: 2 };
const yes = () => true;

test.each([always, sometimes, eventually, everyAccess, defineModel, defineProtocol, combine])(
  '$name refuses a second argument',
  (make) => {
    expect(() => make(yes, { fair: true })).toThrow(/takes 1 argument and no more/);
  },
);

test('a constructor of properties may still be the callback of map', () => {
  expect([yes, yes].map(always).map(({ kind }) => kind)).toEqual(['always', 'always']);
});

const idle = defineProtocol({ agents: () => [0], step: () => ({ stop: true }) });

test.each([
  [() => check(idle, { ...triangle, reduce: 'false' }), /true or false/],
  [() => check(idle, { ...triangle, only: 'wrong' }), /list of names/],
  [() => check(idle, triangle, { p: 1 }), /no more/],
  [() => combine({ teams: { a: { protocol: idle, decides: 0 } } }), /must be true or false/],
  [() => defineProtocol({ agents: yes, step: yes, show: 'short' }), /must be a function/],
  [() => defineProtocol({ agents: yes, step: yes, rounds: yes, shares: yes }), /not both/],
  [() => always(yes, 'again'), /no more/],
  [
    () => {
      const actions = () => [{ name: 'go', next: 1, outcomes: [[1, 1]] }];
      return check(defineModel({ initial: 0, actions, properties: { a: always(yes) } }));
    },
    /"go" has both `next` and `outcomes`/,
  ],
  [() => probability(yes, { atMost: 'δ²' }), /like 'δ'/],
  [
    () =>
      check(
        defineModel({
          initial: 0,
          actions: () => [],
          properties: { a: probability(yes, { atMost: 'δ' }) },
        }),
      ),
    /only protocols/,
  ],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(message);
});

test.each([
  function* () {
    yield 'wait';
  },
  async () => Promise.reject(new Error('late')),
])('a step is a pure function, and not %s', (step) => {
  expect(() => check(defineProtocol({ agents: () => [0], step }), triangle)).toThrow(
    /pure function/,
  );
});

test.each([true, false])(
  '`once` reads the whiteboard, and every later one (reduce: %s)',
  (reduce) => {
    const protocol = defineProtocol({
      agents: () => [1, 0],
      whiteboard: () => 0,
      step({ memory }) {
        if (memory === 0) return { once: (board) => board > 0, stop: true };
        return memory < 3 ? { write: memory, memory: memory + 1 } : { stop: true };
      },
      properties: { neverTwo: everyAccess(({ memory, before }) => memory > 0 || before < 2) },
    });
    expect(propertiesOf(protocol, { ...triangle, reduce }).neverTwo.verdict).toBe('violated');
  },
);

test('a copy of the world is the world', () => {
  const isRight = ({ report }, hole) => !report || report.includes(hole);
  const protocol = defineProtocol({
    agents: () => [0],
    step: () => ({ report: 3 }),
    properties: {
      rest: always(({ hole, ...world }) => isRight(world, hole)),
      assigned: always((world) => isRight(Object.assign({}, world), world.hole)),
      listed: always((world) => isRight(Object.fromEntries(Object.entries(world)), world.hole)),
    },
  });
  const { rest, assigned, listed } = propertiesOf(protocol, triangle);
  expect([rest, assigned, listed].map(({ verdict }) => verdict)).toEqual(Array(3).fill('violated'));
});

test('each team keeps its own Δ, under tune too, and the heading shows each', () => {
  const hasty = defineProtocol({
    rounds: () => 1,
    agents: () => [0],
    step: ({ memory }) =>
      memory ? { report: 3 } : { walk: [...withVisit(HOME, [2]), HOME], memory: 1 },
  });
  const both = combine({ teams: { idle: { protocol: idle }, hasty: { protocol: hasty } } });
  expect(String(tune(both, { network: createNetwork('ring:3'), hole: 2 }).paper.wrong)).toBe(
    '1/16',
  );
  const { instance } = firstSubject(subjectsOf(both, triangle));
  expect(instanceLines(instance).join(' ')).toMatch(/Δ = 7 for idle, 1 for hasty/);
});

test('the last line names the measures that have no bound', () => {
  const mute = defineProtocol({
    agents: () => [0],
    step: () => ({ stop: true }),
    bounds: () => ({ wrong: { atMost: 0 }, silent: {} }),
  });
  const report = { title: '', subject: firstSubject(subjectsOf(mute, triangle)), violations: [] };
  expect(checkText({ ...report, result: check(mute, triangle) }).at(-1)).toBe(
    'All holds: wrong. No bound: silent, correctGivenReport and moves.',
  );
});

test('a number that looks like a rounded fraction gets a note, and others do not', () => {
  const notes = [];
  hearRemarks((note) => notes.push(note));
  for (const atMost of [0.25, 1e-9, 0.123456789, 2 / 7]) probability(yes, { atMost });
  expect(notes).toEqual([expect.stringContaining('0.2857142857142857')]);
});

test('a strict bound fails where it is met', () => {
  const coin = (bounds) =>
    defineModel({
      initial: 0,
      actions: (n) =>
        n
          ? []
          : [
              {
                name: 'flip',
                outcomes: [
                  ['1/2', 1],
                  ['1/2', 2],
                ],
              },
            ],
      properties: { heads: probability((n) => n === 1, bounds) },
    });
  const verdicts = ['atMost', 'below', 'atLeast', 'above'].map(
    (relation) => check(coin({ [relation]: '1/2' })).verdict,
  );
  expect(verdicts).toEqual(['holds', 'violated', 'holds', 'violated']);
});

test('the witness against everyAccess ends with the offending step', () => {
  const protocol = defineProtocol({
    agents: () => ({ good: 1, bad: 0 }),
    whiteboard: () => 0,
    step: ({ memory }) => ({ write: memory, stop: true }),
    properties: { neverLowered: everyAccess(({ before, after }) => after >= before) },
  });
  const { steps } = propertiesOf(protocol, triangle).neverLowered.witness.runs[0];
  expect(steps.map(({ action }) => action)).toEqual(['good', 'bad']);
});

test('a loop of probability 0 offends neither a probability nor an expectation', () => {
  const retry = (heads, more = []) =>
    defineModel({
      initial: 0,
      actions: (n) =>
        n
          ? []
          : [
              {
                name: 'flip',
                outcomes: [
                  ['1/2', 0],
                  ['1/2', heads],
                ],
                cost: 1,
              },
              ...more,
            ],
      properties: {
        surely: eventually((n) => n === 1),
        almost: probability((n) => n === 1, { atLeast: 1 }),
        cheap: expectedCost((n) => n === 1, { atMost: 100 }),
      },
    });
  const [lasso] = check(retry(1)).results[0].properties.surely.witness.runs;
  const fits = (model) =>
    ['surely', 'almost', 'cheap'].map(
      (property) =>
        replayed(firstSubject(subjectsOf(model, {})), lasso, { property, shows: 'misses' }).fits,
    );
  expect(fits(retry(1))).toEqual([true, false, false]);
  expect(fits(retry(1, [{ name: 'idle', next: 0 }]))).toEqual([true, false, false]);
  // Here the coin's other side misses the goal too.
  expect(fits(retry(2))).toEqual([true, true, true]);
});

test.each([
  [{ atMost: 5 }, '100', '1/10'],
  [{ atLeast: 50 }, '0', '9/10'],
])('the offenders of the expected cost %j are beyond it', (bounds, cost, total) => {
  const model = defineModel({
    initial: 'start',
    actions: (s) =>
      ({
        start: [
          {
            name: 'try',
            outcomes: [
              ['9/10', 'goal'],
              ['1/10', 'slow'],
            ],
          },
        ],
        slow: [{ name: 'pay', next: 'goal', cost: 100 }],
      })[s] ?? [],
    properties: { cheap: expectedCost((s) => s === 'goal', bounds) },
  });
  expect(propertiesOf(model).cheap.witness).toMatchObject({
    runs: [{ cost }],
    offending: { total },
  });
});
