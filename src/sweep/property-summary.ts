// What a sweep found of one property.

import type { Verdict } from '../check/result.js';
import type { PropertyRecord } from '../pipeline/record.js';
import type { PropertyTally } from '../pipeline/tally.js';
import type { Values as ProvedRange } from '../prove/result.js';
import { commandFor, graphText } from './command.js';
import type { Plan } from './plan.js';
import type { SweepEntry } from './totals.js';

export interface Example extends PropertyRecord {
  /** Of the network, from 0. For a shrunk one, of the network that it came from. */
  readonly index: number;
  readonly graph: string;
  readonly order: readonly string[];
  readonly hole?: string;
  readonly command: string;
}

/** Exact numbers, or with --prove the formulas of a proof. */
export type Range = Pick<PropertyRecord, 'min' | 'max'> | ProvedRange;

interface WorstCase {
  readonly formula: string;
  readonly instances: number;
  /** For the first of them. */
  readonly command: string;
}

export type PropertySummary = Range & {
  readonly verdict?: Verdict;
  /** Stands in for `min` and `max` while any instance lacks its value. */
  readonly soFar?: Range;
  readonly violations: number;
  /** With --prove: the distinct formulas for the worse end of the range, the worst first. */
  readonly worstCases?: { readonly end: 'min' | 'max'; readonly formulas: readonly WorstCase[] };
  /** With --prove: why the first instance that is left open is so. */
  readonly cause?: string;
  readonly worst?: Example;
  readonly shrunk?: Example;
};

export function propertySummary(
  plan: Plan,
  name: string,
  property: PropertyTally<SweepEntry>,
  isFinal: boolean,
): PropertySummary {
  const { min, max, violations, isJudged, formulas, worstEnd: end } = property;
  const range = plan.options.prove
    ? { ...formulas.min.overall(), ...formulas.max.overall() }
    : { min, max };
  const hasValues = Object.values(range).some((value) => value !== undefined);
  const otherwise = !isFinal ? 'inconclusive' : isJudged ? 'holds' : undefined;
  const ranked = formulas[end].ranked();
  const worstCases = ranked.map(({ text, instances, first }): WorstCase => {
    const { command } = exampleOf(plan, first.entry as SweepEntry);
    return { formula: text, instances, command };
  });
  const worst = property.worst ?? ranked.at(0)?.first.entry;
  return {
    ...(isFinal ? range : { soFar: hasValues ? range : undefined }),
    verdict: violations > 0 ? 'violated' : otherwise,
    violations,
    worstCases: ranked.length > 0 ? { end, formulas: worstCases } : undefined,
    cause: property.open.entry?.record.properties[name].proof?.cause,
    worst: worst && exampleOf(plan, worst, name),
  };
}

export function exampleOf(plan: Plan, { network, record }: SweepEntry, property?: string): Example {
  const values = property === undefined ? {} : record.properties[property];
  return {
    index: network.index,
    graph: graphText(network),
    order: network.order,
    hole: record.hole,
    ...values,
    command: commandFor(plan, network, record, values.proof?.counterexample),
  };
}
