// Small random sketches, and the plain way to decide one: an ordinary check of every combination.

import fc from 'fast-check';
import { expect } from 'vitest';
import { Questions } from '../../src/agents/picks.js';
import * as h from '../../src/index.js';
import { decide } from '../../src/pipeline/decide.js';
import { problemOf } from '../../src/pipeline/problem.js';
import { Candidate } from '../../src/search/candidate.js';
import { nextShares, settle } from '../../src/search/forks.js';
import { Probes } from '../../src/search/probes.js';
import { StintTally } from '../../src/search/result.js';
import { sketchOf } from '../../src/search/search.js';
import { Searcher, WHOLE } from '../../src/search/searcher.js';
import { instancesOf } from '../../src/search/sketch.js';

const RING = { knowledge: 'orientation', meetings: true };

export const MODELS = {
  basic: {},
  fair: { fairness: 'weak', hole: 'black' },
  strong: { ...RING, fairness: 'strong', hole: 'none' },
  rounds: { ...RING, timing: 'synchronous', hole: 'black' },
  emerging: { ...RING, timing: 'synchronous', hole: 'emerging' },
  dynamic: { ...RING, timing: 'synchronous', links: 'dynamic', hole: 'none' },
  ssync: { timing: 'semi-synchronous', knowledge: 'disoriented', sight: 1, hole: 'none' },
  robots: { timing: 'look-compute-move', knowledge: 'own-orientation', sight: 1, hole: 'none' },
  ports: { timing: 'synchronous', knowledge: 'ports', hole: 'gray', maybeSafe: true },
};

/** By question, its options. */
const EVERY = [
  [0, 1, 2],
  [0, 1],
  [0, 1, 2],
  [0, 1],
];

const some = (test) => (world) => world.agents.some(test);
const CONDITIONS = [
  some(({ memory }) => memory === 2),
  some(({ node }) => node === 3),
  some(({ status }) => status === 'stopped'),
  ({ agents }) => agents.every(({ memory }) => memory !== 0),
  ({ agents: [one, other] }) => one.node === other.node,
  ({ agents }) => agents.every(({ status }) => status !== 'destroyed'),
  ({ report }) => report !== undefined,
  ({ stalled }) => stalled,
];
const not = (condition) => (world) => !condition(world);

const PROPERTIES = [
  (a) => h.always(not(a)),
  (a) => h.eventually(a),
  (a) => h.always(h.eventually(a)),
  (a) => h.eventually(h.always(a)),
  (a, b) => h.leadsTo(a, b),
  (a, b) => h.until(not(a), b),
  (a) => h.sometimes(a),
  (a) => h.always(h.sometimes(a)),
  (a) => h.probability(a, { atMost: '1/3' }),
  (a) => h.probability(a, { atLeast: '1/2' }),
  (a) => h.probability(a, { atLeast: 1 }),
  (a) => h.probability(h.always(h.eventually(a)), { atMost: '1/2' }),
  (a) => h.probability(h.always(not(a)), { above: 0 }),
  (a, b) => h.probability(a, { given: b, atMost: '1/2' }),
  (a) => h.worstCost(a, { atMost: 3 }),
  (a) => h.expectedCost(a, { atMost: 4 }),
  () => h.everyNode(h.eventually(({ here }) => here.agents.length > 0)),
];

function actsUnder({ hole, timing }) {
  const memory = fc.nat(2);
  const plain = fc.oneof(
    { weight: 4, arbitrary: fc.record({ memory, port: fc.nat(1) }) },
    fc.record({ memory }),
    fc.constant({ stop: true }),
    ...(hole === 'none' ? [] : [fc.record({ accuse: fc.nat(1) })]),
    ...(timing === 'look-compute-move' ? [] : [fc.record({ memory, write: fc.nat(1) })]),
  );
  const flip = fc.tuple(plain, plain).map((sides) => ({ flip: sides.map((act) => ['1/2', act]) }));
  return fc.oneof({ weight: 5, arbitrary: plain }, flip, fc.constant('wait'));
}

const exactly = (count, arbitrary) => fc.array(arbitrary, { minLength: count, maxLength: count });

const designsUnder = (model) =>
  fc.record({
    // By memory, and by one thing that the agent sees.
    questionAt: exactly(6, fc.nat(EVERY.length - 1)),
    acts: exactly(EVERY.length, exactly(3, actsUnder(model))),
    picksAgent: fc.boolean(),
    picksStart: fc.boolean(),
    properties: fc.array(
      fc.tuple(...[PROPERTIES, CONDITIONS, CONDITIONS].map(({ length }) => fc.nat(length - 1))),
      { minLength: 8, maxLength: 8 },
    ),
  });

/** `offered` has the options of each question. */
function protocolOf(model, design, offered) {
  const { questionAt, acts, picksAgent, picksStart, properties } = design;
  const answer = ({ pick }, question) => pick(question, offered[question]);
  const sees = (agent) =>
    model.sight
      ? agent.view[0][0].length
      : model.meetings
        ? agent.others.length
        : Number(agent.whiteboard === 1);
  return h.defineProtocol({
    model,
    agents: (context) => [0, picksAgent ? answer(context, 0) : 1],
    starts:
      picksStart && model.knowledge ? (context) => [[1, 1 + (answer(context, 1) % 2)]] : undefined,
    step(agent, context) {
      const question = questionAt[2 * agent.memory + sees(agent)];
      return acts[question][answer(context, question)];
    },
    bounds: () =>
      model.hole === 'none' ? {} : { wrong: { atMost: '1/8' }, silent: { atMost: '1/2' } },
    properties: Object.fromEntries(
      properties.map(([kind, a, b], at) => [
        `p${at}`,
        PROPERTIES[kind](CONDITIONS[a], CONDITIONS[b]),
      ]),
    ),
  });
}

const combinationsOf = (offered) =>
  offered.reduce((all, options) => all.flatMap((one) => options.map((o) => [...one, o])), [[]]);

/** As the command does with so many threads, but here, and with the least work in each stint. */
function searchInShares(sketch, threads) {
  const [tally, whole] = [new StintTally(sketch), { strand: WHOLE }];
  const searchers = Array.from({ length: threads }, () => new Searcher(sketch));
  let forks = 0;
  while (!tally.picks && whole.blame === undefined) {
    nextShares(whole, threads).forEach((share, at) => {
      const stint = searchers[at].run(structuredClone(share.strand), { tries: 1, work: Infinity });
      tally.add(stint);
      settle(whole, share, stint);
      forks += Number(at > 0);
    });
  }
  return { ...tally.result(true), forks };
}

const isAmong = (offered) => (one) => one.every((answer, at) => offered[at].includes(answer));

/** The names of the properties that fail somewhere under these answers. */
function failuresUnder(answers, protocol, graphs) {
  const picks = answers.map((answer, question) => ({ question, answer }));
  return graphs.flatMap((network) => {
    const problem = problemOf('check', protocol, { network, picks });
    return problem.holes.flatMap((hole) =>
      Object.entries(decide(problem, hole)[0].properties).flatMap(([name, { verdict }]) =>
        verdict === 'violated' ? name : [],
      ),
    );
  });
}

function expectSameVerdict(sketch, options, offered, solutions) {
  const shared = searchInShares(sketchOf(sketch, options), 3);
  for (const { verdict, picks = [] } of [h.search(sketch, options), shared]) {
    expect(verdict).toBe(solutions.some(isAmong(offered)) ? 'found' : 'none');
    if (verdict !== 'found') continue;
    // Whatever answers the other questions get, it is a solution.
    const left = picks.reduce((all, rule) => all.with(rule.question, [rule.answer]), EVERY);
    expect(solutions.filter(isAmong(left))).toHaveLength(combinationsOf(left).length);
  }
  return shared;
}

/** Gives the number of blames that leave some decision out. */
function expectNoSolutionBlamed(sketch, solutions) {
  const candidate = new Candidate(new Questions());
  const [probes, instances] = [new Probes(sketch, candidate), [...instancesOf(sketch)]];
  return combinationsOf(EVERY).flatMap((answers) => {
    const decisions = answers.map((option, value) => ({ value, options: EVERY[value], option }));
    candidate.resume(decisions, 0);
    return instances.filter((one) => {
      const blame = probes.look(one);
      if (typeof blame !== 'bigint') return false;
      const kept = EVERY.map((all, at) => ((blame >> BigInt(at)) & 1n ? [answers[at]] : all));
      expect(solutions.filter(isAmong(kept))).toEqual([]);
      return kept.some(({ length }) => length > 1);
    });
  }).length;
}

/** Gives the counts of what it has met, so that a test can show that it met each. */
export function compareWithEveryCombination(name, parameters) {
  const model = MODELS[name];
  const graphs = name === 'robots' ? ['ring:3'] : ['ring:3', 'ring:4'];
  const met = { found: 0, none: 0, blames: 0, forks: 0 };
  const subsets = fc.tuple(...EVERY.map((all) => fc.shuffledSubarray(all, { minLength: 1 })));
  const property = fc.property(designsUnder(model), subsets, (design, narrowed) => {
    const protocol = protocolOf(model, design, EVERY);
    const combinations = combinationsOf(EVERY);
    const failures = combinations.map((answers) => failuresUnder(answers, protocol, graphs));
    // Only a property that some answers meet and others do not can show a wrong blame.
    const telling = [...new Set(failures.flat())].filter((one) =>
      failures.some((names) => !names.includes(one)),
    );
    for (const only of telling.flatMap((one, at) =>
      at > 0 ? [[one], [telling[at - 1], one]] : [[one]],
    )) {
      const solutions = combinations.filter((_, at) =>
        only.every((one) => !failures[at].includes(one)),
      );
      for (const offered of [EVERY, narrowed]) {
        const sketch = protocolOf(model, design, offered);
        const { verdict, forks } = expectSameVerdict(sketch, { graphs, only }, offered, solutions);
        met[verdict]++;
        met.forks += forks;
      }
      met.blames += expectNoSolutionBlamed(sketchOf(protocol, { graphs, only }), solutions);
    }
  });
  fc.assert(property, { ...parameters, unbiased: true, endOnFailure: true });
  return met;
}
