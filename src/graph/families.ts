import { range } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { grouped, quoted } from '../support/words.js';
import { GraphBuilder, graphFromPairs, requireWithinLimits } from './builder.js';
import { FAMILY_TABLE, type GraphFamily } from './family-table.js';
import type { Graph, Link } from './graph.js';

const LINKS = 'links:';
const RANGE = /(\d+\.\.\d+)/;
const MOST_IN_RANGE = 10_000;

const BY_NAME = new Map(
  FAMILY_TABLE.flatMap((family) => family.names.map((name) => [name, family] as const)),
);

export const FAMILY_NAMES: readonly string[] = FAMILY_TABLE.map(({ names: [usual] }) => usual);

export const FAMILIES: readonly { readonly usage: string; readonly summary: string }[] = [
  ...FAMILY_TABLE.map((family) => ({ usage: usageOf(family), summary: family.summary })),
  { usage: `${LINKS}1-2,2-3,…`, summary: 'any graph, by its links' },
];

/** Whether the text asks for a family, rightly or not. A bare `ring` may well be a file. */
export function isFamily(text: string): boolean {
  if (text.startsWith(LINKS)) return true;
  const family = BY_NAME.get(text.split(':')[0]);
  return family !== undefined && (text.includes(':') || family.accepts([]));
}

/** For an open range such as `ring:5..`: the size of its smallest ring. */
export function openRangeFrom(source: unknown): number | undefined {
  if (typeof source !== 'string' || !isFamily(source) || !source.endsWith('..')) return undefined;
  const { family, size } = memberOf(source.slice(0, -2));
  if (family === BY_NAME.get('ring')) return size;
  throw new InputError(
    `Only rings can have an open range, as in ring:3.., and not ${quoted(source)}.`,
  );
}

/** The graph that a text such as `ring:6` or `grid:3x4` stands for. Its nodes are called 1..n. */
export function familyGraph(text: string): Graph {
  if (text.startsWith(LINKS)) return linkedGraph(text);
  if (RANGE.test(text) && familyRange(text)) {
    throw new InputError(
      `${quoted(text)} is a range, and one graph is wanted here. \`holecheck sweep --graphs\` and the \`graphs\` of a claim take a range.`,
    );
  }
  const { family, numbers, size } = memberOf(text);
  const ids = Array.from({ length: size }, (_, node) => String(node + 1));
  const builder = new GraphBuilder();
  ids.forEach((id, node) => {
    builder.addNode(id);
    for (const other of family.neighbours(node, ...numbers)) builder.addLink(id, ids[other]);
  });
  return builder.build();
}

/** The number of nodes of `familyGraph(text)`, which is not built for that. */
export function familySize(text: string): number {
  return text.startsWith(LINKS) ? linkedGraph(text).nodes.length : memberOf(text).size;
}

/**
 * The graphs that a family with ranges stands for, the last range varying fastest: `ring:4..6` is
 * `ring:4`, `ring:5` and `ring:6`. One without a range stands for itself. Undefined for no family.
 */
export function familyRange(text: string): string[] | undefined {
  if (!isFamily(text)) return undefined;
  if (text.startsWith(LINKS)) return [text];
  let texts = [''];
  // Splitting at ranges leaves each one at an odd place.
  for (const [place, piece] of text.split(RANGE).entries()) {
    const ends = place % 2 === 1 ? piece.split('..').map(Number) : undefined;
    const count = ends ? ends[1] - ends[0] + 1 : 1;
    if (count < 1) throw new InputError(`The range ${piece} in ${quoted(text)} is empty.`);
    if (!(texts.length * count <= MOST_IN_RANGE)) {
      throw new InputError(`${quoted(text)} stands for over ${grouped(MOST_IN_RANGE)} graphs.`);
    }
    const choices = ends ? range(ends[0], ends[1]) : [piece];
    texts = texts.flatMap((start) => choices.map((choice) => `${start}${choice}`));
  }
  texts.forEach(memberOf);
  return texts;
}

/** The text for a graph on 1..n with these links: a family's name where one fits. */
export function familyText(size: number, links: readonly Link[]): string {
  const steps = links.filter(([a, b]) => b - a === 1).length;
  const closes = links.some(([a, b]) => a === 1 && b === size);
  if (steps === size - 1 && links.length === size - 1) return `path:${size}`;
  if (steps === size - 1 && links.length === size && closes) return `ring:${size}`;
  return LINKS + links.map((link) => link.join('-')).join(',');
}

function memberOf(text: string): { family: GraphFamily; numbers: number[]; size: number } {
  if (openRangeFrom(text) !== undefined) {
    throw new InputError(
      `${quoted(text)} is every ring from that size on. Only \`check\`, \`prove\`, \`search\` and claims take that; here give the range an end.`,
    );
  }
  const [name] = text.split(':');
  const family = BY_NAME.get(name);
  if (!family) throw unknownName('graph family', name, FAMILY_NAMES);
  const numbers = text === name ? [] : wholeNumbers(text.slice(name.length + 1));
  if (!numbers || !family.accepts(numbers)) {
    throw new InputError(`Write ${usageOf(family)} with ${family.demand}, not ${quoted(text)}.`);
  }
  const size = family.nodes(...numbers);
  requireWithinLimits(`The graph ${quoted(text)}`, size, family.links?.(...numbers) ?? 0);
  return { family, numbers, size };
}

function linkedGraph(text: string): Graph {
  const pairs = text
    .slice(LINKS.length)
    .split(',')
    .map((link) => link.trim().split('-'));
  if (pairs.some((pair) => pair.length !== 2 || pair.includes(''))) {
    throw new InputError(`Write links like ${LINKS}1-2,2-3,1-3, not ${quoted(text)}.`);
  }
  return graphFromPairs(pairs.map(([from, to]) => [from, to]));
}

function usageOf({ names: [name], parameters }: GraphFamily): string {
  return parameters ? `${name}:${parameters}` : name;
}

function wholeNumbers(text: string): number[] | undefined {
  const parts = text.split(/[x,]/i).map((part) => part.trim());
  return parts.every((part) => /^\d+$/.test(part)) ? parts.map(Number) : undefined;
}
