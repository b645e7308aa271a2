import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holecheck, MAIN, ROOT, scratchFolder } from '../support/cli.js';
import { shell, testWith } from '../support/tools.js';

const SAMPLE = join(ROOT, 'test/search/data/v1-few-states.picks.json');
const THREE = 'few-states --set states=3';

test('every command takes a file of picks of version 1', () => {
  const cwd = scratchFolder({ 'p.json': readFileSync(SAMPLE) });
  const run = (command, more) => holecheck(`${command} ${THREE} --picks p.json ${more}`, { cwd });
  expect(run('check', '--graph ring:3.. --json').json).toMatchObject({ forEveryN: true });
  expect(run('prove', '--graph ring:5').status).toBe(0);
  expect(run('export', '--graph ring:5 --hole 3 --format dot --out a.dot').status).toBe(0);
  expect(run('sweep', '--graphs ring:3..6 --out s.jsonl --json').json.instances).toBe(14);
  expect(run('simulate', '--graph ring:5 --seed 1 --trace t.json').status).toBe(0);
  expect(holecheck('replay t.json', { cwd }).stdout).toContain('picks: 6 rules');

  writeFileSync(
    join(cwd, 'p.json'),
    readFileSync(SAMPLE, 'utf8').replace('"accuse":0', '"accuse":1'),
  );
  expect(run('sweep', '--graphs ring:3..6 --out s.jsonl').stderr).toContain('differs in --picks');
  expect(run('sweep', '--graphs ring:3..4').stdout).toContain('--picks p.json');
  expect(holecheck('replay t.json --picks p.json', { cwd }).status).toBe(1);
});

test('each verdict has its exit code, and only a solution is written', () => {
  const cwd = scratchFolder();
  const ending = (words) => {
    const { status, json } = holecheck(`search ${words} --out p.json --json`, { cwd });
    return [status, json.verdict, existsSync(join(cwd, 'p.json'))];
  };
  expect(ending('few-states --graphs ring:3..8')).toEqual([1, 'none', false]);
  expect(ending('few-states --graphs ring:3..8 --max-tries 9')).toEqual([3, 'inconclusive', false]);
  expect(ending(`${THREE} --nodes 5 --html p.html`)).toEqual([0, 'found', true]);
  expect(readFileSync(join(cwd, 'p.html'), 'utf8')).toContain('<th scope="col">isAlone</th>');
  expect(holecheck(`check ${THREE} --graph ring:5 --picks p.json`, { cwd }).status).toBe(0);
  const piped = holecheck('search few-states --graphs - --json', { input: 'Bw\nCl\n' }).json;
  expect(piped).toMatchObject({ verdict: 'none', graphs: '2 graphs from standard input' });
});

test.each([
  ['check few-states --graph ring:4', 'give them with --picks'],
  ['check few-states --graph ring:4 --picks later.json', 'has format version 2'],
  ['check few-states --graph ring:4 --picks other.json', 'is not a file of picks'],
  ['check few-states --graph ring:4 --picks absent.json', 'no such file'],
  ['search few-states', 'search needs exactly one of'],
])('%s is refused', (words, message) => {
  const files = { 'later.json': '{"holecheck":"picks","version":2}', 'other.json': '[]' };
  const { status, stderr } = holecheck(words, { cwd: scratchFolder(files) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

/** Each digit of a code is a question, and only the whole code tells whether it is right. */
const lock = (digits, code) => `import { always, defineProtocol } from 'holecheck';
  import { isMainThread } from 'node:worker_threads';
  if (!isMainThread) console.error('a worker has a strand');
  export default defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
    agents: () => [{ at: 0, fits: true }],
    step({ memory: { at, fits } }, { pick }) {
      if (at === ${digits}) return { stop: true };
      return { memory: { at: at + 1, fits: '${code}'[at] === pick(at, [...'0123456789']) && fits } };
    },
    properties: { opens: always(({ agents: [{ memory }] }) => memory.fits || memory.at < ${digits}) },
  });`;

test.each([
  ['8642x', { verdict: 'none', tried: 100_000 }],
  ['86420', { verdict: 'found', picks: [...'86420'].map((answer) => ({ answer })) }],
])('a long search goes on in other threads: %s', (code, result) => {
  const cwd = scratchFolder({ 'lock.ts': lock(5, code) });
  const { json, stderr } = holecheck('search lock.ts --graphs ring:3 --json', { cwd });
  expect(json).toMatchObject(result);
  expect(stderr.includes('a worker has a strand')).toBe(availableParallelism() > 1);
  const cut = holecheck('search lock.ts --graphs ring:3 --max-tries 30001 --json', { cwd });
  expect(cut.json).toMatchObject({ verdict: 'inconclusive', tried: 30_001 });
});

test.skipIf(availableParallelism() === 1)('Ctrl-C leaves a search inconclusive', async () => {
  const cwd = scratchFolder({ 'lock.ts': lock(12, 'x') });
  const child = spawn(
    process.execPath,
    [MAIN, ...'search lock.ts --graphs ring:3 --json'.split(' ')],
    { cwd },
  );
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect((await once(child, 'close'))[0]).toBe(3);
  expect(JSON.parse(output)).toMatchObject({ verdict: 'inconclusive', limit: 'interrupt' });
  expect(JSON.parse(output).tried).toBeGreaterThan(0);
});

testWith('pdflatex --version && pdftotext -v')('LaTeX sets the table of rules', () => {
  const { stdout } = holecheck('search any-two-lights --graphs ring:6..7 --latex');
  const cwd = scratchFolder({
    'paper.tex': `\\documentclass{article}\\begin{document}\n${stdout}\\end{document}`,
  });
  expect(shell('pdflatex -halt-on-error -interaction=nonstopmode paper', cwd).status).toBe(0);
  expect(shell('pdftotext -layout paper.pdf -', cwd).stdout).toMatch(
    /green +white next door +→ +\w+ +(towards|away)/,
  );
});
