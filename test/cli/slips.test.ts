// What a newcomer types, and what they are then told.

import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/command-table.js';
import { obey } from '../../src/cli/grammar.js';
import { parseWords } from '../../src/cli/parse.js';
import { hearRemarks } from '../../src/support/notes.js';
import { holecheck, scratchFolder } from '../support/cli.js';
import { refusalOf } from './support.js';

const textOf = async (line) => (await obey(line.split(' '))).text().join('\n');

test.each([
  [
    'check coloring --graph ring:3..5',
    'is a range, and one graph is wanted here. `holecheck sweep',
  ],
  ['check coloring --graph ring4', 'did you mean "ring:4"?'],
  ['check coloring ring:4', 'as in: holecheck check coloring --graph ring:6'],
  ['search examples/guard.ts --out ./examples/guard.ts', 'would write over ./examples/guard.ts'],
  ['check coloring --latex', 'check does not take --latex, which is for claims and search.'],
  ['check coloring --graphs ring:3..8', 'See holecheck sweep --help.'],
  ['claims --figure run.tex', 'With --html, the page draws the run of a refuted claim.'],
  ['prove coloring --p 1/2', 'prove does not take --p, which is for check,'],
  ['sweep coloring --graph ring:3..5', 'did you mean "--graphs"?'],
])('%s', async (line, message) => {
  expect(await refusalOf(line.split(' '))).toContain(message);
});

test('a file under the wrong command, or without its ending, is pointed the right way', () => {
  const cwd = scratchFolder({
    'mine.ts': "export { coloring as default } from 'holecheck';",
    'lemmas.ts': `import { defineClaim } from 'holecheck';
      export default [defineClaim({ id: 'a', statement: 'A.', graphs: 'ring:3', test: () => true })];`,
  });
  const said = (line) => holecheck(line, { cwd }).stderr;
  expect(said('check mine --graph ring:3')).toContain('with its ending: mine.ts.');
  expect(said('claims mine.ts')).toContain('holds a protocol, which `holecheck check` takes');
  expect(said('check lemmas.ts')).toContain('holds claims, which `holecheck claims` checks');
});

test('a `^` that looks like a power gets a note, and one on bits does not', () => {
  const bounded = (most) => `import { always, defineModel } from 'holecheck';
    export default defineModel({ initial: 5, actions: () => [], properties: { a: always((n) => n < (${most})) } });`;
  const cwd = scratchFolder({ 'power.ts': bounded('4 ^ 2'), 'bits.ts': bounded('7 ^ 1') });
  expect(holecheck('check power.ts', { cwd }).stderr).toContain('`^` on line 2 of power.ts');
  expect(holecheck('check bits.ts', { cwd })).toMatchObject({ status: 0, stderr: '' });
});

test('a flag that a black hole makes idle gets a note', async () => {
  const notes = [];
  hearRemarks((note) => notes.push(note));
  await textOf('check coloring --graph ring:3 --hole 2 --rounds 2 --delta 1/4');
  expect(notes).toEqual([]);
  await textOf('check ping-pong --graph ring:3 --hole 2 --rounds 10 --delta 1/4');
  expect(notes.map((note) => note.split('.')[0])).toEqual([
    '--rounds is Δ, and no limit on a run',
    '--delta is δ',
  ]);
});

test('nothing is said to be proved for every p of a black hole', async () => {
  expect(await textOf('prove ping-pong --graph ring:3 --hole 2')).toContain('Proved for every δ:');
});

test.each([
  ['t -p 1/2 --no-reduce false', { target: 't', p: '1/2', noReduce: false }],
  ['--own-ports t -p0.5 --hole -1', { target: 't', ownPorts: true, p: '0.5', hole: '-1' }],
  ['t --set a=01 --set="b=2" --graph -', { target: 't', set: ['a=01', 'b=2'], graph: '-' }],
])('check %s has its meaning', (line, args) => {
  const check = COMMANDS.find(({ usage }) => usage.startsWith('check'));
  expect(parseWords(check, line.split(' '))).toEqual(args);
});
