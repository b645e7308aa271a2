// graph6 spells six bits to a character, from "?" to "~": first the number of nodes, then one bit
// for each pair of nodes, column by column. A sweep reads and writes it by the hundred thousand, so
// both directions work on the bits directly.

import { memoized } from '../../support/collections.js';
import { InputError } from '../../support/errors.js';
import { counted, quoted } from '../../support/words.js';
import { requireWithinLimits, type GraphBuilder } from '../builder.js';
import { numberedGraph, type Graph, type Link } from '../graph.js';
import { LineFault, type Format } from './format.js';

const HEADER = '>>graph6<<';
const ZERO = '?'.charCodeAt(0);
/** The digit "~" says that the number of nodes takes three more digits; twice, that it takes six. */
const LONGER = 63;

/** Shared between graphs: making the nodes would cost more than decoding the links. */
const numberedNodes = memoized((size: number) => numberedGraph(size, []).nodes);

export const GRAPH6: Format = {
  extensions: ['.g6', '.graph6'],
  // An edge list has two words on a line, so nothing but graph6 is one word throughout.
  recognizes: (text) => text.startsWith(HEADER) || /^[?-~][?-~\n]*$/.test(text),
  read: readGraph6,
};

/** The graph on one line, with or without the header and the line end. Nodes are called 1..n. */
export function decodeGraph6(line: string): Graph {
  const decoded = graphOrFault(line, 'The graph');
  if (typeof decoded !== 'string') return decoded;
  throw new InputError(`${notGraph6(line, decoded)}.`);
}

/** Without a header or a line end. Nodes keep their order and lose their names. */
export function encodeGraph6({ nodes: { length: size }, links }: Graph): string {
  const head = size < LONGER ? [size] : [LONGER, size >> 12, (size >> 6) & 63, size & 63];
  const digits = Buffer.allocUnsafe(head.length + digitsFor(size)).fill(0);
  digits.set(head);
  for (const [a, b] of links) {
    const bit = a < b ? pairsAmong(b) + a : pairsAmong(a) + b;
    digits[head.length + Math.floor(bit / 6)] |= 32 >> (bit % 6);
  }
  for (let at = 0; at < digits.length; at++) digits[at] += ZERO;
  return digits.toString('latin1');
}

function readGraph6(text: string, builder: GraphBuilder): void {
  const lines = text.split('\n').map((line) => line.trim());
  const [first, second] = [...lines.keys()].filter((at) => !['', HEADER].includes(lines[at]));
  if (first === undefined) return;
  const graph = graphOrFault(lines[first], builder.subject);
  if (typeof graph === 'string') throw new LineFault(first + 1, notGraph6(lines[first], graph));
  if (second !== undefined) {
    throw new LineFault(second + 1, 'only one graph may stand here (sweep --graphs takes many)');
  }
  for (const { id } of graph.nodes) builder.addNode(id);
  for (const [a, b] of graph.links) builder.addLink(graph.nodes[a].id, graph.nodes[b].id);
}

function graphOrFault(line: string, subject: string): Graph | string {
  const code = line.slice(line.startsWith(HEADER) ? HEADER.length : 0).trimEnd();
  if (code === '') return 'it is empty';
  const stray = /[^?-~]/u.exec(code);
  if (stray) return strayFault(code, stray[0]);
  const digit = (at: number): number => code.charCodeAt(at) - ZERO;
  const [sizeStart, start] = digit(0) !== LONGER ? [0, 1] : digit(1) !== LONGER ? [1, 4] : [2, 8];
  if (code.length < start) return 'it ends inside its number of nodes';
  let size = 0;
  for (let at = sizeStart; at < start; at++) size = size * 64 + digit(at);
  const length = start + digitsFor(size);
  // This bounds the nodes too: no string is long enough to pass their limit.
  if (code.length !== length) {
    return `a graph of ${counted(size, 'node')} takes ${counted(length, 'character')}, not ${code.length}`;
  }

  const links: Link[] = [];
  for (let at = start, a = 0, b = 1; at < length; at++) {
    const bits = digit(at);
    for (let mask = 32; mask > 0; mask >>= 1) {
      if (bits & mask) {
        if (b >= size) return 'its last character has bits set beyond the last pair of nodes';
        links.push([a, b]);
      }
      if (++a === b) {
        a = 0;
        b++;
      }
    }
    requireWithinLimits(subject, size, links.length);
  }
  return { nodes: numberedNodes(size), links };
}

function strayFault(code: string, character: string): string {
  if (/^(?::|>>sparse6<<)/.test(code)) return 'it looks like sparse6';
  if (/^(?:&|>>digraph6<<)/.test(code)) return 'it looks like digraph6';
  return `the character ${quoted(character)} lies outside "?" to "~"`;
}

function notGraph6(line: string, fault: string): string {
  return `${quoted(line.trimEnd())} is not graph6: ${fault}`;
}

function pairsAmong(size: number): number {
  return (size * (size - 1)) / 2;
}

function digitsFor(size: number): number {
  return Math.ceil(pairsAmong(size) / 6);
}
