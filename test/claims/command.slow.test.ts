import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PUBLISHED } from '../../properties/published/catalog.js';
import { holecheck, scratchFolder } from '../support/cli.js';

const fileWith = (claims) => `import { algo2, defineClaim } from 'holecheck';
  const claim = (id, fields) => defineClaim({ id, statement: '<b> & δ', graphs: 'ring:3..4', ...fields });
  export default ${claims};`;

test("a user's refuted claim has its provenance, its page and a command that reproduces it", () => {
  const cwd = scratchFolder({
    'mine.ts': fileWith(`[claim('never', { protocol: algo2, bounds: { wrong: { atMost: 0 } } })]`),
  });
  const { status, json } = holecheck('claims mine.ts --json --latex --html out.html', { cwd });
  expect(status).toBe(0);
  expect(json).toMatchObject({
    version: expect.any(String),
    sha256: expect.stringMatching(/^[\da-f]{64}$/),
    claims: [{ id: 'never', verdict: 'refuted', formulas: [{ polynomials: [[[2, 2, '1']]] }] }],
    latex: expect.stringContaining(String.raw`\(<\)b\(>\) \& \(\delta\) & \raggedright refuted`),
  });
  const page = readFileSync(join(cwd, 'out.html'), 'utf8');
  for (const part of [json.sha256, 'class="player', 'q^{2}x^{2}']) expect(page).toContain(part);
  expect(page).not.toMatch(/<b> &|Nitto/);
  const again = holecheck(json.claims[0].witness.command.replace('holecheck ', ''), { cwd });
  expect(again.status).toBe(1);
  expect(again.stdout).toContain('reports 3, which is wrong');
});

test('a fault in a worker is exit 2, and names the claim and the line', () => {
  const cwd = scratchFolder({
    'mine.ts': fileWith(`[claim('odd', { test: ({ size }) => size < 4 || size.a.b })]`),
  });
  expect(holecheck('claims mine.ts --strict', { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^holecheck: Claim "odd", on ring:4: `test` threw at .*mine.ts:3/,
    ),
  });
});

test.each([
  [
    "[claim('a', { test: () => true }), claim('a', { test: () => false })]",
    '',
    2,
    'two claims with the id "a"',
  ],
  ['algo2', '', 2, 'holds a protocol, which `holecheck check` takes'],
  ['[]', '', 2, 'one or more results of defineClaim'],
  ["[claim('a', { test: () => true })]", ' b', 2, 'There is no claim "b"'],
  ["[claim('a', { test: () => true })]", ' --published', 2, 'but not both'],
  ["[claim('a', { test: () => process.exit(1) })]", '', 2, 'process.exit'],
  ["[claim('a', { test: () => 'vacuous' })]", '', 3, ''],
  ["claim('a', { test: () => false })", ' --strict', 1, ''],
])('a file that exports %s, with "%s", exits with %i', (claims, flags, status, message) => {
  const cwd = scratchFolder({ 'mine.ts': fileWith(claims) });
  expect(holecheck(`claims mine.ts${flags}`, { cwd })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

test('the results of the published protocols hold, but for two known limits', () => {
  // A search is about all its graphs together, so it is not narrowed to one.
  const searches = PUBLISHED.filter(({ parts }) => parts[0].exists !== undefined).map(
    ({ id }) => id,
  );
  const ids = PUBLISHED.map(({ id }) => id).filter((id) => !searches.includes(id));
  const robots = ids.filter((id) => id.startsWith('three-robots'));
  const claims = [
    ['ring:10', robots],
    ['path:5', ['line-search']],
    ['ring:5', ids.filter((id) => id !== 'line-search' && !robots.includes(id))],
    [undefined, searches],
  ].flatMap(([graph, some]) => {
    const { status, json } = holecheck(
      `claims --published ${some.join(' ')} --json${graph ? ` --graph ${graph}` : ''}`,
    );
    expect(status).toBe(0);
    return json.claims;
  });
  expect(claims).toHaveLength(23);
  expect(claims.flatMap(({ cautions }) => cautions)).toEqual([]);
  const limit = { verdict: 'refuted', repair: { verdict: 'holds' } };
  expect(claims.filter(({ verdict }) => verdict !== 'holds')).toMatchObject([
    { id: 'three-robots-async', ...limit },
    { id: 'two-tokens', ...limit },
  ]);
});

test('a witness may be a network that only the settings of its claim fit', () => {
  const { status, json } = holecheck('claims --published two-tokens --json --graph ring:3');
  expect([status, json.claims[0].verdict]).toEqual([0, 'refuted']);
  expect(json.claims[0].witness.command).toContain('claims --published two-tokens');
});
