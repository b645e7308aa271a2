import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holecheck, ROOT, scratchFolder } from '../support/cli.js';

test('with rotors that never turn it fails, and the run shows its Sets and Maps', () => {
  const source = readFileSync(join(ROOT, 'models/gossip.ts'), 'utf8')
    .replace('../src/api.js', 'holecheck')
    .replace('export const gossip =', 'export default')
    .replace('(port + 1) % degree', 'port');
  const cwd = scratchFolder({ 'stuck.ts': source });
  const words = 'check stuck.ts --graph path:4 --trace run.json --html run.html';
  const [found, replayed] = [words, 'replay run.json stuck.ts'].map((one) =>
    holecheck(one, { cwd }),
  );
  expect([found.status, replayed.status]).toEqual([1, 0]);

  const [trace, page] = ['run.json', 'run.html'].map((file) =>
    readFileSync(join(cwd, file), 'utf8'),
  );
  const board = '{names: Set {"ann", "bob"}, rotors: Map {"ann" => 0, "bob" => 0}}';
  const onPage = page.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  for (const told of [found.stdout, replayed.stdout, onPage]) {
    expect(told.replace(/\s+/g, ' ')).toContain(`bob writes ${board} at 1`);
  }
  expect(JSON.parse(trace).states.at(-1).whiteboards[0][2]).toEqual({
    names: { '#set': ['cy'] },
    rotors: { '#map': [['cy', { '#bigint': '0' }]] },
  });
});
