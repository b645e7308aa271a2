import { shortFraction, showQuantity } from '../exact/format.js';
import { exactly } from '../exact/parse.js';
import type { Source } from '../sweep/plan.js';
import type { Example, PropertySummary, Range, Summary } from '../sweep/summary.js';
import { quantityOf } from '../sweep/tally.js';
import { counted, grouped, listed } from '../support/words.js';
import { MORE_HEAP } from './check-text.js';
import { indented, tabulated, wrapped } from './layout.js';

export function sweepText(summary: Summary): string[] {
  const { protocol, inner, source, shard, rounds, finished, cutShort } = summary;
  const title = `${protocol}${inner ? ` of ${inner}` : ''} on ${sourceText(source)}`;
  const numbers = [
    `p = ${shortFraction(exactly(summary.p))}`,
    `δ = ${shortFraction(exactly(summary.delta))}`,
    ...(rounds === undefined ? [] : [`Δ = ${grouped(rounds)}`]),
  ];
  return [
    shard ? `${title}; shard ${shard}` : title,
    `${countsText(summary)}${finished ? '' : ' so far'}; ${numbers.join(', ')}`,
    ...Object.entries(summary.properties).flatMap(([name, property]) => [
      '',
      name,
      ...indented(tabulated(rowsOf(property))),
    ]),
    '',
    ...wrapped([verdictText(summary), ...caveatsOf(summary)].join(' ')),
    ...(cutShort ? indented([cutShort.first.command]) : []),
  ];
}

export function countsText({
  networks,
  instances,
}: Pick<Summary, 'networks' | 'instances'>): string {
  return `${counted(networks, 'network')}, ${counted(instances, 'instance')}`;
}

function sourceText(source: Source): string {
  switch (source.kind) {
    case 'nodes':
      return `every ordered network of ${source.nodes} nodes`;
    case 'graphs':
      return 'a stream of graphs';
    case 'random':
      return `${counted(source.count, 'random network')} of up to ${source.maxNodes} nodes, seed ${source.seed}`;
  }
}

function rowsOf(property: PropertySummary): string[][] {
  const { soFar, verdict, violations, worst, shrunk } = property;
  const judged =
    verdict === 'violated' ? `VIOLATED on ${counted(violations, 'instance')}` : verdict;
  const exampleRows = (label: string, example?: Example): string[][] =>
    example ? [[label, example.command]] : [];
  return [
    ...rangeRows(soFar ?? property, soFar ? ' so far' : ''),
    ...(judged ? [['verdict', judged]] : []),
    ...exampleRows(soFar ? 'worst so far' : 'worst', worst),
    ...exampleRows('shrunk', shrunk),
  ];
}

function rangeRows(range: Range, suffix: string): string[][] {
  if (range.max === null) return [[`value${suffix}`, 'undefined: its condition is never reached']];
  return (['min', 'max'] as const).flatMap((end) => {
    const value = range[end];
    return value ? [[end + suffix, showQuantity(quantityOf(value))]] : [];
  });
}

function verdictText({ verdict, properties, violations, instances, shard }: Summary): string {
  const names = Object.keys(properties).filter((name) => properties[name].verdict === verdict);
  if (verdict === 'inconclusive') return 'Inconclusive.';
  if (verdict === 'violated') {
    return `Violated on ${grouped(violations)} of ${counted(instances, 'instance')}: ${listed(names)}.`;
  }
  if (names.length === 0) return 'No property has a bound to judge.';
  return `All holds${shard ? ' in this shard' : ''}: ${listed(names)}.`;
}

function caveatsOf(summary: Summary): string[] {
  const { finished, instances, limit, missing = [], unfinished = [], cutShort } = summary;
  const caveats = [
    limit === 'interrupt' &&
      `Interrupted after ${countsText(summary)}. With --out, the same command goes on from ` +
        'where it stopped; --shard spreads a sweep over machines.',
    missing.length > 0 && `Missing: ${missing.length > 1 ? 'shards' : 'shard'} ${listed(missing)}.`,
    unfinished.length > 0 &&
      `Unfinished: ${listed(unfinished.map((path) => `"${path}"`))}. A shard's own command resumes it.`,
    finished && instances === 0 && 'This shard is empty: there are more shards than networks.',
    cutShort &&
      `${counted(cutShort.instances, 'instance')} met a limit. ${
        cutShort.limit === 'states'
          ? 'Raise --max-states, or try smaller networks.'
          : `Memory ran short: try smaller networks. ${MORE_HEAP}`
      } A new try needs a new --out file. The first instance was:`,
  ];
  return caveats.filter((caveat) => typeof caveat === 'string');
}
