import { quoted } from '../../support/words.js';
import type { GraphBuilder } from '../builder.js';
import { addDeclarations } from './declarations.js';
import { decodeEntities } from './entities.js';
import { faultAt, type Format } from './format.js';

/** A key with its value. Numbers stay as they are spelled, since ids are compared as text. */
interface Entry {
  readonly key: string;
  readonly offset: number;
  readonly value: string | Entry[];
}

type List = Entry & { readonly value: Entry[] };

/** A comment, a string, a bracket or a quote that nothing closes, or a word. */
const TOKEN = /#[^\n]*|"[^"]*"|["[\]]|[^\s"[\]#]+/g;
const KEY = /^[\p{L}_][\p{L}\d_.-]*$/u;

export const GML: Format = {
  extensions: ['.gml'],
  recognizes: (text) => /^[ \t]*graph\s*\[/m.test(text),
  read: readGml,
};

function readGml(text: string, builder: GraphBuilder): void {
  const lists = (entries: readonly Entry[], key: string): List[] =>
    entries.filter((entry) => entry.key === key).map((entry) => asList(text, entry));
  const field = (list: List, key: string): string | undefined => {
    const value = list.value.find((entry) => entry.key === key)?.value;
    return typeof value === 'string' ? value : undefined;
  };
  const graphs = lists(parseEntries(text), 'graph');
  if (graphs.length === 0) throw faultAt(text, 0, 'a GML file must hold a list "graph [ … ]"');
  const [graph] = graphs;
  addDeclarations(
    text,
    {
      graphsInFile: graphs.length,
      isDirected: field(graph, 'directed') === '1',
      nodes: lists(graph.value, 'node').map((node) => ({
        offset: node.offset,
        id: field(node, 'id'),
        label: field(node, 'label'),
      })),
      edges: lists(graph.value, 'edge').map((edge) => ({
        offset: edge.offset,
        source: field(edge, 'source'),
        target: field(edge, 'target'),
      })),
    },
    builder,
  );
}

function asList(text: string, { key, offset, value }: Entry): List {
  if (typeof value !== 'string') return { key, offset, value };
  throw faultAt(text, offset, `${quoted(key)} must be followed by a list in brackets`);
}

/** No recursion: lists may nest deeper than the stack. */
function parseEntries(text: string): Entry[] {
  const top: Entry[] = [];
  const open: List[] = [];
  const tokens = tokensOf(text);
  for (const { 0: key, index: offset } of tokens) {
    if (key === ']') {
      if (!open.pop()) throw faultAt(text, offset, 'the "]" closes no list');
      continue;
    }
    if (!KEY.test(key)) throw faultAt(text, offset, `a key must stand here, not ${quoted(key)}`);
    const value = tokens.next().value?.[0];
    if (value === undefined || value === ']') {
      throw faultAt(text, offset, `the key ${quoted(key)} has no value`);
    }
    const siblings = open.at(-1)?.value ?? top;
    if (value === '[') {
      const list: List = { key, offset, value: [] };
      siblings.push(list);
      open.push(list);
    } else {
      const plain = value.startsWith('"') ? decodeEntities(value.slice(1, -1)) : value;
      siblings.push({ key, offset, value: plain });
    }
  }
  const unclosed = open.pop();
  if (!unclosed) return top;
  throw faultAt(text, unclosed.offset, `the list ${quoted(unclosed.key)} is never closed`);
}

function* tokensOf(text: string): Generator<RegExpExecArray, undefined> {
  for (const match of text.matchAll(TOKEN)) {
    const [token] = match;
    if (token === '"') {
      throw faultAt(text, match.index, 'the string is never closed');
    }
    if (!token.startsWith('#')) yield match;
  }
}
