import { expect, test } from 'vitest';
import ringSearch from '../../examples/ring-search.js';
import { trees } from '../../src/graph/enumerate.js';
import { algo2, always, createNetwork, defineClaim, defineModel } from '../../src/index.js';
import { defineProtocol, HOME, sometimes } from '../../src/index.js';
import { claimsPage } from '../../src/page/claims-page.js';
import { claimJson } from '../../src/report/claims-report.js';
import { claimInFull, claimsTable } from '../../src/report/claims-text.js';
import { reportOn } from './support.js';

const claim = (fields) => defineClaim({ id: 'a', statement: 'So.', ...fields });
const report = (fields, limits = {}) => reportOn(claim(fields), { file: 'f.ts', ...limits });
const whole = (one) => ({ claims: [one], origin: { file: 'f.ts', ids: [] } });

const counter = (most) =>
  defineModel(({ top = 1, step = 1 }) => ({
    initial: 0,
    actions: (n) => (n < Number(top) ? [{ name: 'up', next: n + Number(step) }] : []),
    properties: { small: always((n) => n <= most) },
  }));
const TOPS = [{ top: 2 }, { top: 4 }, { top: 5 }];

test('the settings of a model are tried in turn, and its witness is a run', async () => {
  expect(await report({ protocol: counter(9), settings: TOPS })).toMatchObject({
    verdict: 'holds',
    instances: 3,
    forEveryP: false,
    nodes: [],
    scope: ['the model with top=2, top=4 and top=5: small'],
  });
  const repair = { statement: 'Less.', settings: { top: 3 } };
  const refuted = await report({ protocol: counter(3), settings: TOPS, repair });
  expect(claimJson(refuted)).toMatchObject({
    instances: 2,
    witness: {
      description: 'For the model with top=4, small is violated.',
      settings: { top: 4 },
      command: 'holecheck claims f.ts a --strict',
    },
    repair: { verdict: 'holds', instances: 1 },
  });
  expect(claimInFull(refuted).join('\n')).toMatch(/Reproduce[^]*up/);
  expect(claimsTable(whole(refuted))[1]).toMatch(/^a +REFUTED +2 /);
  expect(claimsPage(whole(refuted))).toContain('Watch it fail');
});

test('a claim about models takes a list, properties and a premise', async () => {
  const { witness } = await report({ protocol: [counter(9), counter(0)] });
  expect(witness.description).toBe('For model 2, small is violated.');
  const fields = {
    protocol: counter(9),
    settings: TOPS,
    properties: { low: always((n) => n < 5) },
  };
  expect((await report(fields)).witness).toMatchObject({ property: 'low', settings: { top: 5 } });
  expect((await report({ ...fields, premise: sometimes((n) => n > 7) })).reason).toBe(
    'No instance meets the premise, or could have failed.',
  );
});

test.each([
  [{ protocol: counter(1), graphs: 'ring:3' }, /`graphs` has no meaning beside a defineModel/],
  [{ protocol: counter(1), home: 'any' }, /`home` has no meaning/],
  [{ protocol: counter(1), witnessAt: { p: 1, delta: 1 } }, /`witnessAt`/],
  [{ protocol: [counter(1), algo2] }, /both protocols and models/],
  [{ protocol: algo2, graphs: 'ring:3', settings: [{}] }, /Only a defineModel/],
  [{ protocol: algo2, graphs: { maxNodes: 4, class: 'tree' } }, /biconnected or ring/],
  [{ protocol: algo2, graphs: 'ring:3', premise: () => true }, /sometimes\(\(world\) => …\)/],
])('fields that do not go together are refused: %#', (fields, message) => {
  expect(() => claim(fields)).toThrow(message);
});

const idler = (fields) =>
  defineProtocol({ agents: () => [0], step: () => ({ stop: true }), ...fields });

test('`home` names the homebase, or tries each', async () => {
  const properties = {
    atEnd: always(({ context }) => context.network.neighbours(HOME).length < 2),
  };
  const fields = { protocol: idler({ model: { hole: 'none' } }), graphs: 'path:3', properties };
  expect(await report({ ...fields, home: 3 })).toMatchObject({ verdict: 'holds', instances: 1 });
  const any = await report({ ...fields, home: 'any' });
  expect(any.witness).toMatchObject({ home: '2', check: { home: '2' } });
  expect(any.witness.violation.instance.context.network.name(HOME)).toBe('2');
  expect(any.scope[0]).toContain('path:3 from every homebase');
  const everywhere = { protocol: algo2, graphs: 'ring:4', p: 1, home: 'any' };
  expect(await report(everywhere)).toMatchObject({ verdict: 'holds', instances: 12 });
  expect(await report({ ...everywhere, hole: 2 })).toMatchObject({ instances: 3 });
});

test('the class of trees has each once', async () => {
  expect(new Set([...trees(5)].map((tree) => `${createNetwork(tree)}`)).size).toBe(125);
  const graphs = { maxNodes: 5, class: 'tree' };
  const isTree = ({ size, links }) => links.length === size - 1;
  expect(await report({ graphs, test: isTree })).toMatchObject({
    verdict: 'holds',
    instances: 144,
  });
});

test('a graph outside the scope is tried, and that is said', async () => {
  const fields = { protocol: algo2, graphs: 'ring:3..4', p: 1 };
  const outside = await report(fields, { graph: 'complete:4' });
  expect(outside).toMatchObject({ verdict: 'holds', instances: 3, outsideScope: true });
  expect(claimsTable(whole(outside))[1]).toContain('holds (outside its scope)');
  expect(claimsPage(whole(outside))).toContain('outside its scope');
  expect((await report(fields, { graph: 'ring:4' })).outsideScope).toBeUndefined();
  expect((await report(fields, { graph: 'path:4' })).instances).toBe(0);
  const byFunction = { ...fields, protocol: () => algo2 };
  expect((await report(byFunction, { graph: 'path:4' })).instances).toBe(0);
});

test('a limit on larger networks leaves the size up to which it holds', async () => {
  const fields = { protocol: ringSearch, graphs: 'ring:3..6', p: 1, reduce: false };
  const limited = await report({ ...fields, maxStates: 60 });
  const size = limited.holdsUpTo;
  expect(limited.reason).toContain(`On ring:${size + 1}:`);
  expect((await report({ ...fields, maxStates: 60 }, { maxNodes: size })).verdict).toBe('holds');
  expect(claimsTable(whole(limited))[1]).toContain(`inconclusive (holds up to size ${size})`);
  expect((await report({ ...fields, maxStates: 1 })).holdsUpTo).toBeUndefined();
});

test('the network with no hole can be the witness', async () => {
  const protocol = idler({ name: 'idler', model: { hole: 'black', maybeSafe: true } });
  const properties = { holed: always(({ hole }) => hole !== undefined) };
  const fields = { protocol, graphs: 'ring:3', properties, only: ['holed'] };
  const { scope, witness, instances } = await report(fields);
  expect([instances, witness.check.hole]).toEqual([3, 'none']);
  expect(scope[0]).toContain('every hole, or none');
  expect(witness.description).toBe('For idler on ring:3 with no hole, holed is violated.');
  expect(witness.violation.instance.hole).toBe(0);
  expect((await report({ ...fields, hole: 'none' })).scope[0]).toContain('with no hole');
});

test('own starts, marks and a torus', async () => {
  const only = ['wrong'];
  const placed = idler({ model: { hole: 'black' }, starts: () => [[2]] });
  expect(await report({ protocol: placed, graphs: 'ring:4', only })).toMatchObject({
    verdict: 'holds',
    instances: 3,
  });
  const model = { hole: 'black', knowledge: 'orientation', goal: 'marks' };
  const marker = idler({ model, graphs: 'ring', step: () => ({ mark: 0, stop: true }) });
  const { witness } = await report({ protocol: marker, graphs: 'ring:3', only });
  expect(witness.check).toMatchObject({ hole: '3', property: 'wrong' });
  expect(claimsPage(whole(await report({ protocol: marker, graphs: 'ring:3' })))).toContain(
    'Watch',
  );
  const oriented = idler({ model, step: () => ({ mark: 0, stop: true }) });
  const onTorus = { protocol: oriented, graphs: { maxNodes: 3 }, only, hole: 2 };
  expect(await report(onTorus, { graph: 'torus:3x3' })).toMatchObject({
    verdict: 'holds',
    instances: 1,
  });
  const moved = await report({ ...onTorus, graphs: 'torus:3x3', home: 'any' });
  expect(moved.witness).toMatchObject({ home: '3' });
});

test('a bound that could never fail is named, and a cut list ends in no comma', async () => {
  const bounds = { wrong: { atLeast: 0 } };
  expect((await report({ protocol: ringSearch, graphs: 'ring:3', p: 1, bounds })).reason).toBe(
    'No instance could have failed: every probability is within the bound of "wrong".',
  );
  expect((await report({ graphs: 'ring:3..5', test: () => true }, { maxNodes: 3 })).scope).toEqual([
    'ring:3..5 (up to 3 nodes)',
  ]);
});

/** It walks until it is back where it has been, and counts its first steps. */
const lapper = (memoryAfter, properties) =>
  defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
    agents: () => [0],
    step: ({ memory, whiteboard, degree }) =>
      degree > 2
        ? { memory: memory + 1 }
        : whiteboard
          ? { stop: true }
          : { write: true, port: 0, memory: memoryAfter(memory) },
    properties,
  });

test('the rings that were checked say nothing of another graph that was not decided', async () => {
  const unprovable = always(({ agents }) => agents[0].node > 0);
  const fields = { protocol: lapper(() => 0, { unprovable }), maxStates: 200 };
  expect((await report({ ...fields, graphs: 'ring:3..' })).holdsUpTo).toBeGreaterThan(9);
  expect(
    (await report({ ...fields, graphs: ['ring:3..', 'torus:3x3'] })).holdsUpTo,
  ).toBeUndefined();
});

test('a caution that only a later ring of an open range gives is not lost', async () => {
  const counts = always(({ agents }) => agents[0].memory >= 0);
  const protocol = lapper((memory) => (memory < 5 ? memory + 1 : undefined), { counts });
  expect((await report({ protocol, graphs: 'ring:3..5' })).cautions).toEqual([]);
  const { cautions } = await report({ protocol, graphs: 'ring:3..' });
  expect(cautions).toEqual([expect.stringContaining('`memory: undefined`')]);
});
