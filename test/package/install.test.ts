// Installs the package as a user would. It needs npm's registry, so `npm run test:package` runs it.

import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/cli.js';
import { blocksOf, PAGES } from '../support/manual.js';

function run(cwd, command, ...words) {
  const { status, stdout, stderr } = spawnSync(command, words, { cwd, encoding: 'utf8' });
  expect(status, `${command} ${words.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
  },
};

/** The mistakes that the types must catch, and what they must infer. */
const TYPES = `
import { expect, expectTypeOf, test } from 'vitest';
import { always, check, defineModel, defineProtocol, Rational } from 'holecheck';
import { networks } from 'holecheck/fast-check';
import 'holecheck/vitest';

test('states are inferred', () => {
  const model = defineModel({
    initial: { count: 0 },
    actions: ({ count }) => (count < 2 ? [{ name: 'up', next: { count: count + 1 } }] : []),
    properties: { small: always((state) => expectTypeOf(state).toEqualTypeOf<{ count: number }>() && state.count < 3) },
  });
  expect(model).toHold();
  expectTypeOf(check(model).results[0].properties.small.max).toEqualTypeOf<Rational | 'Infinity' | null | undefined>();

  const protocol = defineProtocol({
    agents: () => [{ guess: 2 }],
    whiteboard: () => 'blank',
    step: ({ memory, whiteboard }) => (whiteboard.length > 0 ? { report: memory.guess } : 'wait'),
    properties: { blank: always((world) => world.whiteboard(1).startsWith('b')) },
  });
  expect(protocol).toHoldOnAll(networks(), { only: ['blank'], numRuns: 3 });

  // @ts-expect-error: a protocol needs a network
  expect(() => expect(protocol).toHold()).toThrow();
  // @ts-expect-error: the next state has another type
  defineModel({ initial: 0, actions: () => [{ name: 'up', next: 'one' }] });
  // @ts-expect-error: there is no such memory
  defineProtocol({ agents: () => [{ guess: 2 }], step: () => ({ memory: { gues: 3 } }) });
});`;

test.each([
  [
    'npm pack',
    (cwd) =>
      join(
        cwd,
        run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', cwd).trim().split('\n').at(-1),
      ),
  ],
  ['a git URL', () => `git+${pathToFileURL(ROOT).href}`],
])('from %s', { timeout: 300_000 }, (_, sourceIn) => {
  const cwd = scratchFolder({
    'package.json': JSON.stringify({ private: true, type: 'module' }),
    'tsconfig.json': JSON.stringify(TSCONFIG),
    'types.test.ts': TYPES,
  });
  run(cwd, 'npm', 'install', '--prefer-offline', sourceIn(cwd));
  const { claims } = JSON.parse(
    run(cwd, 'npx', 'holecheck', 'claims', '--max-nodes', '4', '--json', '--html', 'claims.html'),
  );
  expect(claims).toHaveLength(30);

  run(cwd, 'npm', 'install', '--prefer-offline', 'vitest@4', 'typescript@6', '@types/node@20');
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  for (const { file, body } of PAGES.flatMap(blocksOf))
    if (file) writeFileSync(join(cwd, file), body);
  run(cwd, 'npx', 'tsc');
  expect(run(cwd, 'npx', 'vitest', 'run', 'types.test.ts', 'examples')).toMatch(
    /Test Files.*2 passed/,
  );
});
