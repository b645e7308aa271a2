import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { holecheck, MAIN, scratchFolder, SMALL_HEAP } from '../support/cli.js';
import { refusalOf } from './support.js';

const COUNTER = `
import { defineModel, always, sometimes, eventually, probability, expectedCost } from 'holecheck';
export default defineModel({
  initial: 0,
  actions: (n: number) => n >= 2 ? [] : [
    { name: 'flip', outcomes: [['1/2', n + 1], ['1/2', 0]], cost: 1 },
    { name: 'quit', next: 3 },
  ],
  properties: {
    small: always((n) => n <= 3),
    winnable: sometimes((n) => n === 2),
    ends: eventually((n) => n >= 2),
    wins: probability((n) => n === 2),
    flips: expectedCost((n) => n >= 2),
  },
});`;

const endless = (next) => `
import { defineModel, always } from 'holecheck';
console.log('loaded');
export default defineModel({
  initial: [0],
  actions: ([n]) => [{ name: 'up', next: ${next} }],
  properties: { natural: always(([n]) => n >= 0) },
});`;

// One agent counts on the whiteboard, and the other waits for each number.
const CHASE = `
import { defineProtocol } from 'holecheck';
const LAST = 3000;
export default defineProtocol({
  agents: () => [['writer', 0], ['reader', 0]],
  whiteboard: () => 0,
  step({ memory: [role, count] }) {
    const memory = [role, count + 1];
    if (role === 'writer') return count === LAST ? { stop: true } : { write: count + 1, memory };
    return count === LAST ? { report: [2, 3] } : { once: (board) => board > count, memory };
  },
});`;

const inFolder = (files, words, options = {}) =>
  holecheck(words, { cwd: scratchFolder(files), ...options });

test('a graph comes from standard input', () => {
  const { status, stdout } = holecheck('check coloring --graph - --hole c --delta 1/4', {
    input: 'a,b\nb,c\nc,d\nd,a\n',
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^coloring on the graph from standard input\n[^]*max 3\/512/);
});

test('JSON has one result for each hole, with exact values', () => {
  const { status, json, stderr } = holecheck(
    'check coloring --graph ring:5 --p 0.5 --delta 25% --json',
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(json).toMatchObject({ format: 1, verdict: 'holds', rounds: 2 });
  expect(json.results.map(({ hole }) => hole)).toEqual(['2', '3', '4', '5']);
  expect(json.results[1].properties).toMatchObject({
    wrong: { min: '11/4096', max: '3/512', verdict: 'holds' },
    moves: { max: '34' },
  });
});

test('one violation among passes exits 1, and is told as a story with the names of the file', () => {
  const files = { 'net.txt': 'Rome Pisa\nPisa Bari\nBari Asti\nAsti Rome\n' };
  const { status, stdout } = inFolder(
    files,
    'check coloring --graph net.txt --rounds 3 --property reportsOrLosesBoth',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/Hole at Pisa or Bari .*\n +reportsOrLosesBoth +holds/);
  expect(stdout).toContain('left writes "colour 1" at Pisa and walks Pisa → Rome');
  expect(stdout).toContain('left Δ-visits Asti (3 round trips to Bari) [chance 1/64]');
  expect(stdout).toContain('right is destroyed entering the hole Asti from Rome');
});

test('a list of holes keeps each name whole', () => {
  const ring = ['Supercomputer Center of San Diego', 'Lincoln, NE', 'Trinidad and Tobago', 'Asti'];
  const input = ring.map((name, at) => `"${name}";"${ring[(at + 1) % 4]}"\n`).join('');
  const { stdout } = holecheck('check coloring --graph - --property moves --p 1', { input });
  expect(stdout).toContain('Center of San Diego;\np = 1, δ = 1/100, Δ = 0\n');
  expect(stdout).toContain('Hole at "Lincoln, NE" or "Trinidad and Tobago" (');
  expect(stdout).toContain('Hole at Asti (');
});

test('text shortens huge fractions and says when a measure is undefined', () => {
  expect(
    holecheck('check reducer-algo2 --graph ring:4 --hole 3 --p 1/50 --delta 4/5').stdout,
  ).toContain('max 184…599(89 digits)/222…000(89 digits) ≈ 0.833');
  expect(holecheck('check coloring --graph ring:4 --p 1').stdout).toMatch(
    /correctGivenReport +undefined/,
  );
});

test.each([
  ['check coloring --graph path:4', 'not biconnected: it has the cut vertices "2" and "3"'],
  ['check coloring --graph ring:4 --hole 9', 'There is no node "9"'],
  ['check coloring --graph ring:4 --hole 1', 'the homebase'],
  ['check coloring --graph ring:4 --p 0', 'p must be above 0 and at most 1'],
  ['check coloring --graph ring:4 --delta 3/2', 'δ must be above 0 and at most 1'],
  ['check coloring --graph ring:4 --p 0,5', 'a point, no comma'],
  ['check coloring --graph ring:4 --p 1e-12', 'need Δ above the limit'],
  ['check coloring --graph ring:4 --p 1e-999999999', 'digits'],
  ['check coloring --graph ring:1000000000', 'more than the limit'],
  ['check coloring --graph ring:4 --rounds 1.5', 'whole number'],
  ['check coloring --graph ring:4 --rounds 1e9', 'Δ must be a whole number from 0 to'],
  ['check coloring --graph ring:4 --order 1,3,2,4', 'node "3" lacks an earlier neighbour'],
  ['check coloring --graph ring:4 --p 1/2 --p 1/3', 'more than once'],
  ['check coloring --graph ring:4 --property wrnog', 'did you mean "wrong"'],
  ['check coloring --graph ring:4 --inner presto', '--inner goes only with'],
  ['check coloring --graph rign:4', 'did you mean "ring"'],
  ['check colouring --graph ring:4', 'did you mean "coloring"'],
  ['check coloring', 'needs --graph'],
  ['check ./absent.ts', 'no such file'],
  ['chekc coloring', 'did you mean "check"'],
  ['claims lema-9', 'did you mean "lemma-9"'],
  ['claims lemma-9 --strict=1', 'is a switch'],
  ['check coloring --graph ring:4 --no-reduce=yes', 'is a switch'],
  ['check coloring --graph ring:4 --largest-block=', 'is a switch'],
  ['claims lemma-9 --strict --strict false', 'both on and off'],
  ['list --json=false', '--json takes no value'],
  ['check coloring --graph ring:4 --hole --json 3', '--hole needs a value'],
  ['check coloring --graph ring:4 --html=', '--html needs a value'],
  ['check coloring --graph ring:4 -- more', 'There is no "--"'],
  ['claims -', 'only as the value of a flag'],
  ['--version check', 'one too many'],
  ['help check tune', 'one too many'],
  ['check examples/shared-coin.ts --largest-block', 'is for protocols'],
  ['check examples/shared-coin.ts --own-ports', 'is for protocols'],
  ['check coloring --graph ring:4 --strict-itf', 'only with --trace'],
  ['check coloring --graph ring:4 --trace out/a --html ./out/../out/a', 'the same place'],
  ['check coloring --graph ring:4 --trace - --html -', 'the same place'],
  ['replay t.json one.ts --model two.ts', 'your file once'],
  ['export coloring --graph ring:4 --hole 2 --format prism --out -', 'several files'],
  ['sweep coloring --nodes 3 --out -', 'needs a plain file'],
  ['check coloring --graph ring:4 --holes 3', 'did you mean "--hole"'],
])('%s is refused in one sentence', async (words, message) => {
  const refusal = await refusalOf(words.split(' '));
  expect(refusal).toMatch(/^[^\n]+[.?]$/);
  expect(refusal).toContain(message);
});

test('a refusal exits with 2, and goes to stderr alone', () => {
  const { status, stdout, stderr } = holecheck('check coloring');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^holecheck: A protocol needs --graph[^\n]+\n$/);
});

describe("a user's file", () => {
  test('is checked from a folder with no package.json', () => {
    const { status, json } = inFolder({ 'mine.ts': COUNTER }, 'check ./mine.ts --json');
    expect(status).toBe(1);
    expect(json.results).toMatchObject([
      {
        states: 4,
        properties: {
          small: { verdict: 'holds' },
          winnable: { verdict: 'holds' },
          ends: { verdict: 'violated', witness: { runs: [{ loop: 0 }] } },
          wins: { min: '0', max: '1' },
          flips: { min: '0', max: '6' },
        },
      },
    ]);
  });

  test('may take settings, use immutable, and import its neighbours', () => {
    const files = {
      'grow.mjs': `import { List } from 'immutable'; export const grown = (list) => List(list).push(0);`,
      'mine.js': `import { defineModel } from 'holecheck'; import { grown } from './grow.mjs';
        export default ({ size }) => defineModel({ initial: grown([]),
          actions: (list) => list.size < Number(size) ? [{ name: 'grow', next: grown(list) }] : [] });`,
    };
    expect(inFolder(files, 'check mine.js --set size=7 --json').json.results[0].states).toBe(7);
    expect(inFolder(files, 'check mine.js --set sise=7').stderr).toContain('did you mean "size"');
  });

  test.each([
    ['a syntax error', 'const a = 1;\nconst b = ;\n', /Syntax error at .*mine\.ts:2/],
    ['a throw while loading', 'type T = 1;\n\nthrow new Error("boom");', /mine\.ts:3: boom/],
    [
      'a throw in a step',
      COUNTER.replace('next: 3', 'next: n.a.b'),
      /threw at .*mine\.ts:7[^]*In the state: 0/,
    ],
    ['no model', 'export const a = 1;', /must `export default`/],
  ])('with %s exits 2 and names the place', (_, source, message) => {
    const { status, stdout, stderr } = inFolder({ 'mine.ts': source }, 'check mine.ts');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  test('may be the inner protocol of the reduction', () => {
    const { json } = holecheck(
      'check reduction --inner examples/ring-search.ts --graph ring:4 --hole 3 --delta 1/10 --json',
    );
    expect(json.results[0].properties.wrong.max).toBe('15/32768');
  });
});

describe('limits', () => {
  test('the state limit is inconclusive, with counts and advice', () => {
    const { status, stdout } = inFolder(
      { 'up.ts': endless('[n + 1]') },
      'check up.ts --max-states 1000',
    );
    expect(status).toBe(3);
    expect(stdout).toMatch(/Inconclusive\. After 1,001 states[^]*--max-states/);
  });

  test('a heap that fills is inconclusive', () => {
    const files = { 'up.ts': endless('[n + 1, String(n).repeat(2000)]') };
    const { status, json } = inFolder(files, 'check up.ts --json', { env: SMALL_HEAP });
    expect([status, json.verdict, json.results[0].limit]).toEqual([3, 'inconclusive', 'memory']);
  });

  test('a small heap holds many waits on many whiteboards', () => {
    const files = { 'chase.ts': CHASE };
    const words = 'check chase.ts --graph ring:3 --hole 2 --property wrong --json';
    const { status, json } = inFolder(files, words, { env: SMALL_HEAP });
    expect([status, json.results[0].states]).toEqual([0, 6003]);
  });

  test('Ctrl-C is inconclusive, even inside a step that never returns', async () => {
    const cwd = scratchFolder({
      'up.ts': endless(`n < 5000 ? [n + 1] : (() => { console.log('stuck'); for (;;); })()`),
    });
    const child = spawn(process.execPath, [MAIN, 'check', 'up.ts', '--json'], { cwd });
    child.stderr.on('data', (data) => String(data).includes('stuck') && child.kill('SIGINT'));
    const [stdout, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
    expect(status).toBe(3);
    expect(JSON.parse(stdout.join('')).results).toMatchObject([
      { limit: 'interrupt', states: 4096 },
    ]);
  });
});
