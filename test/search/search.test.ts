import { Set as ImmutableSet } from 'immutable';
import { describe, expect, test } from 'vitest';
import guard from '../../examples/guard.js';
import { fewStates } from '../../models/few-states.js';
import * as h from '../../src/index.js';
import { rulesLatex, rulesText, ruleTables } from '../../src/report/rules.js';
import { reportOn } from '../claims/support.js';
import { asJson } from '../support/results.js';

const graphs = 'ring:3';
const ALONE = { timing: 'synchronous', knowledge: 'orientation', hole: 'none' };

/** One agent, which counts its steps and must never remember 'bad'. */
const sketch = (step, more = {}) =>
  h.defineProtocol({
    model: ALONE,
    agents: () => [0],
    step: (agent, { pick, network }) =>
      agent.memory === 'bad' ? { stop: true } : step(agent, pick, network),
    properties: { good: h.always(({ agents }) => agents[0].memory !== 'bad') },
    ...more,
  });

describe('verdicts', () => {
  test('two states are too few, and the instances named are enough to show it', () => {
    const { verdict, tried, defeatedBy } = h.search(fewStates, { graphs: 'ring:3..8' });
    expect([verdict, tried < 1000]).toEqual(['none', true]);
    const named = [...new Set(defeatedBy.map(({ graph }) => graph))];
    expect(named).toEqual(['ring:3', 'ring:4']);
    expect(h.search(fewStates, { graphs: named }).verdict).toBe('none');
  });

  test('three states do on every ring, and each rule is needed', () => {
    const options = { settings: { states: 3 } };
    const { verdict, picks, forEveryN } = h.search(fewStates, { graphs: 'ring:3..', ...options });
    expect([verdict, forEveryN, picks.length]).toEqual(['found', true, 6]);
    expect(h.check(fewStates, { network: 'ring:3..', picks, ...options }).forEveryN).toBe(true);
    for (const at of picks.keys()) {
      const others = picks.toSpliced(at, 1);
      expect(() => h.check(fewStates, { network: 'ring:8', picks: others, ...options })).toThrow(
        'The picks do not answer the question',
      );
    }
  });

  test('the guard must wait two rounds', () => {
    expect(h.search(guard, { graphs: 'ring:3..' })).toMatchObject({
      picks: [{ question: 'rounds to wait', answer: 2 }],
      tried: 3,
      cautions: [],
    });
  });

  test('a candidate that fails only on a large ring is not found for every ring', () => {
    const walker = sketch(
      ({ memory, whiteboard }, pick) => {
        if (whiteboard) return { stop: true };
        const isTired = memory === 9 && pick('tires', [true, false]);
        return { memory: isTired ? 'bad' : Math.min(memory + 1, 9), write: true, port: 0 };
      },
      { whiteboard: () => false },
    );
    expect(h.search(walker, { graphs: 'ring:3..8' }).picks).toEqual([]);
    expect(h.search(walker, { graphs: 'ring:3..' }).picks).toEqual([
      { question: 'tires', answer: false },
    ]);
  });

  test('it jumps back over decisions that a failure did not use', () => {
    // The adversary picks the start, and so which question is put. Only the last has no good answer.
    const byPlace = h.defineProtocol({
      model: { timing: 'synchronous', start: 'anywhere', hole: 'none' },
      agents: () => [0],
      step: ({ node }, { pick }) => ({ memory: pick(node, [1, 2]) * node, stop: true }),
      properties: { small: h.always(({ agents }) => agents[0].memory < 40 || agents[0].node < 40) },
    });
    expect(h.search(byPlace, { graphs: 'ring:40' })).toMatchObject({ verdict: 'none', tried: 2 });
  });

  test('a candidate with states without end is refuted by one run', () => {
    const step = ({ memory }, pick) => ({
      flip: [
        ['1/2', { memory: memory + pick('stride', [1, 2]) }],
        ['1/2', { memory: 'bad' }],
      ],
    });
    const rarely = h.probability(({ agents }) => agents[0].memory === 'bad', { atMost: '1/3' });
    const counter = sketch(step, { properties: { rarely } });
    expect(h.search(counter, { graphs, maxStates: 200 })).toMatchObject({
      verdict: 'none',
      tried: 2,
    });
  });

  test('the teams of a combination may pick', () => {
    const reporter = h.defineProtocol({
      agents: () => [0],
      step: (_, { pick }) => ({ report: pick('whom', [2, 3, [2, 3]]) }),
    });
    const both = h.combine({ teams: { one: { protocol: reporter }, two: { protocol: reporter } } });
    expect(h.search(both, { graphs }).picks).toEqual([{ question: 'whom', answer: [2, 3] }]);
  });
});

describe('what is not decided is never none', () => {
  test('the tries run out', () => {
    expect(h.search(fewStates, { graphs: 'ring:3..8', maxTries: 5 })).toMatchObject({
      verdict: 'inconclusive',
      limit: 'tries',
      tried: 5,
    });
  });

  const long = sketch(({ memory }, pick) => {
    const end = pick('end', [1, 500]);
    return { memory: memory < end ? memory + 1 : 'bad' };
  });

  test('a candidate has too many states', () => {
    expect(h.search(long, { graphs }).verdict).toBe('none');
    expect(h.search(long, { graphs, maxStates: 100 })).toMatchObject({
      verdict: 'inconclusive',
      limit: 'states',
      cause: expect.stringContaining('neither confirmed nor refuted on ring:3'),
    });
  });

  test('a later candidate is still found', () => {
    const patient = sketch(({ memory }, pick) =>
      memory < pick('end', [500, 1]) ? { memory: memory + 1 } : { stop: true },
    );
    expect(h.search(patient, { graphs, maxStates: 100 }).picks[0].answer).toBe(1);
  });

  test('a candidate holds on small rings, and has no proof for all', () => {
    const sized = sketch((_, pick, { size }) => ({
      memory: pick('m', [0, 'bad']),
      stop: size > 0,
    }));
    expect(h.search(sized, { graphs: 'ring:3..' })).toMatchObject({
      verdict: 'inconclusive',
      cause: expect.stringContaining('reads `network.size`'),
    });
  });
});

describe('refusals', () => {
  let kept;
  test('an answer that is kept, however many questions come before it', () => {
    let late;
    const step = ({ memory }, pick) =>
      memory < 20
        ? { memory: memory + pick(memory, [1]) }
        : (late ??= pick('late', [{ memory: 'bad' }, {}]));
    expect(() => h.search(sketch(step), { graphs })).toThrow('keep no answer');
  });

  test.each([
    ['other options', ({ memory }, pick) => ({ memory: pick('q', [1, memory]) }), 'and also with'],
    ['no options', (_, pick) => pick('q', []), 'must be a list that is not empty'],
    ['no question', (_, pick) => pick([{}, {}]), 'options of `pick` must be a list'],
    [
      'a function for an option',
      (_, pick) => pick('q', [() => 1]),
      'an option of `pick` holds a function',
    ],
    [
      'a faulty option',
      (_, pick) => pick('q', [{ memory: 'bad' }, { port: 7 }]),
      /no port 7[^]*"q" → {port: 7}/,
    ],
    [
      'an answer that is kept',
      (_, pick) => (kept ??= pick('q', [{ memory: 'bad' }, {}])),
      'keep no answer',
    ],
    ['a pick inside `once`', (_, pick) => ({ once: () => pick('q', [true]) }), 'Only `agents`'],
  ])('%s is a fault, and no failure', (_, step, message) => {
    expect(() => h.search(sketch(step), { graphs })).toThrow(h.ModelError);
    kept = undefined;
    expect(() => h.search(sketch(step), { graphs })).toThrow(message);
  });

  const open = sketch((_, pick) => pick('q', [{ memory: 'bad' }, {}]));
  test.each([
    [undefined, 'Find answers with `holecheck search`'],
    [[], 'do not answer the question "q"'],
    [[{ question: 'q', answer: 3 }], 'none of its options'],
    [
      [
        { question: 'q', answer: {} },
        { question: 'q', answer: 3 },
      ],
      'two answers',
    ],
    [[{ question: 'q', anwser: {} }], 'Did you mean "answer"'],
  ])('a check under the picks %j', (picks, message) => {
    expect(() => h.check(open, { network: graphs, picks })).toThrow(message);
  });

  test('a sketch in which nothing could fail', () => {
    const idle = sketch((_, pick) => pick('q', [{}]), { properties: {} });
    expect(() => h.search(idle, { graphs })).toThrow('Nothing could fail');
  });

  test('a graph outside the class, although the search would end before it', () => {
    expect(() => h.search(fewStates, { graphs: ['ring:3..4', 'complete:9'] })).toThrow(
      h.InputError,
    );
  });

  test('picks that nothing asks for get a caution', () => {
    const { cautions } = h.check(h.presto, { network: graphs, p: 1, picks: [] });
    expect(cautions).toEqual([expect.stringContaining('never calls `pick`')]);
  });
});

test('a question that JSON does not have goes through JSON, and stays apart from its lookalikes', () => {
  const questions = [{ entry: undefined }, {}, { entry: null }, 1n, 1, ImmutableSet([1]), [1], '1'];
  const steps = sketch(({ memory }, pick) => {
    if (memory === questions.length) return { stop: true };
    return {
      memory: pick(questions[memory], [...questions.keys()]) === memory ? memory + 1 : 'bad',
    };
  });
  const { picks } = h.search(steps, { graphs });
  expect(h.check(steps, { network: graphs, picks: asJson(picks) }).verdict).toBe('holds');
  const own = questions.map((question, answer) => ({ question, answer }));
  expect(h.check(steps, { network: graphs, picks: own }).verdict).toBe('holds');
  expect(rulesText(picks).join('\n')).toMatch(/undefined +→ +0[^]*"1" +→ +7[^]*Set \{1\} +→ +5/);
});

test('the table of rules', () => {
  const picks = [
    { question: { state: 10, sees: 'a_b' }, answer: 'wait' },
    { question: { sees: 'no', state: 9 }, answer: { port: 0, stop: false } },
  ];
  expect(rulesText(picks).slice(1)).toEqual([
    '  state  sees     port  stop  answer',
    '  9      "no"  →  0     no',
    '  10     a_b   →              wait',
  ]);
  expect(rulesLatex(picks).join('\n')).toMatch(
    /\{llclll\}[^]*10 & .*a\\_b.* & \\\(\\to\\\) & {2}& {2}& wait/,
  );
});

test('a text in the rules is quoted only where it could be taken for another value', () => {
  const cellOf = (answer) => ruleTables([{ question: 0, answer }])[0].rows[0][1];
  const [plain, mistakable] = [
    ['∅', '←', 'G+W'],
    ['', '-1.5', 'null', 'a,b', '[a]', '"', ' a'],
  ];
  expect(plain.map(cellOf)).toEqual(plain);
  expect(mistakable.map(cellOf)).toEqual(mistakable.map((text) => JSON.stringify(text)));
  expect(rulesLatex([{ question: '●', answer: '⊥' }])).toContain(
    String.raw`  \(\bullet\) & \(\to\) & \(\bot\) \\`,
  );
});

describe('claims', () => {
  const claim = (fields) =>
    h.defineClaim({
      id: 'c',
      statement: 'It is so.',
      protocol: guard,
      graphs: 'ring:3..5',
      ...fields,
    });

  test('the witness against `exists: false` is the protocol', async () => {
    const { verdict, witness } = await reportOn(claim({ exists: false }));
    expect([verdict, witness.picks[0].answer]).toEqual(['refuted', 2]);
  });

  test('`exists: true` is refuted by instances', async () => {
    const { verdict, searches } = await reportOn(claim({ exists: true, protocol: fewStates }));
    expect([verdict, searches[0].defeatedBy[0].graph]).toEqual(['refuted', 'ring:3']);
  });

  test('a solution on fewer graphs refutes no lower bound', async () => {
    const bound = claim({ exists: false, protocol: fewStates });
    expect(await reportOn(bound)).toMatchObject({ verdict: 'holds', graphsTogether: true });
    for (const limits of [{ maxNodes: 3 }, { graph: 'ring:3' }]) {
      expect((await reportOn(bound, limits)).verdict).toBe('inconclusive');
    }
  });

  test('--max-nodes adds no graphs to a search', async () => {
    const small = claim({ exists: false, protocol: fewStates, graphs: { maxNodes: 3 } });
    expect((await reportOn(small, { maxNodes: 5 })).verdict).toBe('refuted');
  });

  test.each([true, false])(
    'a solution that dodges the test decides no `exists: %s`',
    async (exists) => {
      const protocol = h.defineProtocol({
        model: { hole: 'black' },
        agents: () => [0],
        step: (_, { pick }) => pick('q', [{ report: 2 }, { stop: true }]),
        bounds: () => ({ correctGivenReport: { atLeast: 1 }, wrong: {}, silent: {} }),
      });
      const { verdict, cautions } = await reportOn(claim({ exists, protocol }));
      expect([verdict, cautions]).toEqual([
        'inconclusive',
        [expect.stringContaining('undefined on every')],
      ]);
    },
  );

  test('p is not below 1 at a black hole', async () => {
    await expect(reportOn(claim({ exists: true, p: { below: 1 } }))).rejects.toThrow('p is 1');
  });

  test('no solution for every ring is no verdict on each ring', async () => {
    const none = await reportOn(claim({ exists: false, protocol: fewStates, graphs: 'ring:3..' }));
    const some = await reportOn(claim({ exists: true, graphs: 'ring:3..' }));
    expect([none.verdict, none.forEveryN, some.forEveryN]).toEqual(['holds', undefined, true]);
  });

  test('with no p and δ, a solution must do for all', async () => {
    // Four round trips do at the default p and δ, but only a Δ-visit does for all.
    const protocol = h.defineProtocol({
      agents: () => [2, 3],
      step({ memory }, { pick }) {
        if (memory < 0) return { report: 5 + memory };
        const test = pick('test', ['four', 'Δ']) === 'Δ' ? h.withVisit(1, [memory]) : undefined;
        const trips = [memory, 1, memory, 1, memory, 1, memory];
        return { walk: [...(test ?? trips), 1], memory: -memory };
      },
    });
    const answerAt = async (chances) =>
      (await reportOn(claim({ exists: true, protocol, graphs, ...chances }))).searches[0].picks[0]
        .answer;
    expect([await answerAt({ p: '1/2', delta: '1/100' }), await answerAt({})]).toEqual([
      'four',
      'Δ',
    ]);
  });

  test.each([{ premise: h.sometimes(() => true) }, { maxAgents: 2 }, { protocol: () => guard }])(
    '`exists` goes with no %j',
    (fields) => expect(() => claim({ exists: true, ...fields })).toThrow('`exists`'),
  );
});
