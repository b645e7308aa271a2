// Slips that are found in the text of a function, and right lemmas that look much like them.

import { join } from 'node:path';
import { Map as ImmutableMap } from 'immutable';
import { describe, expect, test } from 'vitest';
import ringSearch from '../../examples/ring-search.js';
import { importUserFile } from '../../src/load/user-file.js';
import { algo2, always, check, defineClaim, defineModel, defineProtocol } from '../../src/index.js';
import { eventually, everyAccess, everyNode, HOME, leadsTo, probability } from '../../src/index.js';
import { prove, sometimes, until, worstCost } from '../../src/index.js';
import { reportOn } from '../claims/support.js';
import { holecheck, scratchFolder } from '../support/cli.js';

// Two workers walk to node 2 and back, and then sign at home. Nobody ever finds three signatures.
const WORKERS = {
  model: { hole: 'none' },
  agents: () => ({ ann: { phase: 'out' }, bob: { phase: 'out' } }),
  whiteboard: () => ({ count: 0, signed: [] }),
  step({ memory, whiteboard: { count, signed } }) {
    if (memory.phase === 'out') return { walk: [2, 1], memory: { phase: 'back' } };
    if (count > 2) return { write: { count, signed, counts: 'off' }, stop: true };
    return { write: { count: count + 1, signed: [...signed, count] }, stop: true };
  },
};
const ofWorkers = (lemma, fields = {}) =>
  check(defineProtocol({ ...WORKERS, ...fields, properties: { lemma } }), { network: 'ring:3' });

const jam = (state) => ({ ...state, error: 'jammed', pc: ['stuck', 'stuck'] });
const LOCK = {
  initial: { pc: ['idle', 'idle'], turns: 0, cost: 0, log: [], owners: ImmutableMap() },
  actions: (state) =>
    [0, 1].flatMap((who) => {
      if (state.turns > 9) return { name: 'jam', next: jam(state) };
      if (state.turns < 0) return { name: 'rest', next: { ...state, pc: ['idler', 'idler'] } };
      if (state.pc[who] !== 'idle') return [];
      const [pc, log] = [state.pc.with(who, 'crit'), [...state.log, who]];
      return { name: `enter ${who}`, next: { ...state, pc, log, turns: state.turns + 1 } };
    }),
};
const ofLock = (lemma, fields = {}) =>
  check(defineModel({ ...LOCK, ...fields, properties: { lemma } }));

const passWith = (words) => ({ verdict: 'holds', cautions: [expect.stringContaining(words)] });
const CLEAN = { verdict: 'holds', cautions: [] };
const nobodyDead = (w) => w.agents.every((a) => a.status !== 'dead');
const LIMIT = 1234;

describe('a slip gets a caution', () => {
  test.each([
    [nobodyDead, "is 'active', 'stopped' or 'destroyed'"],
    [({ agents: [{ status }] }) => status != 'Stopped', '`status` is'],
    [(w) => w.agents.filter((a) => a.team === 'ann').length === 0, 'its own in `name`'],
    [(w) => !w.agents.find((a) => a.name === 'Ann'), 'a key of `agents`'],
    [(w) => w.report !== 3, 'a list of nodes'],
    [(w) => w.report !== null, 'a list of nodes, or undefined'],
    [(w) => w.agents[0].node !== w.context.network.name(2), 'is a number'],
    // eslint-disable-next-line no-constant-binary-expression -- this is the slip
    [(w) => w.agents[0].memory !== { phase: 'back' }, 'equals no other'],
    [(w) => w.agents[2]?.node !== 2, 'item 2 of a list'],
    [(w) => !w.report || !(3 in w.report), 'use `includes`'],
    [(w) => !(w.agents.filter((a) => a.node === 2) > 1), 'Is its `length` meant?'],
    [(w) => w.whiteboard(HOME).cuont !== 2, 'Is `count` meant?'],
    [(w) => !(w.whiteboard(HOME).signed.size > 1), '`size` of a list'],
    [(w) => 0 <= w.whiteboard(HOME).count <= 1, '`0 <= w.whiteboard(HOME).count` is true or'],
    [
      function ({ agents }) {
        for (const { memory } of agents) if (memory.phase === 'Back') return false;
        return true;
      },
      "Is 'back' meant?",
    ],
  ])('in a protocol: %s', (condition, words) => {
    expect(ofWorkers(always(condition))).toMatchObject(passWith(words));
  });

  test.each([
    [(s) => s.pc[2] !== 'crit', 'item 2 of a list'],
    [(s) => s.log[-1] !== 1, 'item -1 of a list'],
    [(s) => s.pc[0] !== 'critical', "Is 'crit' meant?"],
    [(s) => !s.pc.includes('Crit'), "Is 'crit' meant?"],
    [(s) => !(!s.pc[0] === 'crit'), 'is true or false'],
    [(s) => s.turns !== '2', 'a text of digits'],
    [(s) => !(s.steps > 1), '`s.steps` is undefined in every state'],
    [(s) => !('crit' in s.pc), 'use `includes`'],
  ])('in a model: %s', (condition, words) => {
    expect(ofLock(always(condition))).toMatchObject(passWith(words));
  });

  test.each([
    sometimes(nobodyDead),
    always(eventually(nobodyDead)),
    leadsTo(nobodyDead, () => true),
    until(() => true, nobodyDead),
    probability(always(nobodyDead), { atLeast: 1 }),
    probability(() => true, { given: nobodyDead, atLeast: 1 }),
    worstCost((w) => w.stalled && w.report !== 3, { atMost: 4 }),
    everyNode(always((w) => w.here.agents.every((a) => a.status !== 'dead'))),
    everyAccess(({ before, after }) => before.Count === after.Count),
  ])('in property %# of another kind', (lemma) => {
    expect(ofWorkers(lemma)).toMatchObject(passWith('The property "lemma"'));
  });

  test('in `actions` and in `step`', () => {
    const actions = (s) => (s.round < 3 ? [{ name: 'go', next: { ...s, turns: 9 } }] : []);
    const idle = always((s) => s.turns === 0);
    expect(ofLock(idle, { actions })).toMatchObject(passWith('`actions` has `s.round < 3`'));
    const step = ({ memory }) => (memory.Phase === 'out' ? { walk: [2] } : { stop: true });
    const atHome = always((w) => w.agents[0].node === HOME);
    expect(ofWorkers(atHome, { step })).toMatchObject(passWith('`step` reads `Phase`'));
  });

  test('where `+` has joined a text to a number', () => {
    const actions = (n) => (n < 5 ? [{ name: 'up', next: n + '1' }] : []);
    const lemma = always((n) => n !== 2);
    expect(ofLock(lemma, { initial: 0, actions })).toMatchObject(passWith('a text of digits'));
  });

  test('in a proof, a claim, and the test of twin runs', async () => {
    const properties = { lemma: always(nobodyDead) };
    const options = { network: 'ring:3', properties, only: ['lemma'] };
    expect(prove(ringSearch, options)).toMatchObject(passWith("'destroyed'"));
    const common = { id: 'slip', statement: 'No losses.', graphs: 'ring:3..4', p: 1 };
    const dead = defineClaim({ ...common, protocol: ringSearch, properties });
    expect(await reportOn(dead)).toMatchObject(passWith("'destroyed'"));
    const twinRuns = { luck: 'destroys', test: ({ losses }) => !(losses.length > 0) };
    const twins = defineClaim({ ...common, protocol: algo2, twinRuns });
    expect(await reportOn(twins)).toMatchObject(passWith('`length` of a number'));
  });
});

describe('a right lemma gets none', () => {
  test.each([
    (w) => w.agents.every((a) => a.status !== 'destroyed' && a.node !== undefined),
    (w) => w.agents.every((a) => !a.memory?.gaveUp && a.memory?.phase !== 'lost'),
    (w) => w.agents.every((a) => a.node !== null && a.node !== undefined),
    ({ agents: [first, , third = first] }) => third.name === 'ann',
    (w) => w.agents.length < 3 || w.agents[2].node === HOME,
    (w) => w.agents[2] === undefined && w.agents.filter((a) => a.node === 3)[0]?.name !== 'ann',
    (w) => w.whiteboard(HOME).counts === undefined && w.whiteboard(HOME).count !== LIMIT,
    (w) => w.whiteboard(HOME).count !== 'overflow' && (w.whiteboard(2).retries ?? 0) < 3,
    (w) => w.report != 3 && w.agents[0].team === w.agents[1].team,
    (w) => w.agents.every(() => [{ status: 'fine' }].every((w) => w.status === 'fine')),
    (w) => {
      let one = w.agents[0];
      if (one.node > 0) one = { status: 'fine' };
      return one.status === 'fine';
    },
    ((limit, w) => w.whiteboard(HOME).count <= limit).bind(undefined, 2),
  ])('in a protocol: %s', (condition) => {
    expect(ofWorkers(always(condition))).toMatchObject(CLEAN);
  });

  test.each([
    (s) => s.turns >= 0 && s.turns === s.log.length,
    (s) => s.error === undefined && !s.pc.includes('stuck') && !('error' in s),
    (s) => s.error?.length !== 6 && !s.lost && s.pc[0] !== 'idler' && s.pc[1] !== 'critAgain',
    (s) => s.log[2] === undefined && s.log[5] !== 0 && s.pc[2] === undefined,
    ({ retries, delay = 0 }) => (retries === undefined || retries < 3) && delay < 1,
    (s) => typeof s.turns === 'number' || s.turns.value > 0,
    (s) => s.turns > 1 <= (s.log.length > 0),
    (s) => s.owners.size === 0 && s.owners.get('ann') !== 'crit',
    (s) => s.log.every((_, at) => !(at + 2 in s.log)),
  ])('in a model: %s', (condition) => {
    expect(ofLock(always(condition))).toMatchObject(CLEAN);
  });
});

describe('an agent that only larger networks have', () => {
  const lemma = always((w) => w.agents[2]?.name !== 'agent 1' || w.agents[2].memory === 7);
  const crowd = defineProtocol({
    model: { hole: 'none' },
    agents: ({ network }) => Array.from({ length: network.size - 1 }, (_, at) => at),
    step: () => ({ stop: true }),
    properties: { lemma },
  });

  test('is a slip in a claim only if no network has it', async () => {
    const on = (graphs) =>
      reportOn(defineClaim({ id: 'a', statement: 'A.', protocol: crowd, graphs }));
    expect(await on('ring:3..4')).toMatchObject(CLEAN);
    expect(await on('ring:3')).toMatchObject(passWith('item 2'));
  });

  test('is a slip on a small network, whatever was checked before', () => {
    expect(check(crowd, { network: 'ring:4' })).toMatchObject(CLEAN);
    expect(check(crowd, { network: 'ring:3' })).toMatchObject(passWith('item 2'));
  });
});

describe('in a file', () => {
  const fileWith = (lines) => {
    const text = ["import { always, defineProtocol } from 'holecheck';", ...lines].join('\n');
    return join(scratchFolder({ 'lemma.ts': text }), 'lemma.ts');
  };

  test.each([
    ['export default always((n) => n < 2) && always((n) => n >= 0);', '`&&` on line 2 of lemma.ts'],
    ['const low = always((n) => n < 2);\nexport default low || low;', '`||` on line 3 of lemma.ts'],
  ])('joined properties are an error: %s', async (line, message) => {
    await expect(importUserFile(fileWith([line]))).rejects.toThrow(message);
  });

  test('a property may be chosen by `&&`, be left unused, or share its name', async () => {
    const file = fileWith([
      'const low = always((n) => n < 2), spare = always(() => true);',
      'const both = ({ low, high }) => low && high;',
      'export default (both({ low: 1, high: 1 }) && low).kind;',
    ]);
    expect((await importUserFile(file)).exported).toBe('always');
  });

  test('a sweep has the caution', () => {
    const file = fileWith([
      "export default defineProtocol({ model: { hole: 'none' }, agents: () => [0],",
      "step: () => ({ stop: true }), properties: { a: always((w) => w.agents[0].status !== 'dead') } });",
    ]);
    expect(holecheck(['sweep', file, '--nodes', '4', '--json']).json).toMatchObject(
      passWith("'destroyed'"),
    );
  });
});
