// What a verdict is about, in words.

import { holeText } from '../agents/instance.js';
import type { Finding } from '../claims/finding.js';
import type { Part } from '../claims/part.js';
import type { Assumptions } from '../claims/record.js';
import { listed } from '../support/words.js';
import { boundsText, RELATION_SIGNS } from './bounds-text.js';
import { departureTexts, protocolText, settingTexts } from './heading.js';

interface ScopeLine {
  readonly text: string;
  /** The most nodes. A `defineModel` has none. */
  readonly nodes?: number;
}

/** Parts that differ only in their protocol share a line. */
export function scopeOf({ tallies, untried }: Finding): ScopeLine[] {
  const lines = new Map<string, { names: string[]; nodes?: number }>();
  for (const [index, { part, assumptions: all, largest, isOver }] of tallies.entries()) {
    if (part.cases) {
      const rest = settingsText(part, all);
      lines.set(rest, { names: [...(lines.get(rest)?.names ?? []), part.cases.name] });
      continue;
    }
    const networks = `${part.graphs.words}${homeText(part)}`;
    const most = part.graphs.sizes.at(-1) ?? 0;
    // A function may give no protocol for the larger networks.
    const nodes = typeof part.protocol === 'function' && !isOver ? largest : most;
    const words = nodes < most ? `${networks} (it has no protocol above ${nodes} nodes)` : networks;
    const names =
      typeof part.protocol === 'object'
        ? [part.protocol.name]
        : all.map(({ protocol }) => protocol);
    if (part.exists !== undefined) {
      const sketch = `${part.exists ? 'one' : 'no single'} solution of ${protocolText(names[0])}`;
      lines.set(`${sketch} for the whole of ${instancesText(part, words, all, [])}`, {
        names: [],
        nodes,
      });
      continue;
    }
    const rest = part.protocol
      ? ` on ${instancesText(part, words, all, untried?.[index] ?? [])}`
      : networks;
    const known = lines.get(rest)?.names ?? [];
    lines.set(rest, { names: [...known, ...names], nodes });
  }
  return [...lines].map(([rest, { names, nodes }]) => ({
    text: `${listed(distinct(names).map(protocolText)) || (rest.startsWith(' ') ? 'no protocol' : '')}${rest}`,
    nodes,
  }));
}

function homeText({ home }: Part): string {
  if (home === undefined) return '';
  return home === 'any' ? ' from every homebase' : ` from the homebase ${home}`;
}

/** What follows the name of a `defineModel`. */
function settingsText(part: Part, all: readonly Assumptions[]): string {
  const fair = distinct(all.map(({ fairness }) => fairness)).filter((one) => one !== 'none');
  const where = [` with ${part.graphs.words}`, ...fair.map((one) => `fairness ${one}`)].join(', ');
  const demands = demandsOf(part, all, []);
  return demands.length > 0 ? `${where}: ${listed(demands, Infinity)}` : where;
}

function holesText({ protocol, options: { hole } }: Part, all: readonly Assumptions[]): string {
  if (all.length > 0 && all.every(({ model }) => model?.hole === 'none')) return '';
  if (hole !== undefined) return ` with ${holeText(String(hole))}`;
  const which = typeof protocol === 'function' ? ' that it is meant for' : '';
  return ` and every hole${which}${all.some(({ model }) => model?.maybeSafe) ? ', or none' : ''}`;
}

function instancesText(
  part: Part,
  networks: string,
  all: readonly Assumptions[],
  untried: Assumptions['properties'],
): string {
  const { options, isForPBelowOne } = part;
  const chances = all.flatMap(({ model, p, delta }) => {
    if (model?.hole !== 'random') return [];
    if (p === undefined) return `for every p${isForPBelowOne ? ' < 1' : ''} and δ`;
    return p === '1' && options.delta === undefined ? 'at p = 1' : `at p = ${p} and δ = ${delta}`;
  });
  const untold = all.filter(
    (one) => one.samplesDelta && !chances.some((text) => text.endsWith(`δ = ${one.delta}`)),
  );
  const conditions = [
    ...distinct(chances),
    ...(options.rounds === undefined ? [] : [`with Δ = ${options.rounds}`]),
    ...distinct(all.flatMap(({ model }) => (model ? departureTexts(model, options.ownPorts) : []))),
    ...distinct(all.flatMap(({ settings }) => settingTexts(settings))),
    ...distinct(untold.map(({ delta }) => `with δ = ${delta}`)),
  ];
  const where = [`${networks}${holesText(part, all)}`, ...conditions].join(', ');
  const demands = demandsOf(part, all, untried);
  return demands.length > 0 ? `${where}: ${listed(demands, Infinity)}` : where;
}

function demandsOf(
  { maxAgents, premise }: Part,
  all: readonly Assumptions[],
  untried: Assumptions['properties'],
): string[] {
  const asked = all.flatMap(({ properties }) => properties);
  const demands = distinct(asked.map(({ name }) => name)).map((name) => {
    const bounds = [...asked, ...untried]
      .filter((one) => one.name === name)
      .map((one) => boundsText(one.bounds, RELATION_SIGNS));
    const [first, ...others] = distinct(bounds);
    return `${name} ${others.length > 0 ? 'within its bound' : first}`.trim();
  });
  const agents =
    typeof maxAgents === 'number'
      ? `at most ${maxAgents} agents`
      : maxAgents && 'the number of agents';
  const texts = agents ? [...demands, agents] : demands;
  return premise && texts.length > 0
    ? texts.with(-1, `${texts.at(-1)}, where the premise is met`)
    : texts;
}

function distinct(texts: readonly string[]): string[] {
  return [...new Set(texts)];
}
