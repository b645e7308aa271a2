import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AWKWARD_NAMES, FILES, LEMMA_9, writePage } from '../page/fixtures.js';
import { holecheck, scratchFolder } from '../support/cli.js';

function inFolder() {
  const cwd = scratchFolder(FILES);
  return {
    cwd,
    run: (command) => holecheck(command, { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    has: (name) => existsSync(join(cwd, name)),
  };
}

test('check, replay and the page draw the same run alike', () => {
  const { cwd, run, read } = inFolder();
  const { status, source } = writePage(`${LEMMA_9} --trace run.json --figure found.svg`, cwd);
  expect(status).toBe(1);
  expect(run('replay run.json --figure again.svg').status).toBe(0);
  expect(read('again.svg')).toBe(read('found.svg'));
  const shapes = read('found.svg').match(/^<(path|text) .*$/gm);
  expect(shapes.length).toBeGreaterThan(50);
  for (const shape of shapes) expect(source).toContain(shape);
});

test('a trace that does not fit is not drawn', () => {
  const { cwd, run, read, has } = inFolder();
  run(`${LEMMA_9} --trace run.json`);
  writeFileSync(join(cwd, 'run.json'), read('run.json').replace('"destroyed"', '"stopped"'));
  const { status, stderr } = run('replay run.json --figure run.svg');
  expect([status, has('run.svg')]).toEqual([1, false]);
  expect(stderr).toContain('There is no true run, so run.svg is not written.');
});

test.each([
  ['prove a0 --graph ring:4 --hole 3', 'on a ring of 4 nodes, with the hole at 3'],
  ['check emerging-pebble --graph ring:4..', 'on a ring of 4 nodes'],
  ['simulate line-search --graph path:5 --seed 1', 'on a path of 5 nodes'],
])('%s writes a figure', (command, words) => {
  const { run, read } = inFolder();
  expect(run(`${command} --figure run.tex`).stderr).toContain('Wrote run.tex');
  expect(read('run.tex').split('\n')[0]).toContain(words);
});

test('node names stay text in the SVG', () => {
  const { run, read } = inFolder();
  run('check presto --graph awkward.gml --property wrong --figure run.svg');
  const tags = new Set(read('run.svg').match(/<[^\s>]*/g));
  expect([...tags].join(' ')).toMatch(/^(<\/?(svg|rect|g|text|path|circle) ?)+$/);
  const decoded = read('run.svg').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  expect(decoded).toContain(`>${AWKWARD_NAMES[1]}</text>`);
});

test('with no counterexample there is no figure, and a note says so', () => {
  const { run, has } = inFolder();
  const { status, stderr } = run('check algo2 --graph ring:4 --figure run.svg');
  expect([status, has('run.svg')]).toEqual([0, false]);
  expect(stderr).toContain('There is no counterexample, so run.svg is not written.');
});

test('a figure that leaves rounds out says so', () => {
  const { stderr } = inFolder().run('simulate patrol.ts --graph ring:9 --seed 1 --figure run.svg');
  expect(stderr).toMatch(/run\.svg leaves out \d+ rounds/);
});

test.each([
  [
    'check algo2 --graph ring:4 --figure run.png',
    'ends in .svg, or in .tex for TikZ, and not "run.png"',
  ],
  [
    'check algo2 --graph petersen --figure run.svg',
    'only rings and paths, and the node "1" has 3 links',
  ],
  ['simulate lasso.mjs --figure run.svg', 'a defineModel file has no graph'],
  ['check algo2 --graph ring:4 --figure run.svg --trace run.svg', 'would write to the same place'],
])('%s is refused', (command, reason) => {
  const { status, stdout, stderr } = inFolder().run(command);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(reason);
});

test('the page of another graph has a player and no diagram', () => {
  const { source } = writePage('simulate algo2 --graph complete:4 --seed 1');
  expect(source).toContain('class="player');
  expect(source).not.toContain('class="diagram');
});
