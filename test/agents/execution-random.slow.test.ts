import fc from 'fast-check';
import { expect, test } from 'vitest';
import { act } from '../../src/agents/meaning/act.js';
import { cross } from '../../src/agents/meaning/crossing.js';
import { absences } from '../../src/agents/meaning/links.js';
import { schedulesOf } from '../../src/agents/meaning/orders.js';
import { plainRunner } from '../../src/agents/meaning/plain.js';
import { turnings } from '../../src/agents/meaning/ports.js';
import { startsOf } from '../../src/agents/meaning/starts.js';
import { agentsWhere, certainly } from '../../src/agents/meaning/state.js';
import { firstSubject, subjectsOf } from '../../src/check/subjects.js';
import { shownOf } from '../../src/pipeline/results.js';
import { decide } from '../../src/pipeline/decide.js';
import { problemOf } from '../../src/pipeline/problem.js';
import { canonical } from '../../src/engine/canonical.js';
import { Crews, HIDDEN } from '../../src/engine/crews.js';
import { check, defineProtocol } from '../../src/index.js';
import { effort } from '../support/effort.js';
import {
  randomExecutions,
  realizeExecution,
  synchronous,
  TIMINGS,
} from '../support/random-executions.js';
import { expectWitnessesToReplay } from '../support/replays.js';
import { valuesOf } from '../support/results.js';

/** The subject with its plain model in the place of every packed system. */
function plainly(subject) {
  const plain = subject.plain();
  const [states, ids, crews, distributions] = [[], new Map(), new Crews(), []];
  const idOf = (state) => {
    const text = canonical(state);
    if (!ids.has(text)) ids.set(text, states.push(state) - 1);
    return ids.get(text);
  };
  const system = {
    initial: [idOf(plain.initial)],
    distributions,
    actorsIn: crews.actorsIn,
    expand([id], emit) {
      for (const { actors, outcomes } of plain.actions(states[id])) {
        const crew = plain.isHidden(states[id]) ? HIDDEN : crews.idOf(actors);
        const distribution = distributions.push(outcomes) - 1;
        for (const { next } of outcomes) {
          emit(distribution, [idOf(next)], crew);
        }
      }
    },
    holds: ([id], condition) => !plain.isHidden(states[id]) && condition(plain.view(states[id])),
  };
  return { ...subject, full: () => system, reductions: undefined };
}

test.each(Object.keys(TIMINGS))(
  'the packed engine agrees with the plain meaning, and every witness replays: %s',
  (timing) => {
    fc.assert(
      fc.property(randomExecutions(TIMINGS[timing]), (execution) => {
        const { protocol, options } = realizeExecution(execution);
        const full = check(protocol, { ...options, reduce: false, only: [], maxStates: 250 })
          .results[0];
        fc.pre(!full.limit);
        const problem = problemOf('check', protocol, options);
        const [hole] = problem.holes;
        const [record] = decide({ ...problem, at: (one) => plainly(problem.at(one)) }, hole);
        const [plain] = shownOf({ problem, records: new Map([[hole, record]]) }).result.results;
        expect(full.states).toBe(plain.states);
        for (const reduce of [true, false]) {
          const result = check(protocol, { ...options, reduce });
          expect(valuesOf(result.results[0])).toEqual(valuesOf(plain));
          if (reduce) expectWitnessesToReplay(protocol, options, result);
        }
      }),
      effort(1 / 8),
    );
  },
);

const isActive = ({ status }) => status === 'active';

const permutationsOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) =>
        permutationsOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );

test('the orders that are tried in a round come to the same as all orders', () => {
  const crowded = synchronous.map((model) => ({ ...model, start: 'home' }));
  fc.assert(
    fc.property(randomExecutions(crowded, 4), fc.nat(), (execution, luck) => {
      const { protocol, options } = realizeExecution(execution);
      const subject = firstSubject(subjectsOf(protocol, options));
      const [plain, runner] = [subject.plain(), plainRunner(subject.instance)];
      // Like agents are interchangeable, so they are listed by their kind.
      const textOf = (fates) =>
        fates
          .map(({ chance, state, deeds }) => {
            const agents = deeds.map(({ agent, to, access }) =>
              canonical([runner.members[agent].first, state.agents[agent], to, access]),
            );
            return canonical([chance, { ...state, agents: agents.sort() }]);
          })
          .sort()
          .join();
      let start = plain.initial;
      for (let steps = 0; steps < 5 && plain.actions(start).length > 0; steps++) {
        if (!start.due) {
          const active = agentsWhere(start, isActive);
          const then = (ways, agent) =>
            ways.flatMap((fates) =>
              turnings(runner).map((isTurned) =>
                fates.flatMap((fate) => act(runner, { start }, fate, agent, isTurned)),
              ),
            );
          const all = permutationsOf(active).flatMap((order) =>
            order.reduce(then, [[certainly(start)]]),
          );
          const tried = schedulesOf(runner, { start }, active).map(({ fates }) => fates);
          expect(new Set(tried.map(textOf))).toEqual(new Set(all.map(textOf)));
        }
        const outcomes = plain.actions(start).flatMap((action) => action.outcomes);
        start = outcomes[luck % outcomes.length].next;
      }
    }),
    effort(1 / 2),
  );
});

test('a link that is not tried as the absent one would change nothing in the round', () => {
  const dynamic = synchronous.map((model) => ({ ...model, links: 'dynamic', start: 'home' }));
  let untried = 0;
  fc.assert(
    fc.property(randomExecutions(dynamic), fc.nat(), (execution, luck) => {
      const { protocol, options } = realizeExecution(execution);
      const subject = firstSubject(subjectsOf(protocol, options));
      const [plain, runner] = [subject.plain(), plainRunner(subject.instance)];
      const roundWithout = (start, absent) => {
        const [moment, active] = [{ start, absent }, agentsWhere(start, isActive)];
        const crossed = (fates, _, deed) =>
          fates.flatMap((one) => cross(runner, moment, one, deed));
        return schedulesOf(runner, moment, active).map(({ fates }) =>
          active.reduce(crossed, fates).map(({ chance, state }) => canonical([chance, state])),
        );
      };
      let start = plain.initial;
      for (let steps = 0; steps < 5 && plain.actions(start).length > 0; steps++) {
        const tried = absences(runner, start, agentsWhere(start, isActive)).map(String);
        for (const link of start.due ? [] : runner.context.network.links) {
          if (tried.includes(String(link))) continue;
          expect(roundWithout(start, link)).toEqual(roundWithout(start, undefined));
          untried++;
        }
        const outcomes = plain.actions(start).flatMap((action) => action.outcomes);
        start = outcomes[luck % outcomes.length].next;
      }
    }),
    effort(1 / 4),
  );
  expect(untried).toBeGreaterThan(0);
});

test.each(['scattered', 'anywhere'])('every start %s is tried, up to like agents', (start) => {
  const protocol = defineProtocol({
    model: { start, hole: 'none' },
    agents: () => ['twin', 'twin', 'other'],
    step: () => 'wait',
  });
  const { instance } = firstSubject(subjectsOf(protocol, { network: 'ring:4' }));
  const nodes = [1, 2, 3, 4];
  const all = nodes
    .flatMap((a) => nodes.flatMap((b) => nodes.map((c) => [Math.min(a, b), Math.max(a, b), c])))
    .filter((places) => start === 'anywhere' || new Set(places).size === 3);
  expect(new Set([...startsOf(instance)].map(String))).toEqual(new Set(all.map(String)));
});
