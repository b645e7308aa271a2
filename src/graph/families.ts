import { InputError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { quoted } from '../support/words.js';
import { GraphBuilder, requireWithinLimits } from './builder.js';
import { FAMILY_TABLE, type Family } from './family-table.js';
import type { Graph } from './graph.js';

const BY_NAME = new Map(
  FAMILY_TABLE.flatMap((family) => family.names.map((name) => [name, family] as const)),
);

export const FAMILY_NAMES: readonly string[] = FAMILY_TABLE.map(({ names: [usual] }) => usual);

export const FAMILIES: readonly { readonly usage: string; readonly summary: string }[] =
  FAMILY_TABLE.map((family) => ({ usage: usageOf(family), summary: family.summary }));

/** Whether the text asks for a family, rightly or not. A bare `ring` may well be a file. */
export function isFamily(text: string): boolean {
  const family = BY_NAME.get(text.split(':')[0]);
  return family !== undefined && (text.includes(':') || family.accepts([]));
}

/** The graph that a text such as `ring:6` or `grid:3x4` stands for. Its nodes are called 1..n. */
export function familyGraph(text: string): Graph {
  const [name] = text.split(':');
  const family = BY_NAME.get(name);
  if (!family) throw unknownName('graph family', name, FAMILY_NAMES);
  const numbers = text === name ? [] : wholeNumbers(text.slice(name.length + 1));
  if (!numbers || !family.accepts(numbers)) {
    throw new InputError(`Write ${usageOf(family)} with ${family.demand}, not ${quoted(text)}.`);
  }
  const size = family.nodes(...numbers);
  requireWithinLimits(`The graph ${quoted(text)}`, size, family.links?.(...numbers) ?? 0);
  const ids = Array.from({ length: size }, (_, node) => String(node + 1));
  const builder = new GraphBuilder();
  ids.forEach((id, node) => {
    builder.addNode(id);
    for (const other of family.neighbours(node, ...numbers)) builder.addLink(id, ids[other]);
  });
  return builder.build();
}

function usageOf({ names: [name], parameters }: Family): string {
  return parameters ? `${name}:${parameters}` : name;
}

function wholeNumbers(text: string): number[] | undefined {
  const parts = text.split(/[x,]/i).map((part) => part.trim());
  return parts.every((part) => /^\d+$/.test(part)) ? parts.map(Number) : undefined;
}
