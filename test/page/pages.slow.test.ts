import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recordingOf } from '../../src/page/player/recording.js';
import { holecheck, scratchFolder } from '../support/cli.js';
import { LEMMA_9, writePage } from './fixtures.js';

function textOf(source) {
  return source
    .replace(/<(script|style)>.*?<\/\1>|<[^>]*>/gs, '')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
}

test('the claims page says all that the JSON does, and refers to nothing outside itself', () => {
  const { source, stdout } = writePage('claims lemma-2 lemma-9 --max-nodes 4 --json');
  const [held, refuted] = JSON.parse(stdout).claims;
  const { repair, witness, figures } = refuted;
  const expected = [
    ...[held, refuted].flatMap(({ statement, method, scope }) => [statement, method, ...scope]),
    ...[repair.assessment, repair.statement, ...repair.scope],
    ...[witness.description, witness.command, ...figures[0].rows.flat()],
  ];
  for (const words of expected) expect(textOf(source)).toContain(words);

  expect(source).not.toMatch(/https?:|\bsrc=|<link|@import|url\(/);
  const targets = [...source.matchAll(/href="([^"]*)"/g)].map(([, target]) => target);
  expect(targets).toContain('#lemma-9');
  for (const target of targets) expect(source).toContain(`id="${target.slice(1)}"`);
});

test('a check that holds has the values of every hole, and no player', () => {
  const command = 'check coloring --graph ring:5 --rounds 2 --delta 1/4 --json';
  const { status, source, stdout } = writePage(command);
  expect(status).toBe(0);
  const { results } = JSON.parse(stdout);
  expect(results).toHaveLength(4);
  for (const { properties } of results) expect(textOf(source)).toContain(properties.wrong.max);
  expect(source).not.toContain('class="player');
});

test('a check that is cut short says so', () => {
  const { status, source } = writePage('check coloring --graph ring:6 --max-states 5');
  expect(status).toBe(3);
  expect(textOf(source)).toContain('Inconclusive');
  expect(source).not.toContain('badge holds');
});

test('a broken bound has its coverage and a collapsed strategy, the same each time', () => {
  const { status, source } = writePage(LEMMA_9);
  expect(status).toBe(1);
  expect(textOf(source)).toContain('The offending runs then have probability 3/256');
  expect(source).toMatch(/<details class="strategy">\s*<summary>[^<]*\d+ decisions/);
  expect(writePage(LEMMA_9).source).toBe(source);
});

test('replay plays a true run, and only names the flaw of a false one', () => {
  const folder = scratchFolder();
  const path = join(folder, 'run.itf.json');
  holecheck([...LEMMA_9.split(' '), '--trace', path]);
  expect(writePage('replay run.itf.json', folder).source).toContain('Wrong report');

  const trace = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, JSON.stringify({ ...trace, states: trace.states.toSpliced(3, 1) }));
  const { status, source } = writePage('replay run.itf.json', folder);
  expect(status).toBe(1);
  expect(source).toContain('Step 3 does not fit');
  expect(source).not.toContain('class="player');
});

test.each(['check coloring --rounds 0 --graph awkward.gml', 'check awkward.mjs'])(
  'names stay text in %s',
  (command) => {
    const { source } = writePage(command);
    expect(textOf(source)).toContain('</script><b id=leak>');
    expect(source).not.toMatch(/<!--|<b id/);
    expect(source.match(/<\/?script/g)).toEqual(['<script', '</script']);
  },
);

test('a recording holds only what changes', () => {
  const pictures = [{ a: 'x', b: 'y' }, { a: 'x', b: 'z' }, { b: 'z' }, { b: 'z' }];
  const { words, runs } = recordingOf([pictures.map((one) => new Map(Object.entries(one)))]);
  expect(runs[0].map((changes) => changes.map((index) => words[index]))).toEqual([
    ['a', 'x', 'b', 'y'],
    ['b', 'z'],
    ['a', ''],
    [],
  ]);
});

test('a long run costs a few dozen bytes a step', () => {
  const command = 'check coloring --graph ring:20 --hole 20 --property reportsOrLosesBoth';
  const [short, long] = [1, 10].map((rounds) => writePage(`${command} --rounds ${rounds}`).source);
  const steps = (source) => Number([...source.matchAll(/data-step="(\d+)"/g)].at(-1)[1]);
  expect(steps(long) - steps(short)).toBeGreaterThan(300);
  expect((long.length - short.length) / (steps(long) - steps(short))).toBeLessThan(80);
});
