import { describe, expect, test } from 'vitest';
import { around, standalone } from '../../models/catalog.js';
import { check } from '../../src/index.js';
import rows from './data/reference-values.json';

const protocols = new Map(
  [...standalone, ...around()].map((protocol) => [protocol.name, protocol]),
);

describe.each([true, false])('with reduce = %s', (reduce) => {
  test.each(rows)('$protocol on $edges, hole $hole, p = $p, δ = $delta', (row) => {
    const network = row.edges.split(' ').map((link) => link.split('-'));
    const { hole, p, delta } = row;
    const { results } = check(protocols.get(row.protocol), { network, hole, p, delta, reduce });
    expect(JSON.parse(JSON.stringify(results[0].properties))).toMatchObject({
      wrong: row.wrong,
      silent: row.silent,
      correctGivenReport: row.correctGivenReport ?? { min: null, max: null },
      moves: row.moves,
    });
  });
});

test('every row is there', () => {
  expect(rows).toHaveLength(52);
});
