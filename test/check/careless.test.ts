// False lemmas with a slip that the types would have caught. None may pass in silence.

import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import ringSearch from '../../examples/ring-search.js';
import { watchedNetwork } from '../../src/graph/questions.js';
import { always, check, createNetwork, defineModel, expectedCost } from '../../src/index.js';
import { HOME, prove, worstCost } from '../../src/index.js';

const asking = (lemma) => ({ network: 'ring:3', properties: { lemma }, only: ['lemma'] });
const checked = (lemma) => check(ringSearch, { ...asking(lemma), p: 1 });

test('a cost whose goal holds at the start gets a caution, in a proof too', () => {
  const lemma = worstCost(({ report }) => report !== null, { atMost: 1 });
  const cautions = ['goal holds in the very first state', '`report !== null`'].map((words) =>
    expect.stringContaining(words),
  );
  expect(checked(lemma)).toMatchObject({ verdict: 'holds', cautions });
  expect(prove(ringSearch, asking(lemma))).toMatchObject({ verdict: 'holds', cautions });
  const meant = worstCost(({ report }) => report !== undefined, { atMost: 99 });
  expect(checked(meant)).toMatchObject({ verdict: 'holds', cautions: [] });
});

test('a cost gets a caution where no action has one, and not where a later one does', () => {
  const cautionsAt = (cost) =>
    check(
      defineModel({
        initial: 0,
        actions: (n) => (n < 2 ? [{ name: 'up', next: n + 1, cost: n * cost }] : []),
        properties: { lemma: expectedCost((n) => n === 1, { atMost: 1 }) },
      }),
    ).cautions;
  expect(cautionsAt(0)).toEqual([expect.stringContaining('no action costs anything')]);
  expect(cautionsAt(1)).toEqual([]);
});

test.each([
  [(w) => !w.whiteboard[HOME], '`whiteboard` is a function'],
  [(w) => !(w.pebbles > 0), '`pebbles` is a function'],
  [(w) => w.context.network.neighbours.length < 3, '`neighbours` is a function'],
  [(w) => !w.report?.includes('3'), "never includes '3'"],
  [
    (w) =>
      !w.agents.some((a) => {
        a.name.startsWith('a');
      }),
    'braces and no `return`',
  ],
  [
    (w) =>
      !w.agents.some(function (a) {
        a.name.startsWith('return');
      }),
    'braces and no `return`',
  ],
  [(w) => w.agents.every((a) => a.status === 'active' || 'stopped'), 'always true'],
  [(w) => w.agents.some((a) => a.isBack), 'Did you mean `memory.isBack`?'],
])('slip %# is an error', (condition, message) => {
  expect(() => checked(always(condition))).toThrow(message);
});

test.each([
  (w) => [HOME].map((node) => w.whiteboard.call(undefined, node)).length === 1,
  ({ context: { network } }) => network.neighbours.bind(network)(HOME).length === 2,
  (w) => !w.report || (isDeepStrictEqual(w.report, [w.hole]) && !w.report.includes(undefined)),
  (w) => w.agents.filter((a) => a.memory?.skipped).length <= 2,
  (w) =>
    w.agents.every((a) => {
      return a.team;
    }),
  (w) => {
    let count = 0;
    w.agents.some(() => {
      count++;
    });
    return count === 2;
  },
])('lookalike %# is no slip', (condition) => {
  expect(checked(always(condition)).verdict).toBe('holds');
});

test('the methods of a network that a sweep watches are closed too', () => {
  expect(() => watchedNetwork(createNetwork('ring:3'), () => undefined).neighbours[1]).toThrow(
    'Call it',
  );
});

test('a condition that assigns is not told to return a new value', () => {
  const properties = { lemma: always((state) => (state.n = 1) === 1) };
  const model = defineModel({ initial: { n: 0 }, actions: () => [], properties });
  expect(() => check(model)).toThrow('may only look at it. Is there a `=`');
});
