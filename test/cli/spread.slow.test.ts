import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { oneTeam } from '../../models/a0-a1.js';
import { algo2, check, prove } from '../../src/index.js';
import { holecheck, scratchFolder } from '../support/cli.js';
import { asJson } from '../support/results.js';
import { DAWDLE } from '../support/threads.js';

const INNER = `import { isMainThread } from 'node:worker_threads';
  import { algo2 } from 'holecheck';
  export default algo2;
  // The clock leaps at each reading, so that the first hole seems long on any machine.
  let readings = 0;
  if (isMainThread) performance.now = () => 2000 * readings++;
  if (!isMainThread) console.error('a worker has a hole to do');`;

// The command hands holes to other threads, which the library never does.
test.each([
  ['check', check, 'ring:9'],
  ['prove', prove, 'ring:7'],
])('%s gives the same results on all cores as on one', (command, run, network) => {
  const cwd = scratchFolder({ 'inner.ts': INNER });
  const words = `${command} a0 --inner inner.ts --graph ${network} --json`;
  const { status, json, stderr } = holecheck(words, { cwd });
  expect(status).toBe(1);
  expect(stderr.includes('a worker has a hole to do')).toBe(availableParallelism() > 1);
  expect(json.results).toEqual(asJson(run(oneTeam(algo2, 0), { network }).results));
});

test('a witness that another thread has found is told like any other', () => {
  const cwd = scratchFolder({
    'late.ts': `import { always, defineProtocol } from 'holecheck';
      ${DAWDLE}
      export default defineProtocol({
        agents: () => [0],
        step: () => ({ walk: [2, 1], memory: 1, once: (board) => board === null, write: 1 }),
        bounds: () => ({}),
        properties: {
          early: always(({ hole, whiteboard }) => {
            dawdle();
            if (!isMainThread && hole === 8) console.error('a worker has hole 8');
            return hole < 8 || whiteboard(1) === null;
          }),
        },
      });`,
  });
  const { status, stdout, stderr } = holecheck('check late.ts --graph ring:9', { cwd });
  expect(stderr.includes('a worker has hole 8')).toBe(availableParallelism() > 1);
  expect(stdout).toMatch(/early is violated with the hole at 8[^]*writes "1" at 1/);
  expect([status, stdout.match(/early is violated/g).length]).toEqual([1, 1]);
});
