import fc from 'fast-check';
import { List, Map, Set } from 'immutable';
import { expect, test } from 'vitest';
import { firstSubject, subjectsOf } from '../../src/check/subjects.js';
import { always, check, eventually, expectedCost, probability } from '../../src/index.js';
import { checkInFull } from '../../src/pipeline/library.js';
import { storyOf } from '../../src/report/story.js';
import { toItf } from '../../src/trace/itf.js';
import { parseTrace } from '../../src/trace/read.js';
import { replay } from '../../src/trace/replay.js';
import { traceOf, traceText } from '../../src/trace/write.js';
import { effort } from '../support/effort.js';
import { modelOf, randomTables } from '../support/random-models.js';
import { randomSetups, realize } from '../support/random-protocols.js';

const traced = { model: { file: 'mine.ts' }, settings: {} };

/** Every trace that the check produces replays from its text, and none survives tampering. */
function expectTracesToStand(checked, options, seed) {
  const subjects = subjectsOf(checked, options);
  const subject = firstSubject(subjects);
  for (const { property, witness, instance } of checkInFull(checked, options).violations) {
    for (const run of witness.runs) {
      const trace = parseTrace(
        [...traceText(traceOf(run, { instance: traced, property, shows: witness.shows }))].join(''),
      );
      expect(replay(trace, subject)).toMatchObject({
        fits: true,
        run: { probability: run.probability },
      });
      const told = storyOf(run, instance).flatMap(({ first, last }) =>
        run.steps.slice(first, last + 1),
      );
      expect(told).toEqual(run.steps);

      const { states } = trace;
      if (states.length === 1) continue;
      const step = 1 + (seed % (states.length - 1));
      const { '#meta': meta } = states[step];
      const changes = [
        states.toSpliced(step, 1),
        states.with(step, { ...states[step], '#meta': { ...meta, action: 'nobody' } }),
        states.with(step, { ...states[step], '#meta': { ...meta, probability: '5/7' } }),
        states.with(step, { ...states[step], [trace.vars[0]]: { '#bigint': '77' } }),
      ];
      for (const changed of changes)
        expect(replay({ ...trace, states: changed }, subject)).toMatchObject({ fits: false, step });

      const renumbered = changes[0].map((state, index) => ({
        ...state,
        '#meta': { ...state['#meta'], index },
      }));
      expect(replay({ ...trace, states: renumbered }, subject).fits).toBe(false);
      const shows = witness.shows === 'reaches' ? 'misses' : 'reaches';
      expect(replay({ ...trace, '#meta': { ...trace['#meta'], shows } }, subject).fits).toBe(false);
    }
  }
}

test('traces of random models', () => {
  fc.assert(
    fc.property(randomTables(6), fc.nat(), (table, seed) => {
      const [goal, given] = [table.goal, table.given].map(
        (states) => (state) => states.includes(state),
      );
      const properties = {
        safe: always((state) => !goal(state)),
        arrives: eventually(goal),
        rare: probability(goal, { atMost: '1/3' }),
        likely: probability(goal, { given, atLeast: '2/3' }),
        cheap: expectedCost(goal, { atMost: 1 }),
      };
      expectTracesToStand(modelOf(table, properties), {}, seed);
    }),
  );
});

test('traces of random protocols', () => {
  fc.assert(
    fc.property(randomSetups(fc.boolean()), fc.nat(), (setup, seed) => {
      const { protocol, options } = realize(setup);
      fc.pre(
        !check(protocol, { ...options, reduce: false, only: [], maxStates: 1000 }).results[0].limit,
      );
      expectTracesToStand(protocol, options, seed);
    }),
    effort(1 / 2),
  );
});

test('a true run that stops short of what it says is refused', () => {
  const table = { actions: [[{ cost: 0, outcomes: [{ weight: 1, to: 1 }] }], []] };
  const model = modelOf(table, {
    safe: always((state) => state === 0),
    arrives: eventually((state) => state === 2),
  });
  const subjects = subjectsOf(model, {});
  const reasons = checkInFull(model, {}).violations.map(
    ({ property, witness: { shows, runs } }) => {
      const trace = traceOf(
        { initial: 0, steps: [], probability: runs[0].probability },
        { instance: traced, property, shows },
      );
      return replay(trace, firstSubject(subjects)).reason;
    },
  );
  expect(reasons).toEqual(['it never breaks "safe"', 'it stops while steps are still possible']);
});

test('values take the forms of the Informal Trace Format', () => {
  const int = (digits) => ({ '#bigint': digits });
  expect(
    toItf({
      list: List([1, 2n]),
      set: Set(['b', 'a']),
      map: Map([[1, true]]),
      half: 0.5,
      odd: { '#set': 1e21 },
    }),
  ).toEqual({
    list: [int('1'), int('2')],
    set: { '#set': ['a', 'b'] },
    map: { '#map': [[int('1'), true]] },
    half: { '#unserializable': '0.5' },
    odd: { '#map': [['#set', int('1000000000000000000000')]] },
  });
});
