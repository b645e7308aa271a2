import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tally } from '../../src/pipeline/tally.js';

const recordOf = (verdict, min, max) => ({
  verdict,
  properties: { wrong: { verdict, min, max, atMost: '1/2' } },
});
const RECORDS = [
  recordOf('holds', '0', '1/4'),
  recordOf('holds', '1/8', '1/4'),
  recordOf('violated', '0', '3/4'),
  recordOf('violated', '1/4', '1'),
  recordOf('inconclusive'),
];

const figuresOf = ({ instances, violations, cutShort, properties, ...firsts }) => ({
  counts: [instances, violations, cutShort],
  firsts: [firsts.firstViolation.entry, firsts.firstCutShort.entry],
  properties: [...properties.values()].map((one) => [
    [one.decided, one.violations, one.min, one.max],
    [one.worst, one.open.entry],
  ]),
});

test('records that are weighed once for all their instances tally as they do one by one', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(RECORDS.length - 1)), (drawn) => {
      const entries = drawn.map((at, index) => ({ index, record: RECORDS[at] }));
      const [together, apart] = [new Tally(), new Tally()];
      together.addAll(entries);
      for (const entry of entries) apart.add(entry);
      expect(figuresOf(together)).toEqual(figuresOf(apart));
    }),
  );
});
