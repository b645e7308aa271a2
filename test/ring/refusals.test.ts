import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { always, check, defineProtocol, eventually, everyAccess } from '../../src/index.js';
import { everyNode, probability, prove, sometimes, worstCost } from '../../src/index.js';
import { createNetwork, defineClaim } from '../../src/index.js';
import { problemOf } from '../../src/pipeline/problem.js';
import { pumpedProof } from '../../src/pipeline/pumped-proof.js';
import { reportOn } from '../claims/support.js';

const RINGS = { network: 'ring:3..' };
const MODEL = { timing: 'synchronous', knowledge: 'orientation', hole: 'none' };
const isAlive = ({ agents }) => agents.every(({ status }) => status !== 'destroyed');
const isMoody = ({ agents }) => agents.some(({ memory }) => memory === 'moody');

const walker = ({ model, ...changes } = {}) =>
  defineProtocol({
    model: { ...MODEL, ...model },
    agents: () => ['calm'],
    step: () => ({ port: 0 }),
    properties: { alive: always(isAlive) },
    ...changes,
  });

const verdictsOf = ({ results: [{ properties }] }) =>
  Object.fromEntries(Object.entries(properties).map(([name, { verdict }]) => [name, verdict]));

function expectNoProof(result, cause) {
  expect(result.verdict).toBe('inconclusive');
  expect(result.forEveryN).toBeUndefined();
  expect(result.cause).toContain(cause);
}

test('a walker that reads nothing is proved', () => {
  expect(check(walker(), RINGS)).toMatchObject({ verdict: 'holds', forEveryN: true });
});

// Each is true on the rings that are searched, and most are false on some larger one.
test.each([
  ['`network.size`', always(({ context }) => context.network.size < 99)],
  ['`hole`', always(({ hole }) => hole < 99)],
  ['`node`', always(({ agents }) => agents[0].node < 99)],
  ['`node`', always(({ occupied }) => occupied[0].agents[0].node < 99)],
  ['`node`', always(({ agents }) => !JSON.stringify(agents).includes('99'))],
  ['`node`', everyNode(always(({ here }) => here.agents.every(({ node }) => node < 99)))],
  ['`node`', everyNode((node) => always(() => node < 99))],
  ['`node`', everyAccess(({ node }) => node < 99)],
  ['`whiteboard(node)`', always(({ whiteboard }) => whiteboard(2) === null)],
  ['`pebbles(node)`', always(({ pebbles }) => pebbles(2) === 0)],
  ['`sometimes`', sometimes(isAlive)],
  ['`sometimes`', always(sometimes(isAlive))],
  ['cost', worstCost(isAlive, { atMost: 5 })],
])('a property that needs %s gets no proof, and the others keep theirs', (cause, asked) => {
  const result = check(walker(), { ...RINGS, properties: { asked } });
  expectNoProof(result, cause);
  expect(verdictsOf(result)).toEqual({ alive: 'holds', asked: 'inconclusive' });
});

test.each([
  ['`report`', {}, { accuse: 0 }, ({ report }) => (report?.[0] ?? 0) < 99],
  ['`marks`', { goal: 'marks' }, { mark: 0 }, ({ marks }) => marks.length < 99],
])('a condition that looks into the %s gets no proof', (cause, model, act, condition) => {
  const protocol = walker({
    model: { ...model, hole: 'gray' },
    step: () => act,
    bounds: () => ({}),
  });
  const result = check(protocol, { ...RINGS, properties: { asked: always(condition) } });
  expectNoProof(result, cause);
  expect(verdictsOf(result)).toMatchObject({ alive: 'holds', asked: 'inconclusive' });
});

test.each([
  ['a map', { model: { knowledge: 'map' }, step: () => 'wait' }],
  ["`sight: 'all'`", { model: { sight: 'all' } }],
  [
    'further away than 64',
    { model: { hole: 'gray' }, step: () => ({ accuse: 0, distance: 70 }), bounds: () => ({}) },
  ],
  ['`whiteboard`', { whiteboard: (node) => node > 99 }],
  ['`whiteboard`', { whiteboard: (...given) => given[0] > 99 }],
  ['`network.size`', { step: (_, { network }) => ({ port: 0, memory: network.size > 99 }) }],
  ['`network.size`', { agents: ({ network }) => [network.size > 99] }],
  ['`network.size`', { rounds: ({ network }) => network.size }],
  ['`network.size`', { starts: ({ network }) => [[network.size]] }],
  ['`network.size`', { step: (_, { network }) => ({ once: () => network.size < 99, port: 0 }) }],
])('a protocol that needs %s gets no proof', (cause, changes) => {
  expectNoProof(prove(walker(changes), RINGS), cause);
});

test("a graph's own ports get no proof", () => {
  const numbered = walker({ model: { knowledge: 'ports' } });
  expectNoProof(check(numbered, { ...RINGS, ownPorts: true }), '--own-ports');
});

test('a context that a condition keeps in a closure is watched too', () => {
  const properties = (context) => ({ asked: always(() => context.network.size < 99) });
  const result = check(walker(), { ...RINGS, properties });
  expectNoProof(result, '`network.size`');
  expect(verdictsOf(result)).toEqual({ alive: 'holds', asked: 'inconclusive' });
});

test('a step that reads the size is noticed even if a condition is first to ask for it', () => {
  const protocol = walker({
    step: (_, { network }) => (network.size > 99 ? { stop: true } : { port: 0 }),
    properties: { moving: always(({ still }) => !still), alive: always(isAlive) },
  });
  expect(verdictsOf(check(protocol, RINGS))).toEqual({
    moving: 'inconclusive',
    alive: 'inconclusive',
  });
});

test('a getter that reads the size after its function has returned is noticed', () => {
  const protocol = walker({
    step: (_, { network }) => ({
      port: 0,
      get memory() {
        return network.size > 99 ? 'moody' : 'calm';
      },
    }),
    properties: { calm: always((world) => !isMoody(world)) },
  });
  expectNoProof(check(protocol, RINGS), '`network.size`');
});

test('so is one in the answer of `starts`', () => {
  const starts = ({ network }) => [
    Object.defineProperty([1], 0, { get: () => (network.size > 99 ? 2 : 1) }),
  ];
  expectNoProof(check(walker({ starts }), RINGS), '`network.size`');
});

test('to print the network is to read it', () => {
  const properties = ({ network }) => ({ asked: always(() => !inspect(network).includes('99')) });
  expectNoProof(check(walker(), { ...RINGS, properties }), '`network.size`');
});

test('the order of like agents gets no proof', () => {
  const protocol = walker({
    model: { start: 'scattered' },
    agents: () => ['calm', 'calm'],
    step: () => 'wait',
    properties: {
      ordered: everyNode(eventually(({ here }) => here.agents.length < 2)),
      first: always(({ agents, occupied }) => agents.length === 2 && !occupied[1].isHome),
    },
  });
  const { proved, causes } = pumpedProof(
    (network) => problemOf('check', protocol, { network }),
    createNetwork('ring:3'),
    3,
  );
  expect([...proved.keys()]).toEqual(['ordered']);
  expect(causes.get('first')).toContain('the order of like agents');
});

const never = eventually(() => false);

test.each([
  ['a property', { properties: ({ network }) => (network.size > 30 ? { never } : {}) }],
  [
    'a bound',
    {
      model: { hole: 'black' },
      bounds: ({ network }) => (network.size > 30 ? { silent: { atMost: 0 } } : {}),
      properties: {},
    },
  ],
  [
    'a property behind a getter',
    {
      properties: ({ network }) => ({
        get late() {
          return network.size > 30 ? never : always(isAlive);
        },
      }),
    },
  ],
  [
    'a bound at a node',
    {
      properties: { late: everyNode((node) => probability(never, node > 30 ? { above: 0 } : {})) },
    },
  ],
])('%s that is stated only on large rings is not taken for proved', (_, changes) => {
  const protocol = walker(changes);
  expect(check(protocol, { network: 'ring:31' }).verdict).toBe('violated');
  expectNoProof(check(protocol, RINGS), 'function');
});

test.each([7, 8, 9])('a view that ends early on the ring of %i nodes tells its size', (size) => {
  const protocol = walker({
    model: { sight: 10 },
    step: ({ view }) => ({ memory: view[0].length === size - 1 ? 'moody' : 'calm' }),
    properties: { calm: always((world) => !isMoody(world)) },
  });
  expect(check(protocol, RINGS)).toMatchObject({ verdict: 'violated', size });
});

test('a claim whose bound is stated only on large rings is not taken for proved', async () => {
  const claim = defineClaim({
    id: 'late',
    statement: 'So.',
    graphs: 'ring:3..',
    protocol: walker({ model: { hole: 'black' }, step: () => 'wait' }),
    bounds: ({ network }) => (network.size > 30 ? { silent: { atMost: 0 } } : {}),
  });
  expect(await reportOn(claim, {})).toMatchObject({ verdict: 'inconclusive' });
});
