import { NO_HOLE_NAME } from '../agents/instance.js';
import type { SearchResult } from '../search/result.js';
import { groupedBy } from '../support/collections.js';
import { counted, listed, printable } from '../support/words.js';
import { cautionLines, indented, wrapped } from './layout.js';
import { rulesLatex, rulesText } from './rules.js';

export interface SearchReport {
  readonly title: string;
  readonly heading: readonly string[];
  /** The names of the properties and the bounded measures. */
  readonly demands: readonly string[];
  readonly result: SearchResult;
}

const MOST_GRAPHS_NAMED = 8;

export function searchText(report: SearchReport): string[] {
  const { title, heading, result } = report;
  return [
    printable(title),
    ...heading,
    ...wrapped(printable(listed(report.demands, Infinity)), 'wanted: '),
    '',
    ...outcomeText(result),
    ...cautionLines(result.cautions),
  ];
}

export function outcomeText(result: SearchResult): string[] {
  return [
    ...wrapped(searchSentence(result)),
    ...rulesText(result.picks ?? []),
    ...indented(defeatsOf(result).flatMap((line) => wrapped(printable(line), '', 78))),
    ...(result.verdict === 'none' ? ['', ...wrapped(ONLY_THIS_SKETCH)] : []),
  ];
}

export function searchLatex(report: SearchReport): string[] {
  const { picks = [] } = report.result;
  const words = searchText({ ...report, result: { ...report.result, picks: [] } });
  return [...words.filter(Boolean).map((line) => `% ${line}`), ...rulesLatex(picks)];
}

export const ONLY_THIS_SKETCH =
  'That is a verdict on this sketch and these graphs only. A protocol that the sketch does not allow may still work.';

export function searchSentence({ verdict, tried, cause, forEveryN }: SearchResult): string {
  const effort = `after ${counted(tried, 'candidate')}`;
  if (verdict === 'inconclusive') return `Inconclusive ${effort}. ${cause}`;
  if (verdict === 'none') {
    return `None, ${effort}. Every way to answer the questions fails on one of these instances:`;
  }
  const where = forEveryN ? 'is proved for every such ring' : 'holds on every instance';
  return `Found, ${effort}. Under these rules all that is wanted ${where}.`;
}

/** One line for each network. */
export function defeatsOf({ defeatedBy = [] }: SearchResult): string[] {
  const byNetwork = groupedBy(defeatedBy, ({ graph, home }) =>
    home === undefined ? graph : `${graph} from the homebase ${home}`,
  );
  const lines = Array.from(byNetwork, ([network, instances]) => {
    const holes = instances.flatMap(({ hole }) => hole ?? []);
    const nodes = holes.filter((hole) => hole !== NO_HOLE_NAME);
    const places = [
      ...(nodes.length > 0 ? [`the hole at ${listed(nodes, Infinity, 'or')}`] : []),
      ...(nodes.length < holes.length ? ['no hole'] : []),
    ];
    return places.length > 0 ? `${network} with ${places.join(', or ')}` : network;
  });
  const more = lines.splice(MOST_GRAPHS_NAMED).length;
  return more > 0 ? [...lines, `${counted(more, 'more network')}, which --json lists`] : lines;
}
