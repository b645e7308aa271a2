import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { holecheck, ROOT, scratchFolder } from '../support/cli.js';
import { refusalOf } from './support.js';

describe('tune', () => {
  test('finds the least Δ, since one less is not enough', () => {
    const instance = 'algo2 --graph ring:5 --delta 1e-6';
    // One tour crosses the hole 2Δ + 2 times, and 4^−10 is the first such power below δ.
    expect(holecheck(`tune ${instance} --json`).json).toMatchObject({
      rounds: 9,
      wrong: '1/1048576',
      paper: { rounds: 20 },
      movesSaved: '88',
      isExhaustive: true,
    });
    expect(holecheck(`check ${instance} --rounds 8`).status).toBe(1);
  });

  test('is inconclusive where no Δ helps, or at a limit', () => {
    expect(holecheck('tune presto --graph ring:4').status).toBe(3);
    expect(holecheck('tune algo2 --graph ring:5 --max-states 3').status).toBe(3);
  });
});

describe('replay', () => {
  test('accepts a trace as written, and names the first step of a changed one', () => {
    const cwd = scratchFolder();
    holecheck('check a0 --inner presto --graph ring:4 --delta 1/2 --trace t.json', { cwd });
    expect(holecheck('replay t.json', { cwd }).status).toBe(0);
    const trace = JSON.parse(readFileSync(join(cwd, 't.json'), 'utf8'));
    trace.states[5].agents[0].node = { '#bigint': '4' };
    writeFileSync(join(cwd, 't.json'), JSON.stringify(trace));
    expect(holecheck('replay t.json', { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Step 5 does not fit/),
    });
  });

  test('never loads code that a trace names', () => {
    const model = `import { writeFileSync } from 'node:fs'; import { defineModel, always } from 'holecheck';
      writeFileSync(process.argv[2], '');
      export default defineModel({ initial: 0, actions: () => [], properties: { never: always(() => false) } });`;
    const cwd = scratchFolder({ 'mine.ts': model });
    holecheck('check mine.ts --trace t.json', { cwd });
    const trace = readFileSync(join(cwd, 't.json'), 'utf8');
    writeFileSync(
      join(cwd, 'disguised.json'),
      trace.replace('"file":"mine.ts"', '"protocol":"./mine.ts"'),
    );
    for (const file of ['t.json', 'disguised.json'])
      expect(holecheck(`replay ${file}`, { cwd }).status).toBe(2);
    expect(existsSync(join(cwd, 'replay'))).toBe(false);
    expect(holecheck('replay t.json mine.ts', { cwd }).status).toBe(0);
    expect(existsSync(join(cwd, 'replay'))).toBe(true);
  });

  test.each([
    ['{', 'is not JSON'],
    ['{"vars": [], "states": []}', 'not a trace that holecheck wrote'],
    ['{"#meta": {"source": "holecheck", "version": 99}}', 'format version 99'],
    ['{"#meta": {"source": "holecheck", "version": 1}}', 'damaged'],
  ])('refuses %s', async (text, message) => {
    const trace = join(scratchFolder({ 't.json': text }), 't.json');
    expect(await refusalOf(['replay', trace])).toContain(message);
  });

  // Users have stored files like these. They stay here unchanged, and must always replay.
  const samples = join(ROOT, 'test/trace/data');
  const models = {
    'v1-model.itf.json': ['model.ts'],
    'v1-rounds.itf.json': ['sentry.ts'],
    'v1-fair-lasso.itf.json': ['courier.ts'],
    'v1-simulation.itf.json': ['patrol.ts'],
  };
  test.each(readdirSync(samples).filter((name) => name.endsWith('.json')))(
    'opens the released sample %s',
    (name) => {
      const model = models[name] ?? [];
      expect(holecheck(['replay', name, ...model], { cwd: samples }).status).toBe(0);
    },
  );
});

test('list names every protocol in a line, and --help every command', () => {
  const { protocols } = holecheck('list --json').json;
  const lines = holecheck('list').stdout.split('\n');
  for (const { name, summary } of protocols)
    expect(lines).toContain(`  ${name.padEnd(24)}${summary}`);
  expect(holecheck('--help').stdout.match(/(?<=^ +holecheck )\w+/gm)).toEqual([
    'claims',
    'check',
    'prove',
    'search',
    'simulate',
    'tune',
    'sweep',
    'merge',
    'export',
    'replay',
    'list',
  ]);
});
