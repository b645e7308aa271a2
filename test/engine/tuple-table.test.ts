import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ABSENT, TupleTable } from '../../src/engine/packed/tuple-table.js';

test('numbers tuples as a Map would, while its cells widen', () => {
  const cell = fc.oneof(fc.nat(3), fc.constantFrom(255, 256, 65535, 65536, 2 ** 31 - 1));
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell, cell), { size: 'large' }), (tuples) => {
      const [table, plain] = [new TupleTable(3), new Map()];
      for (const tuple of tuples) {
        expect(table.find(tuple)).toBe(plain.get(tuple.join()) ?? ABSENT);
        if (!plain.has(tuple.join())) plain.set(tuple.join(), plain.size);
        expect(table.add(tuple)).toBe(plain.get(tuple.join()));
      }
      for (const [key, id] of plain) expect(table.read(id).join()).toBe(key);
    }),
    { numRuns: 20 },
  );
});

test('keeps apart more tuples than a 32-bit hash can', () => {
  const table = new TupleTable(2);
  for (let a = 0; a < 1000; a++) for (let b = 0; b < 1000; b++) table.add([a, b]);
  expect([table.size, table.find([999, 999]), table.find([1000, 0])]).toEqual([
    1e6,
    1e6 - 1,
    ABSENT,
  ]);
});
