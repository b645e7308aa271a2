import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { counterFile } from '../cli/support.js';
import { holecheck, MAIN, ROOT, scratchFolder } from '../support/cli.js';
import { DAWDLE } from '../support/threads.js';
import { covered, markedIn } from './support.js';

const WALKER = `import { defineProtocol } from 'holecheck';
  export default defineProtocol({
    agents: () => [0],
    step({ memory }) {
      if (memory > 1) return 'wait'; // DEAD
      if (memory === 0) return { cross: 2, memory: 1 };
      return { stop: true };
    },
    bounds: () => ({ wrong: { atMost: 0 } }),
  });`;

test.each(['check', 'prove'])('%s adds neverRan to its JSON, and changes nothing else', (name) => {
  const [files, words] = [{ 'walker.ts': WALKER }, `${name} walker.ts --graph ring:4 --json`];
  const plain = holecheck(words, { cwd: scratchFolder(files) }).json;
  expect(plain).not.toHaveProperty('neverRan');
  expect(covered(files, words).json).toEqual({ ...plain, neverRan: markedIn(files) });
});

test('an inner protocol is covered, and the built-in one round it is not', () => {
  const files = { 'walker.ts': WALKER };
  const { json } = covered(files, 'check a0 --inner walker.ts --graph ring:4 --json');
  // The outer protocol has bounds of its own.
  expect(json.neverRan).toEqual([...markedIn(files), { file: 'walker.ts', line: 9 }]);
});

test("a shipped protocol is covered from its source, without the checker's own", () => {
  const source = join(ROOT, 'models/coloring.ts');
  const files = { 'one.ts': `export { coloring as default } from ${JSON.stringify(source)};` };
  const { json } = covered(files, 'check one.ts --graph ring:4 --json');
  expect([...new Set(json.neverRan.map(({ file }) => file))]).toEqual([source]);
});

test('a part has run if it has run in any thread', () => {
  const files = {
    'late.ts': `import { always, defineProtocol } from 'holecheck';
      ${DAWDLE}
      export default defineProtocol({
        agents: () => [0],
        step: () => ({ stop: true }),
        bounds: () => ({}),
        properties: {
          fine: always(({ hole }) => {
            if (hole === 2) dawdle();
            if (hole === 11) console.error('hole 11 in the main thread: ' + isMainThread);
            if (hole === 12) return true;
            if (hole === 13) return false; // DEAD
            return true;
          }),
        },
      });`,
  };
  const { json, stderr } = covered(files, 'check late.ts --graph ring:12 --json');
  expect(stderr).toContain(`hole 11 in the main thread: ${availableParallelism() === 1}`);
  expect(json.neverRan).toEqual(markedIn(files));
});

const claimsOn = (graphs) => ({
  'claims.ts': `import { defineClaim } from 'holecheck';
    import { isMainThread } from 'node:worker_threads';
    export default defineClaim({
      id: 'small',
      statement: 'Rings are small.',
      graphs: '${graphs}',
      test({ size }) {
        console.error('tested in the main thread: ' + isMainThread);
        if (size === 3) return true;
        if (size === 99) return true; // DEAD
        return size < 6;
      },
    });`,
});

test('claims are covered in their threads', () => {
  const files = claimsOn('ring:3..5');
  const { json, stderr } = covered(files, 'claims claims.ts --json');
  expect(stderr).toContain('tested in the main thread: false');
  expect(json.neverRan).toEqual(markedIn(files));
  expect(covered(files, 'claims claims.ts --latex').stdout).toMatch(
    /\n% Coverage: 1 part of your files never ran\.\n% {3}claims\.ts:10 .*\n% +\^+\n$/,
  );
});

test('a refuted claim has stopped early', () => {
  const { stdout } = covered(claimsOn('ring:3..7'), 'claims claims.ts');
  expect(stdout).toMatch(/refuted[^]*The run stopped early[^]*claims\.ts:10/);
});

test('Ctrl-C leaves the list of what was explored', async () => {
  const inside = `if (n === 3) { console.error('stuck'); for (;;); }
    if (n === 4) return [];`;
  const cwd = scratchFolder({ 'model.ts': counterFile({ inside, last: 9 }) });
  const child = spawn(process.execPath, [MAIN, 'check', 'model.ts', '--coverage'], { cwd });
  const output = text(child.stdout);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([3, null]);
  expect(await output).toMatch(/The run stopped early[^]*model\.ts:8 {2}if \(n === 4\)/);
});

test('a rule that fires only on pumped rings has not run', () => {
  const files = {
    'laps.ts': `import { always, defineProtocol } from 'holecheck';
      export default defineProtocol({
        graphs: 'ring',
        model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
        agents: () => [{ lap: 0, isOdd: false }],
        step({ memory: { lap, isOdd }, whiteboard }) {
          if (lap === 0) return { write: 'home', port: 0, memory: { lap: 1, isOdd: true } };
          if (whiteboard === null) return { port: 0, memory: { lap, isOdd: !isOdd } };
          if (lap === 1) return { port: 0, memory: { lap: 2, isOdd: !isOdd } };
          if (isOdd) console.error('two laps of odd length together'); // DEAD
          return { stop: true };
        },
        properties: { alone: always(({ occupied }) => occupied.length === 1) },
      });`,
  };
  const { json, stderr } = covered(files, 'check laps.ts --graph ring:3.. --json');
  expect(stderr).toContain('two laps of odd length together');
  expect([json.forEveryN, json.neverRan]).toEqual([true, markedIn(files)]);
  expect(covered(files, 'check laps.ts --graph ring:3..').stdout).toMatch(/ring\s+by\s+ring/);
});

test('a part of a `once` that only the audit of waits reaches has not run', () => {
  const files = {
    'waits.ts': `import { defineProtocol } from 'holecheck';
      export default defineProtocol({
        agents: () => [0],
        step({ memory }) {
          if (memory === 1) return { write: 'late', stop: true };
          return {
            memory: 1,
            once(board) {
              if (board === 'late') console.error('asked about a later whiteboard'); // DEAD
              return true;
            },
          };
        },
        bounds: () => ({ wrong: { atMost: 0 } }),
      });`,
  };
  const { json, stderr } = covered(files, 'check waits.ts --graph ring:3 --json');
  expect(stderr).toContain('asked about a later whiteboard');
  expect(json.neverRan).toEqual(markedIn(files));
});
