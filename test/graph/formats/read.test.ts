import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { familyGraph } from '../../../src/graph/families.js';
import { loadGraph, parseGraph } from '../../../src/graph/formats/read.js';
import { InputError } from '../../../src/support/errors.js';
import { idsOf, refusal } from '../support.js';

const folder = mkdtempSync(join(tmpdir(), 'holecheck-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const PATHS = Object.entries({
  edges: '2 1\n2 3\n',
  g6: 'Bg\n',
  GML: `graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]
    edge [ source 1 target 2 ] edge [ source 3 target 2 ] ]`,
  graphml: `<graphml><graph><node id="3"/><node id="2"/><node id="1"/>
    <edge source="2" target="3"/><edge source="1" target="2"/></graph></graphml>`,
});

test.each(PATHS)(
  'a .%s file is known by its extension, or else its text',
  async (extension, text) => {
    const expected = { graph: familyGraph('path:3'), notes: [] };
    expect(await loadGraph(saved(`net.${extension}`, text))).toEqual(expected);
    expect(await loadGraph(saved('net', text))).toEqual(expected);
  },
);

test('a family needs no file', async () => {
  expect(await loadGraph('wheel:5')).toEqual({ graph: familyGraph('wheel:5'), notes: [] });
});

test.each(['utf8', 'latin1'])('a file may be in %s', async (encoding) => {
  const { graph } = await loadGraph(saved('towns.txt', Buffer.from('Köln Malmö', encoding)));
  expect(idsOf(graph)).toEqual(['Köln', 'Malmö']);
});

test.each([
  ['missing.gml', 'There is no file "missing.gml".'],
  ['missing/ring', 'There is no file "missing/ring".'],
  ['rign:6', 'There is no graph family "rign"; did you mean "ring"?'],
  ['peterson', 'There is no file or graph family "peterson"; did you mean "petersen"?'],
  ['ring', 'Write ring:N with a whole number N of at least 3, not "ring".'],
])('%s is neither a file nor a family', async (source, message) => {
  expect(await refusal(() => loadGraph(source))).toBe(message);
});

test('a folder is not a graph', async () => {
  expect(await refusal(() => loadGraph(folder))).toBe(`"${folder}" is a folder, not a graph file.`);
});

test.each([
  [' \n', 'is empty'],
  ['# nothing yet', 'has no nodes'],
  ['graph [ ]', 'has no nodes'],
  ['1\0 \x002\0', 'is not plain UTF-8 text'],
])('the text %j %s', async (text, fault) => {
  expect(await refusal(() => parseGraph(text, 'net'))).toBe(`The file "net" ${fault}.`);
});

test.each(PATHS)('a damaged .%s file is read, or refused in one line', async (extension, text) => {
  const patch = fc.string({ unit: fc.constantFrom(...'[]"<>/&#,=~?!\n 1a'), maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.nat(text.length), fc.nat(8), patch, async (at, lost, added) => {
      const damaged = text.slice(0, at) + added + text.slice(at + lost);
      const outcome = await parseGraph(damaged, `net.${extension}`).catch((thrown) => thrown);
      if (outcome instanceof InputError) expect(outcome.message).toMatch(/^.*"net\.\w+".*\.$/);
      else expect(outcome).toHaveProperty('graph.nodes.0.id');
    }),
  );
});
