import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { drn } from '../../src/export/drn.js';
import { prism } from '../../src/export/prism.js';
import { algo1, algo2, always, coloring, defineModel, defineProtocol } from '../../src/index.js';
import { eventually, expectedCost, probability, reduction, sometimes } from '../../src/index.js';
import hopeful from '../agents/data/hopeful.js';
import rook from '../agents/data/rook.js';
import { effort } from '../support/effort.js';
import { FAIRNESSES, formulasOver } from '../support/formulas.js';
import { modelOf, randomTables } from '../support/random-models.js';
import { propertiesOf } from '../support/results.js';
import { scripted } from '../support/scripted.js';
import { readDrn, readPrism } from './read-back.js';
import { evaluate, optimum } from './solver.js';
import { AWKWARD_NAMES, exportOf } from './support.js';

const ON_RING = { network: 'ring:4', hole: '3', p: '1/3', rounds: 1 };

/** One outcome of its coin costs a move and the other does not. */
const ditherer = defineProtocol({
  name: 'ditherer',
  agents: () => ['going'],
  step: ({ node }) => ({
    flip: [
      ['1/3', { cross: (node % 4) + 1 }],
      ['2/3', {}],
    ],
  }),
  bounds: () => ({}),
  properties: { lifetime: expectedCost((world) => world.stalled) },
});

/** It starts anywhere, and for two rounds goes on or rests. */
const wanderer = defineProtocol({
  model: { timing: 'synchronous', knowledge: 'orientation', start: 'anywhere', hole: 'gray' },
  agents: () => [0],
  step: ({ memory }) =>
    memory === 2
      ? { stop: true }
      : {
          flip: [
            ['1/3', { port: 1, memory: memory + 1 }],
            ['2/3', { memory: memory + 1 }],
          ],
        },
});

// The runs of these two are finite, since on loops the solver here tries every adversary.
const guess = {
  flip: [
    ['1/3', { mark: 0 }],
    ['2/3', { mark: 1 }],
  ],
};
const markers = scripted({ timing: 'semi-synchronous', hole: 'black', goal: 'marks' }, [
  [guess],
  [{ port: 1 }, { mark: 1 }],
]);
const robots = scripted(
  { timing: 'look-compute-move', knowledge: 'disoriented', sight: 1, hole: 'none' },
  [[{ port: 0 }]],
  { properties: { restless: always(({ still }) => !still) } },
);

describe.each([
  ['PRISM', prism, readPrism],
  ['DRN', drn, readDrn],
])('%s files, read back', (_, format, read) => {
  /** Requires that the formulas in the files give what `check` does. Returns what was read. */
  function confirmed(checked, options = {}) {
    const { space, textOf } = exportOf(format, checked, options);
    const model = read(textOf);
    const results = propertiesOf(checked, options);
    for (const { property, formulas } of space.translations) {
      if (property.given) continue;
      const { min, max, verdict } = results[property.name];
      for (const name of formulas.keys()) {
        const formula = model.formulas.get(name);
        if (formula.startsWith('P>=1') && verdict === 'violated') continue;
        const expected = { min, max }[/(min|max)=\?/.exec(formula)?.[1]];
        expect(evaluate(model, formula), name).toBe(expected ?? String(verdict === 'holds'));
      }
    }
    return { ...model, space, results };
  }

  test.each([
    ['marks', markers, { network: 'ring:3', hole: 2, fairness: 'none' }, 'undone'],
    ['no hole', hopeful, { network: 'ring:3', hole: 'none' }, 'reported'],
    ['a torus', rook, { network: 'torus:3x3', hole: 4 }, 'reported'],
    ['robots', robots, { network: 'ring:4' }, 'restless_broken'],
  ])('a model with %s has the values of check', (_, protocol, options, label) => {
    const { space } = confirmed(protocol, options);
    expect(space.labels.map(({ name }) => name)).toContain(label);
  });

  test.each([
    ['coloring', coloring, true, 'fused'],
    ['coloring', coloring, false, 'full'],
    ['algo1', algo1, true, 'fused'],
    ['algo2', algo2, false, 'full'],
    ['reduction', reduction(algo2), true, 'fused'],
  ])('give the measures of %s (reduced: $2)', (_, protocol, reduce, kind) => {
    const only = ['wrong', 'silent', 'correctGivenReport'];
    const model = confirmed(protocol, { ...ON_RING, reduce, only });
    expect(model.space.kind).toBe(kind);
    expect(model.hasCosts).toBe(kind !== 'fused');

    // A ratio r is the extreme one just if the extreme of P(correct) − r·P(reported) is 0.
    for (const aim of ['min', 'max']) {
      const ratio = new Fraction(model.results.correctGivenReport[aim]);
      const payoff = (state) => {
        const { labels } = model.states[state];
        if (!labels.includes('reported')) return undefined;
        return new Fraction(Number(labels.includes('correct'))).sub(ratio);
      };
      expect(optimum(model, aim, payoff).toFraction()).toBe('0');
    }
  });

  test('keep every step where a property needs it', () => {
    const isOver = (world) => world.stalled || world.report !== undefined;
    const isAway = (world) => world.agents.every(({ node }) => node === 3);
    for (const property of [expectedCost(isOver), probability(isAway)]) {
      const { space, hasCosts } = confirmed(algo1, { ...ON_RING, properties: { property } });
      expect([space.kind, hasCosts]).toEqual(['symmetric', true]);
    }
  });

  test('charge a choice the mean cost of its outcomes', () => {
    const { states } = confirmed(ditherer, { ...ON_RING, only: ['lifetime'] });
    expect(states[0].choices.map(({ cost }) => cost.toFraction())).toEqual(['1/3']);
  });

  test('give the values of random models, with cycles, dead ends and repeated targets', () => {
    const agrees = (tables) => {
      const isGoal = (state) => tables.goal.includes(state);
      const kinds = { always, sometimes, eventually, probability, expectedCost };
      const properties = Object.entries(kinds).map(([name, make]) => [name, make(isGoal)]);
      expect(confirmed(modelOf(tables, Object.fromEntries(properties))).formulas.size).toBe(7);
    };
    fc.assert(fc.property(randomTables(5), agrees));
  });

  test('give the value of every formula, and under fairness ask only what it leaves alone', () => {
    const agrees = (tables, fairness) => {
      const [a, b] = [tables.goal, tables.given].map((set) => (state) => set.includes(state));
      const { space } = confirmed(modelOf(tables, formulasOver(a, b)), { fairness });
      for (const { property, formulas, caveat } of space.translations) {
        if (!property.name.startsWith('P ') || formulas.size === 2) continue;
        expect(caveat).toMatch(/(weak|strong) fairness/);
      }
    };
    fc.assert(fc.property(randomTables(3), fc.constantFrom(...FAIRNESSES), agrees), effort(1 / 2));
  });

  test('do not see the states in which the adversary sets up, or a hole decides', () => {
    const isIn = ({ agents }) => agents[0].status !== 'destroyed';
    const isAt = (node) => (world) => world.agents[0].node === node;
    const properties = {
      ...formulasOver(isIn, isAt(1)),
      duration: expectedCost((world) => world.stalled, { of: 'time' }),
      effort: expectedCost((world) => world.stalled),
    };
    const { results } = confirmed(wanderer, { network: 'ring:3', hole: 3, properties });
    expect(results['P until']).toMatchObject({ min: '5/9', max: '1' });
    expect(results.duration.max).not.toBe(results.effort.max);
  });

  test('keep awkward names of properties and actions apart', () => {
    const count = AWKWARD_NAMES.length;
    const model = defineModel({
      initial: -1,
      actions: (state) =>
        (state === -1 ? AWKWARD_NAMES : []).map((name, index) => ({
          name,
          outcomes: [
            [`1/${index + 2}`, index],
            [`${index + 1}/${index + 2}`, count],
          ],
        })),
      properties: Object.fromEntries(
        AWKWARD_NAMES.map((name, index) => [name, probability((state) => state === index)]),
      ),
    });
    const { states, space, formulas } = confirmed(model);
    const labels = space.labels.map(({ name }) => name);
    const actions = states[0].choices.map(({ action }) => action);
    expect(new Set(actions).size).toBe(count);
    expect(new Set([...labels, ...formulas.keys()]).size).toBe(3 * count);
    for (const name of [...labels, ...actions]) {
      expect(name).toMatch(
        /^(?!(init|deadlock|state|true|false|F|Pmax|__NOLABEL__)$)[A-Za-z_]\w*$/,
      );
    }
  });
});

test('only Storm is asked for a conditional probability', () => {
  const options = { ...ON_RING, only: ['correctGivenReport'] };
  expect([...readDrn(exportOf(drn, coloring, options).textOf).formulas.values()]).toEqual([
    'Pmin=? [ F "correct" || F "reported" ]',
    'Pmax=? [ F "correct" || F "reported" ]',
  ]);
  const { textOf } = exportOf(prism, coloring, options);
  expect(readPrism(textOf).formulas.size).toBe(0);
  expect(textOf('.props')).toContain('no conditional query');
});

test('the decimals for LTL are the fractions, to the last digit of a double', () => {
  const properties = { back: probability(always(eventually((world) => world.stalled))) };
  const { textOf } = exportOf(prism, wanderer, { network: 'ring:3', hole: 3, properties });
  const inDecimals = (_, top, bottom) => String(top / bottom);
  expect(textOf('.tra')).toContain('1/3');
  expect(textOf('.decimal.tra')).toBe(textOf('.tra').replace(/(\d+)\/(\d+)/g, inDecimals));
});
