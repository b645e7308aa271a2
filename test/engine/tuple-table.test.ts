import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Column, ThinColumn } from '../../src/engine/packed/column.js';
import { TupleTable } from '../../src/engine/packed/tuple-table.js';
import { effort } from '../support/effort.js';

const cell = fc.oneof(
  { weight: 8, arbitrary: fc.nat(3) },
  fc.constantFrom(255, 256, 65535, 65536, 2 ** 30 - 1),
);
const tuples = fc.integer({ min: 1, max: 20 }).chain((width) =>
  fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 200,
    size: 'max',
  }),
);

/** The plain way to number tuples. */
function numbering() {
  const ids = new Map();
  return { ids, add: (tuple) => ids.get(tuple.join()) ?? ids.set(tuple.join(), ids.size).size - 1 };
}

test('numbers tuples as a Map would, while its fields widen', () => {
  fc.assert(
    fc.property(tuples, cell, (all, value) => {
      const [table, plain] = [new TupleTable(all[0].length), numbering()];
      for (const [index, tuple] of all.entries()) {
        expect(table.find(tuple)).toBe(plain.ids.get(tuple.join()) ?? -1);
        const [id, slot] = [table.add(tuple), index % tuple.length];
        expect([id, table.get(id, slot)]).toEqual([plain.add(tuple), tuple[slot]]);
        expect(table.addWith(id, slot, value)).toBe(plain.add(tuple.with(slot, value)));
      }
      for (const [key, id] of plain.ids) expect(table.read(id).join()).toBe(key);
    }),
    effort(1 / 2),
  );
});

test('numbers a queue of tuples as it would one at a time', () => {
  fc.assert(
    fc.property(tuples, (all) => {
      const [table, ids] = [new TupleTable(all[0].length), new Column()];
      for (const tuple of all) table.enqueue(tuple, ids);
      table.flush(ids);
      expect([...ids.cells.subarray(0, ids.length)]).toEqual(all.map(numbering().add));
    }),
  );
});

test('keeps apart more tuples than a 32-bit hash can', () => {
  const [table, ids] = [new TupleTable(3), new Column()];
  for (let a = 0; a < 1000; a++)
    for (let b = 0; b < 1000; b++) table.enqueue([a << 20, b << 20, 0], ids);
  table.flush(ids);
  expect([table.size, table.find([999 << 20, 999 << 20, 0]), table.find([1, 0, 0])]).toEqual([
    1e6,
    1e6 - 1,
    -1,
  ]);
});

test('a thin column keeps its numbers when one outgrows a byte', () => {
  const [column, numbers] = [
    new ThinColumn(),
    Array.from({ length: 3000 }, (_, index) => index >> 2),
  ];
  for (const number of numbers) column.push(number);
  expect([...column.cells.subarray(0, column.length)]).toEqual(numbers);
});
