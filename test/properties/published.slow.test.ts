import { expect, test } from 'vitest';
import { misled, variant } from '../models/published-variants.js';
import { anyTwoLights, anyTwoLightsSemiSynchronous } from '../../models/any-two-lights.js';
import { PUBLISHED } from '../../properties/published/catalog.js';
import { reportOn, withParts } from '../claims/support.js';

const BROKEN = {
  'emerging-four': (name) => misled(name, () => ({ others: [] })),
  'emerging-pebble': (name) => misled(name, () => ({ pebbles: 0 })),
  'dynamic-ring': (name) => misled(name, () => ({ missing: [] })),
  'ping-pong': (name) => variant(name, ({ agents }) => ({ agents: () => agents().slice(1) })),
  'token-rendezvous': (name) => misled(name, () => ({ others: [] })),
  'rotor-router': (name) => misled(name, () => ({ degree: 1 })),
  'byzantine-patrol': (name) => misled(name, () => ({ others: [] })),
  dispersion: (name) => misled(name, () => ({ others: [] })),
  'three-robots': (name) => misled(name, ({ view }) => ({ view: view.toReversed() })),
  'three-robots-async': () =>
    misled('three-robots-repaired', ({ view }) => ({ view: view.toReversed() })),
  'scattered-tokens': (name) => misled(name, () => ({ pebbles: 0 })),
  'two-tokens': () => misled('scattered-tokens', () => ({ pebbles: 1 })),
  pendulum: (name) => misled(name, () => ({ others: [] })),
  'line-search': (name) => misled(name, () => ({ others: [{ role: 'scout' }] })),
  'two-lights': (name) => variant(name, () => ({ agents: () => ['white', 'white'] })),
};

const isSearch = ({ parts }) => parts[0].exists !== undefined;

test.each([
  ['two-lights-suffice', { protocol: anyTwoLightsSemiSynchronous }],
  ['two-lights-too-few', { protocol: anyTwoLights }],
  ['two-states-too-few', { options: { settings: { states: 3 } } }],
  ['three-states-suffice', { options: {} }],
])('%s fails for the other sketch', async (name, fields) => {
  const claim = PUBLISHED.filter(isSearch).find(({ id }) => id === name);
  expect((await reportOn(withParts(claim, fields))).verdict).toBe('refuted');
});

test.each(PUBLISHED.filter((claim) => !isSearch(claim)))(
  '$id fails for a broken protocol',
  async (claim) => {
    // A claim with a repair is refuted already, so it is the repair that must be able to fail.
    const { parts } = claim.repair ?? claim;
    const name = claim.id.replace(/-all-n$/, '');
    const broken = withParts({ ...claim, parts }, { protocol: BROKEN[name](name) });
    expect((await reportOn(broken, { file: 'broken.ts' })).verdict).toBe('refuted');
  },
);
