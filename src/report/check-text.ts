import type { Context } from '../agents/protocol.js';
import type { CheckResult, InstanceResult, PropertyResult } from '../check/result.js';
import { compareQuantities, shortFraction, showQuantity } from '../exact/format.js';
import { HOME } from '../graph/network.js';
import type { Limit } from '../support/errors.js';
import { counted, grouped, listed, listedNames, printable } from '../support/words.js';
import type { Exhibit } from './exhibit.js';
import { indented, tabulated, WIDTH, wrapped } from './layout.js';
import { exhibitText } from './witness-text.js';

/** All that a finished check has to show. */
export interface CheckReport {
  /** What was checked, such as "coloring on ring:6". */
  readonly title: string;
  readonly context?: Context;
  readonly result: CheckResult;
  readonly exhibits: readonly Exhibit[];
}

export const MORE_HEAP =
  'If the machine has memory to spare, set NODE_OPTIONS=--max-old-space-size=16000.';

const ADVICE: Record<Limit, string> = {
  states: 'the state limit was reached. Raise --max-states, or try a smaller instance.',
  memory: `memory ran short. Try a smaller instance. ${MORE_HEAP}`,
  interrupt: 'the check was interrupted. Try one --hole, one --property or a smaller instance.',
};

export function checkText({ title, context, result, exhibits }: CheckReport): string[] {
  return [
    printable(title),
    ...(context ? instanceLines(context) : []),
    ...groupsOf(result.results).flatMap((group) => ['', ...groupText(group)]),
    ...exhibits.flatMap((exhibit) => ['', ...exhibitText(exhibit)]),
    '',
    ...wrapped(printable(conclusionOf(result))),
  ];
}

export function instanceLines({ network, p, delta, rounds }: Context): string[] {
  const size = `${counted(network.size, 'node')}, ${counted(network.links.length, 'link')}`;
  const numbers = `p = ${shortFraction(p)}, δ = ${shortFraction(delta)}, Δ = ${grouped(rounds)}`;
  const place = printable(`${size}, homebase ${network.name(HOME)};`);
  const line = `${place} ${numbers}`;
  return line.length <= WIDTH ? [line] : [...wrapped(place), ...wrapped(numbers)];
}

export function conclusionOf({ verdict, results }: CheckResult): string {
  const cutShort = results.find(({ limit }) => limit);
  const stop = cutShort?.limit
    ? `After ${counted(cutShort.states, 'state')} ${ADVICE[cutShort.limit]}`
    : '';
  if (verdict === 'inconclusive') return `Inconclusive. ${stop}`;
  const names = (wanted: string): string[] => [
    ...new Set(
      results.flatMap(({ properties }) =>
        Object.keys(properties).filter((name) => properties[name].verdict === wanted),
      ),
    ),
  ];
  if (verdict === 'violated') return `Violated: ${listed(names('violated'))}. ${stop}`.trim();
  return names('holds').length > 0
    ? `All holds: ${listed(names('holds'))}.`
    : 'No property has a bound to judge.';
}

/** Holes with the same values share one block. */
export function groupsOf(results: readonly InstanceResult[]): InstanceResult[][] {
  const groups = new Map<string, InstanceResult[]>();
  for (const result of results) {
    const key = Object.values(result.properties)
      .map(({ min, max, verdict }) => `${String(min)} ${String(max)} ${verdict}`)
      .join();
    const group = groups.get(key) ?? [];
    group.push(result);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function groupText(group: readonly InstanceResult[]): string[] {
  const states = counted(
    group.reduce((total, result) => total + result.states, 0),
    'state',
  );
  const holes = group.flatMap(({ hole }) => hole ?? []);
  const heading =
    holes.length === 0 ? states : `Hole at ${listedNames(holes, Infinity, 'or')} (${states})`;
  const rows = Object.entries(group[0].properties).flatMap(([name, property]) =>
    detailsOf(property).map((detail, line) => [line === 0 ? printable(name) : '', detail]),
  );
  return [...wrapped(printable(heading)), ...indented(tabulated(rows))];
}

function detailsOf(property: PropertyResult): string[] {
  const { min, max, verdict, atLeast, atMost } = property;
  const judged = verdict === 'violated' ? 'VIOLATED' : (verdict ?? '');
  if (max === undefined) return [judged];
  if (min === null || max === null) return ['undefined: its condition is never reached'];
  const values =
    min === undefined
      ? [`max ${showQuantity(max)}`]
      : compareQuantities(min, max) === 0
        ? [`${showQuantity(max)} under every adversary`]
        : [`min ${showQuantity(min)}`, `max ${showQuantity(max)}`];
  const bounds = [
    atLeast && `at least ${shortFraction(atLeast)}`,
    atMost && `at most ${shortFraction(atMost)}`,
  ];
  return verdict ? [...values, `${bounds.filter(Boolean).join(' and ')}: ${judged}`] : values;
}
