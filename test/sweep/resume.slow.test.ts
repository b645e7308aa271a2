import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/cli/commands/sweep.js';
import { SweepWriter } from '../../src/sweep/file/writer.js';
import { merge } from '../../src/sweep/merge.js';
import { holecheck, ROOT, scratchFolder } from '../support/cli.js';
import { expectRefusal, graphLines, protocolFile, started } from './support.js';
import { textOf, untilLines } from './support.js';

const sample = (source) => textOf(join(ROOT, `test/sweep/data/version-1-${source}.jsonl`));
const NODES = sample('nodes');
const LINES = NODES.split(/(?<=\n)/);

/** The count of states depends on the engine's reductions, which may improve. */
const resultsIn = (text) => text.replace(/"states":\d+,|,"crc":"\w+"/g, '');

function fileWith(text) {
  const cwd = scratchFolder({ out: text });
  return { cwd, path: join(cwd, 'out') };
}

/** Goes through the file as a sweep does, and appends what it lacks. */
async function completed(path, plan, contents) {
  const file = await SweepWriter.open(path);
  try {
    await file.recorded.header();
    const kept = [];
    for await (const record of file.recorded.records()) kept.push(record);
    file.append(plan, contents.slice(kept.length));
  } finally {
    await file.close();
  }
}

describe('a file of version 1', () => {
  test.each([
    ['nodes', '--nodes 4 --p 0.5'],
    ['random', '--random 4 --max-nodes 5'],
  ])('made with --%s opens, and resumes after a torn line', (source, flags) => {
    const whole = sample(source);
    const words = `sweep coloring ${flags} --rounds 1 --out out --json`;
    const { cwd, path } = fileWith(whole);
    const reopened = holecheck(words, { cwd });
    expect([reopened.status, reopened.json.properties.wrong.max]).toEqual([1, '1/16']);
    expect(textOf(path)).toBe(whole);

    writeFileSync(path, whole.slice(0, whole.length / 2));
    expect(holecheck(words, { cwd }).json).toEqual(reopened.json);
    expect(resultsIn(textOf(path))).toBe(resultsIn(whole));
  });
});

describe('the sample of each version', () => {
  const merged = (name) =>
    merge([join(ROOT, `test/sweep/data/${name}.jsonl`)], {
      signal: new AbortController().signal,
      onStart: () => undefined,
    });

  test.each([
    ['version-1-nodes', { networks: 5, p: '1/2', model: { hole: 'random' }, fairness: 'none' }],
    ['version-1-random', { networks: 4, properties: { wrong: { shrunk: { max: '3/128' } } } }],
    ['version-2-skipped', { networks: 1, skipped: 4, model: { pebbles: 1 }, fairness: 'weak' }],
    ['version-2-proofs', { prove: true, sizes: [{ graph: 'ring:3' }, { moves: '6Δ + 12' }] }],
  ])('%s merges', async (name, summary) => {
    expect(await merged(name)).toMatchObject({ finished: true, ...summary });
  });

  test('does not resume under other assumptions', async () => {
    const { path } = fileWith(textOf(join(ROOT, 'test/sweep/data/version-2-skipped.jsonl')));
    const args = { target: 'ping-pong', nodes: '4', connected: true, out: path };
    await expect(run(args)).rejects.toThrow(/differs in --connected, --property and --fairness\./);
  });
});

describe('reading and appending', () => {
  const [header, ...contents] = LINES.map((line) => JSON.parse(line.replace(/,"crc":"\w+"/, '')));

  test('restores the file wherever it was cut', async () => {
    const { path } = fileWith('');
    const ends = LINES.map((_, line) => LINES.slice(0, line + 1).join('').length);
    const cuts = [0, 1, 20, 31, 32, ...ends.flatMap((end) => [end - 40, end - 1, end, end + 1])];
    for (const cut of cuts.filter((offset) => offset < NODES.length)) {
      writeFileSync(path, NODES.slice(0, cut));
      await completed(path, header, contents);
      expect(textOf(path), `cut at ${cut}`).toBe(NODES);
    }
  });

  test.each([
    ['other text', 'my thesis', /not a sweep file/],
    ['other JSON', '{"format":1}\n', /not a sweep file/],
    ['a newer version', NODES.replace('"version":1', '"version":3'), /version 3 .*upgrade/],
    ['an edited header', NODES.replace('1/100', '1/200'), /line 1: the header is damaged/],
    ['a changed digit', NODES.replace('"max":"1/16"', '"max":"1/18"'), /line \d: it is damaged/],
    ['a lost line', LINES.toSpliced(2, 1).join(''), /line 3: .* index 1 should/],
    ['a lost last network', LINES.toSpliced(-2, 1).join(''), /index 4 should/],
    ['a repeated line', LINES.toSpliced(2, 0, LINES[1]).join(''), /line 3: .* index 1 should/],
    ['a foreign line', LINES[0] + sample('random').split(/(?<=\n)/)[1], /line 2: it is damaged/],
    ['two files in one', NODES + NODES, /follows the closing line/],
  ])('refuses %s and leaves it untouched', async (_, text, message) => {
    const { path } = fileWith(text);
    await expect(completed(path, header, contents)).rejects.toThrow(message);
    expect(textOf(path)).toBe(text);
  });

  test('stops when another writer has changed the file', async () => {
    const { path } = fileWith('');
    const file = await SweepWriter.open(path);
    file.append(header, contents.slice(0, 1));
    writeFileSync(path, LINES[2], { flag: 'a' });
    expect(() => file.append(header, contents.slice(1))).toThrow(/Another sweep is writing/);
    await file.close();
  });
});

describe('a sweep that is stopped', () => {
  const words = 'sweep algo2 --graphs - --json --out';
  const lines = graphLines(5);
  const input = lines.join('');

  test('loses and repeats nothing, after SIGKILL and then SIGTERM', async () => {
    const { cwd, path } = fileWith('');
    const killed = started(`${words} out`, cwd);
    killed.child.stdin.write(lines.slice(0, 30).join(''));
    await untilLines(path, 5);
    if (process.platform === 'linux') {
      expectRefusal(holecheck(`${words} out`, { cwd, input }), /Another sweep is writing/);
    }
    killed.child.kill('SIGKILL');
    await killed.ended;

    const stopped = started(`${words} out`, cwd);
    stopped.child.stdin.write(lines.slice(0, 40).join(''));
    await untilLines(path, 41);
    stopped.child.kill('SIGTERM');
    const { status, stdout } = await stopped.ended;
    const partial = JSON.parse(stdout);
    expect(status).toBe(3);
    expect(partial).toMatchObject({ finished: false, limit: 'interrupt', networks: 40 });
    expect(partial.properties.wrong).not.toHaveProperty('max');

    const resumed = holecheck(`${words} out`, { cwd, input });
    expect([resumed.status, resumed.json.instances]).toEqual([0, 244]);
    expect(resumed.json).toEqual(holecheck(`${words} whole`, { cwd, input }).json);
    expect(textOf(path)).toBe(textOf(join(cwd, 'whole')));
  });

  test('refuses another stream', async () => {
    const { cwd, path } = fileWith('');
    const [a, b, c] = lines;
    holecheck(`${words} out`, { cwd, input: a + b });
    const recorded = textOf(path);
    for (const other of [a + c, a, a + b + c]) {
      const graphs = join(scratchFolder({ other }), 'other');
      await expect(run({ target: 'algo2', graphs, out: path })).rejects.toThrow(/other graphs/);
    }
    expect(textOf(path)).toBe(recorded);
  });

  test('refuses other settings, and names them', () => {
    const torn = NODES.slice(0, -10);
    const { cwd, path } = fileWith(torn);
    expectRefusal(
      holecheck('sweep algo2 --nodes 5 --p 1/3 --shard 1/2 --out out', { cwd }),
      /differs in the protocol, --nodes, --shard, --p and --rounds\./,
    );
    expect(textOf(path)).toBe(torn);
  });

  test('refuses a protocol whose imported file has changed', () => {
    const cwd = scratchFolder({
      'mine.ts': protocolFile('return { report: guess };', `import { guess } from './guess.js';`),
      'guess.ts': 'export const guess = 2;',
    });
    const sweep = () => holecheck('sweep ./mine.ts --nodes 3 --out out', { cwd });
    expect(sweep().status).toBe(1);
    writeFileSync(join(cwd, 'guess.ts'), 'export const guess = 3;');
    expectRefusal(sweep(), /differs in the protocol/);
  });
});
