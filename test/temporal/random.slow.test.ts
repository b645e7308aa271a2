import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, everyAccess } from '../../src/index.js';
import { effort } from '../support/effort.js';
import { FAIRNESSES, formulasOver } from '../support/formulas.js';
import { modelOf, randomTables } from '../support/random-models.js';
import { randomSetups, realize } from '../support/random-protocols.js';
import { expectWitnessesToReplay } from '../support/replays.js';
import { asJson, valuesOf } from '../support/results.js';
import { AUTOMATA, bruteConditional, bruteFormula } from './brute-force.js';

const among = (states) => (state) => states.includes(state);
const withFormulas = (table) => modelOf(table, formulasOver(among(table.goal), among(table.given)));

test.each(FAIRNESSES)('formulas agree with brute force under %s fairness', (fairness) => {
  let compared = 0;
  fc.assert(
    fc.property(randomTables(4), (table) => {
      const found = asJson(check(withFormulas(table), { fairness }).results[0].properties);
      for (const [name, automaton] of Object.entries(AUTOMATA)) {
        const expected = bruteFormula(table, automaton, fairness);
        const { min, max } = found[`P ${name}`];
        if (expected) expect({ verdict: found[name].verdict, min, max }, name).toEqual(expected);
        compared += Number(expected !== undefined);
      }
      expect(found.conditional).toMatchObject(bruteConditional(table, fairness) ?? {});
    }),
    effort(1 / 2),
  );
  expect(compared).toBeGreaterThan(3 * effort(1 / 2).numRuns);
});

test.each(FAIRNESSES)('witnesses of random models replay under %s fairness', (fairness) => {
  fc.assert(
    fc.property(randomTables(7, 3), (table) => {
      const model = withFormulas(table);
      expectWitnessesToReplay(model, { fairness }, check(model, { fairness }));
    }),
    effort(1 / 2),
  );
});

const OUTLOOKS = [
  (node, value) => (world) => world.whiteboard(node) === value,
  (node, value) => (world) => world.whiteboard(node) !== value,
  (node, value) => (world) => world.stalled !== (world.whiteboard(node) === value),
  (node) => (world) => world.agents.at(-1).node === node,
  () => (world) => world.report !== undefined,
];

test.each(FAIRNESSES)('reductions keep every formula under %s fairness', (fairness) => {
  const outlook = fc.constantFrom(...OUTLOOKS);
  fc.assert(
    fc.property(randomSetups(fc.nat(3).map(Boolean)), outlook, outlook, (setup, first, second) => {
      const { protocol, options: given } = realize(setup);
      const { node, value } = setup.probe;
      const properties = {
        ...formulasOver(first(node, value), second(1, value)),
        neverRead: everyAccess(({ before }) => before !== value),
      };
      const options = { ...given, properties, fairness };
      fc.pre(
        !check(protocol, { ...options, reduce: false, only: [], maxStates: 400 }).results[0].limit,
      );
      const [reduced, full] = [true, false].map((reduce) =>
        check(protocol, { ...options, reduce }),
      );
      expect(valuesOf(reduced.results[0])).toEqual(valuesOf(full.results[0]));
      expectWitnessesToReplay(protocol, options, reduced);
    }),
    effort(1 / 8),
  );
});
