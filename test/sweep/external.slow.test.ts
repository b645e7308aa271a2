import { expect } from 'vitest';
import { holecheck, MAIN, scratchFolder } from '../support/cli.js';
import { shell, testWith } from '../support/tools.js';

const COMMAND = `"${process.execPath}" "${MAIN}"`;

testWith('nauty-geng -u 1')('sweeps the biconnected graphs that nauty lists', () => {
  const { status, stdout } = shell(`nauty-geng -Ch 5 | ${COMMAND} sweep algo2 --graphs - --json`);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'holds', networks: 10, instances: 40 });
});

// moreutils has a program of the same name.
testWith('parallel --version | grep GNU')('merges shards that GNU parallel ran', () => {
  const cwd = scratchFolder();
  const words = 'sweep algo2 --nodes 5';
  const shards = `parallel -q -j 2 ${COMMAND} ${words} --shard {}/3 --out {}.jsonl ::: 1 2 3`;
  expect(shell(shards, cwd).status).toBe(0);
  const { json } = holecheck('merge 1.jsonl 2.jsonl 3.jsonl --json', { cwd });
  expect(json.instances).toBe(244);
  expect(json).toEqual(holecheck(`${words} --json`).json);
});
