import fc from 'fast-check';
import { expect, test } from 'vitest';
import { componentsOf, stronglyConnected } from '../../src/analysis/components.js';
import { conditionalProbability } from '../../src/analysis/conditional.js';
import { longestRun } from '../../src/analysis/longest-run.js';
import { costToReach, optimumOf, reaching } from '../../src/analysis/solve.js';
import { explore } from '../../src/engine/explore.js';
import { modelSubject } from '../../src/engine/model-subject.js';
import { choicesOf, stateSet } from '../../src/engine/state-space.js';
import { defineModel, expectedCost, probability } from '../../src/index.js';
import { effort } from '../support/effort.js';
import { modelOf, randomTables } from '../support/random-models.js';
import { propertiesOf } from '../support/results.js';
import { allPolicies, extremesOf, textOf, valuesUnder } from './brute-force.js';
import { mdpOf } from './table-mdp.js';

const among = (states) => (state) => states.includes(state);

test('probabilities and costs are those of the best and the worst memoryless adversary', () => {
  fc.assert(
    fc.property(randomTables(5), (table) => {
      const goal = among(table.goal);
      const all = [...allPolicies(table, 1)].map((policy) =>
        valuesUnder({ ...table, given: [] }, policy),
      );
      expect(
        propertiesOf(modelOf(table, { reach: probability(goal), cost: expectedCost(goal) })),
      ).toMatchObject({
        reach: extremesOf(all.map(({ reach }) => reach)),
        cost: extremesOf(all.map(({ cost }) => cost)),
      });
    }),
    effort(3),
  );
});

test('conditional probabilities are those over adversaries that remember both events', () => {
  fc.assert(
    fc.property(
      randomTables(4).filter(
        ({ actions }) => actions.filter(({ length }) => length > 1).length < 3,
      ),
      (table) => {
        const ratio = probability(among(table.goal), { given: among(table.given) });
        const all = [...allPolicies(table, 3)].map(
          (policy) => valuesUnder(table, policy).conditional,
        );
        expect(propertiesOf(modelOf(table, { ratio })).ratio).toMatchObject(extremesOf(all));
      },
    ),
  );
});

/** Each optimum as a value, and as a policy over the table's own states. */
function optima(table, aim) {
  const system = modelSubject(modelOf(table, {})).full();
  const space = explore(system, { maxStates: Infinity });
  const originals = Array.from({ length: space.size }, (_, id) =>
    Number(system.show(space.states.read(id))),
  );
  const [goal, given] = [table.goal, table.given].map((states) =>
    stateSet(space, (id) => states.includes(originals[id])),
  );
  const found = {
    reach: optimumOf(space, reaching(aim, goal)),
    cost: optimumOf(space, costToReach(aim, goal)),
    conditional: conditionalProbability(space, aim, { target: goal, given }),
  };
  return Object.entries(found).flatMap(([name, optimum]) => {
    const policy = (state, flags) => {
      const id = originals.indexOf(state);
      return choicesOf(space, id).indexOf(optimum.strategy(id, (flags & 1) > 0, (flags & 2) > 0));
    };
    return optimum ? [{ name, value: String(optimum.value), policy }] : [];
  });
}

// From 8 states on, a component starts from a policy that floats suggest.
test('the adversary that the solver returns attains the value, and no single change beats it', () => {
  fc.assert(
    fc.property(
      randomTables(14, 3),
      fc.constantFrom('min', 'max'),
      fc.nat(),
      (table, aim, seed) => {
        for (const { name, value, policy } of optima(table, aim)) {
          const attained = valuesUnder(table, policy)[name];
          expect(textOf(attained)).toBe(value);
          const changed = seed % table.actions.length;
          const rivals = table.actions[changed].map(
            (_, action) =>
              valuesUnder(table, (state, flags) =>
                state === changed ? action : policy(state, flags),
              )[name],
          );
          expect(extremesOf([attained, ...rivals])[aim]).toBe(value);
        }
      },
    ),
    effort(1 / 2),
  );
});

test('a difference far below what floats can see still decides the choice', () => {
  const last = 20;
  const tiny = 10n ** 40n;
  const model = defineModel({
    initial: 0,
    actions: (n) =>
      typeof n === 'string'
        ? []
        : [
            { name: 'pass', next: (n + 1) % last },
            {
              name: 'bet',
              outcomes: [
                [`${tiny + BigInt(n)}/${2n * tiny}`, 'won'],
                [`${tiny - BigInt(n)}/${2n * tiny}`, 'lost'],
              ],
            },
          ],
    properties: { wins: probability((n) => n === 'won') },
  });
  expect(propertiesOf(model).wins).toMatchObject({ min: '0', max: `${tiny + 19n}/${2n * tiny}` });
});

test("the gambler's ruin has its closed forms", () => {
  const model = defineModel({
    initial: 300,
    actions: (n) =>
      n % 1000 === 0
        ? []
        : [
            {
              name: 'bet',
              cost: 1,
              outcomes: [
                [0.5, n + 1],
                [0.5, n - 1],
              ],
            },
          ],
    properties: { wins: probability((n) => n === 1000), bets: expectedCost((n) => n % 1000 === 0) },
  });
  expect(propertiesOf(model)).toMatchObject({
    wins: { max: '3/10' },
    bets: { min: String(300 * 700) },
  });
});

test('a problem in which nothing pays takes no pass over the edges until its policy is wanted', () => {
  const step = (to) => ({ cost: 1, outcomes: [{ to, weight: 1 }] });
  const mdp = mdpOf({ actions: [[step(0), step(1)], []] });
  let reads = 0;
  const watched = Object.defineProperty({ ...mdp }, 'targets', {
    get: () => (reads++, mdp.targets),
  });
  // This finds the components, which all problems share.
  expect(String(optimumOf(watched, reaching('max', Uint8Array.of(0, 1))).value)).toBe('1');
  reads = 0;
  const { value, strategy } = optimumOf(watched, reaching('max', Uint8Array.of(0, 0)));
  expect([String(value), reads]).toEqual(['0', 0]);
  expect(choicesOf(mdp, 0)).toContain(strategy(0, false, false));
  expect(reads).toBeGreaterThan(0);
});

test('a longest run is the same in borrowed cells, in doubles and in bigints', () => {
  let borrowed = 0;
  fc.assert(
    fc.property(randomTables(5), (table) => {
      const [small, ...larger] = [1n, 2n ** 31n, 2n ** 60n].map((factor) => {
        const actions = table.actions.map((own) =>
          own.map((action) => ({ ...action, cost: BigInt(action.cost) * factor })),
        );
        const mdp = mdpOf({ actions });
        const { spare } = componentsOf(mdp);
        spare.fill(-7);
        const { value } = longestRun(mdp, stateSet(mdp, among(table.goal)));
        if (factor === 1n && !spare.includes(-7)) borrowed++;
        return String(value === 'Infinity' ? value : value.numerator / factor);
      });
      expect(larger).toEqual([small, small]);
    }),
  );
  expect(borrowed).toBeGreaterThan(0);
});

test('the components that are remembered for a cut are those of a fresh search', () => {
  const turns = fc.array(fc.nat(2), { minLength: 4 });
  const cyclesIn = ({ order, cyclic }) => cyclic.map(({ from, to }) => [...order.slice(from, to)]);
  fc.assert(
    fc.property(randomTables(6), turns, (table, asked) => {
      const mdp = mdpOf(table);
      const cutAt = (isCut) => Uint8Array.from({ length: mdp.size }, (_, state) => isCut(state));
      const cuts = [undefined, cutAt(among(table.goal)), cutAt((state) => state % 2)];
      for (const cut of asked.map((at) => cuts[at])) {
        expect(cyclesIn(componentsOf(mdp, cut))).toEqual(cyclesIn(stronglyConnected(mdp, cut)));
      }
    }),
  );
});
