// If what we ship had cautions, users would learn to skip them.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { around, standalone } from '../../models/catalog.js';
import { CLAIMS } from '../../properties/catalog.js';
import { PUBLISHED } from '../../properties/published/catalog.js';
import { check, search } from '../../src/index.js';
import { reportOn } from '../claims/support.js';
import { ROOT } from '../support/cli.js';

const EXAMPLES = readdirSync(join(ROOT, 'examples')).filter(
  (file) => !/\.(test|claims)\./.test(file),
);

test.each([...standalone, ...around()])('the protocol $name gets no caution', (protocol) => {
  expect(check(protocol, { network: 'ring:4', delta: '1/2' }).cautions).toEqual([]);
});

test.each(EXAMPLES)('the example %s gets no caution', async (file) => {
  const { default: example } = await import(join(ROOT, 'examples', file));
  const options = example.kind === 'protocol' ? { network: 'ring:4', delta: '1/2' } : {};
  const picks = file === 'guard.ts' ? search(example, { graphs: 'ring:4' }).picks : undefined;
  expect(check(example, { ...options, picks }).cautions).toEqual([]);
});

test.each([...CLAIMS, ...PUBLISHED])('the claim $id gets no caution', async (claim) => {
  // Some claims are stated only for larger rings.
  const maxNodes = Math.max(4, ...claim.parts.map(({ graphs }) => graphs.sizes[0]));
  const small = { ...claim, figures: undefined };
  const { instances, cautions } = await reportOn(small, { maxNodes });
  expect(instances).toBeGreaterThan(0);
  expect(cautions).toEqual([]);
});
