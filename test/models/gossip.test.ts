import { expect, test } from 'vitest';
import { published, variant, violations } from './published-variants.js';
import { check } from '../../src/index.js';

test.each([
  ['ring:3', '4', '7'],
  ['ring:4', '7', '10'],
  ['path:4', '7', '11'],
])('on %s all names are known after %s rounds and %s moves', (network, rounds, moves) => {
  const { verdict, results } = check(published('gossip'), { network });
  const { properties } = results[0];
  const worst = [properties.spreads.max, properties.moves.max].map(String);
  expect([verdict, ...worst]).toEqual(['holds', rounds, moves]);
});

test('it fails if the agents write down nothing of their own', () => {
  const silent = variant('gossip', ({ step }) => ({
    step(agent, context) {
      const { write, ...rest } = step(agent, context);
      return write ? { ...rest, write: { ...write, names: agent.whiteboard.names } } : rest;
    },
  }));
  expect(violations(silent, 'ring:3')).toEqual(['spreads']);
});
