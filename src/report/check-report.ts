// What the text and the page say of a check. A proof is a check whose values are formulas.

import type { FullModel } from '../agents/execution-model.js';
import type { Instance } from '../agents/instance.js';
import type { PropertyResult, Verdict } from '../check/result.js';
import { boundsIn } from '../engine/bounds.js';
import { shortFraction, showQuantity } from '../exact/format.js';
import { Rational } from '../exact/rational.js';
import type { Checked, Proved } from '../pipeline/results.js';
import type { PropertyProof, ProvedBound } from '../prove/result.js';
import { groupedBy } from '../support/collections.js';
import type { Limit } from '../support/errors.js';
import { counted, listed } from '../support/words.js';
import {
  chancesText,
  headingLines,
  modelLines,
  networkText,
  tripsByTeam,
  tripsText,
} from './heading.js';
import { wrapped } from './layout.js';

/** The title says what was checked, such as "coloring on ring:6". */
export type CheckReport = (Checked | Proved) & { readonly title: string };

/** An exact number, a formula or "Infinity", or null where the measure is undefined. */
type Value = Rational | string | null;

/** One property at one hole. */
export interface Row {
  readonly name: string;
  readonly verdict?: Verdict;
  /** Where it is violated, as `placeOf` says it. */
  readonly place: string;
  /** For an `everyNode`: the node whose values and bounds these are. */
  readonly atNode?: string;
  readonly min?: Value;
  readonly max?: Value;
  readonly bounds: readonly ProvedBound[];
  readonly proof?: PropertyProof;
}

/** Holes whose rows read the same. A `defineModel` has one group, with no holes. */
export interface HoleGroup {
  readonly holes: readonly string[];
  /** The network that `maybeSafe` adds. It is a group of its own, with no holes. */
  readonly isSafe: boolean;
  readonly states: number;
  readonly rows: readonly Row[];
}

export const UNDEFINED_VALUE = 'undefined: its condition is never reached';
export const NOTHING_JUDGED = 'No property has a bound to judge.';
export const MORE_HEAP =
  'If the machine has memory to spare, set NODE_OPTIONS=--max-old-space-size=16000.';

const ADVICE: Record<Limit, string> = {
  states:
    'the state limit was reached. Raise --max-states, or try a smaller instance. No limit is enough for a counter that grows for ever.',
  memory: `memory ran short. Try a smaller instance. ${MORE_HEAP}`,
  interrupt: 'the check was interrupted. Try one --hole, one --property or a smaller instance.',
};

export function limitAdvice(limit: Limit, states: number): string {
  return `After ${counted(states, 'state')} ${ADVICE[limit]}`;
}

export function isProof(report: Checked | Proved): report is Proved {
  return 'mostDelta' in report;
}

/** It is about an open range of rings, and shows no single one. */
export function isOfAllRings({ result }: Checked | Proved): boolean {
  return result.from !== undefined && result.size === undefined;
}

export function headingOf(report: CheckReport): string[] {
  const { instance: any } = report.subject;
  if (any && isOfAllRings(report)) {
    const chances = isProof(report) || any.model.hole !== 'random' ? [] : [chancesText(any)];
    return [
      ...wrapped([`every ring of ${report.result.from} or more nodes`, ...chances].join('; ')),
      ...modelLines(any),
    ];
  }
  if (!isProof(report)) return headingLines(report.subject, report.result.cautions);
  const { instance } = report.subject;
  return [...wrapped(networkText(instance)), ...modelLines(instance)];
}

/** What the letters stand for, in paragraphs. There are none where no formula has a letter. */
export function lettersOf(report: CheckReport): string[] {
  if (!isProof(report) || isOfAllRings(report) || report.subject.instance.model.hole !== 'random')
    return [];
  const { teams } = report.subject.instance;
  const { rounds, shares } = report.result;
  if (rounds !== undefined)
    return [`q = 1−p, and Δ = ${tripsText(teams)}. The formulas are for p < 1.`];
  if (shares === undefined) return [];
  const fixed = teams.filter(({ trips }) => trips !== undefined);
  return [
    `q = 1−p and x = q^Δ ≤ ${shares === 1 ? 'δ' : `δ/${shares}`}. The formulas are for p < 1 and Δ ≥ 1.`,
    ...(fixed.length > 0 ? [`Δ is fixed at ${tripsByTeam(fixed).join(', ')}.`] : []),
  ];
}

export function groupsOf(report: CheckReport): HoleGroup[] {
  const results = isProof(report)
    ? report.result.results.map((one) => ({
        ...one,
        rows: Object.entries(one.properties).map(proofRow),
      }))
    : report.result.results.map((one) => ({
        ...one,
        rows: Object.entries(one.properties).map(valueRow),
      }));
  const alike = groupedBy<(typeof results)[number], string>(results, ({ hole, rows }) =>
    JSON.stringify([hole === undefined, rows.map((row) => ({ ...row, proof: undefined }))]),
  );
  return Array.from(alike.values(), (group) => ({
    holes: group.flatMap(({ hole }) => hole ?? []),
    isSafe: report.subject.instance?.model.maybeSafe === true && group[0].hole === undefined,
    states: group.reduce((total, { states }) => total + states, 0),
    rows: group[0].rows,
  }));
}

function valueRow([name, result]: [string, PropertyResult]): Row {
  // A bound may be that of one node alone, so it stands beside that node's own values.
  const shown = result.atNode ?? result;
  const [{ verdict, atNode }, { min, max }] = [result, shown];
  const bounds = boundsIn(shown).map(({ relation, limit }) => ({
    relation,
    constant: String(limit),
    perDelta: '0',
  }));
  return { name, verdict, place: whereViolated(result), atNode: atNode?.node, min, max, bounds };
}

function proofRow([name, proof]: [string, PropertyProof]): Row {
  const { verdict, formulas, bounds = [] } = proof;
  const values = proof.max === null ? { min: null, max: null } : formulas;
  return { name, verdict, place: whereViolated(proof), ...values, bounds, proof };
}

/** "for node 3 at p = 1/2, δ = 1/4", or as much of that as there is to say. */
export function whereViolated({
  node,
  counterexample: at,
}: Pick<PropertyProof, 'node' | 'counterexample'>): string {
  return [node !== undefined && `for node ${node}`, at && `at p = ${at.p}, δ = ${at.delta}`]
    .filter(Boolean)
    .join(' ');
}

export function valueText(value: Value): string {
  return typeof value === 'string' ? value : showQuantity(value);
}

/** Each reason why a proof is inconclusive, after the properties that it concerns. */
export function causesOf(report: CheckReport): string[] {
  const proofs = report.result.results.flatMap(({ properties }) =>
    Object.entries<Pick<PropertyResult, 'cause'>>(properties),
  );
  return [...groupedBy(proofs, ([, { cause }]) => cause)].flatMap(([cause, open]) =>
    cause ? `${listed([...new Set(open.map(([name]) => name))])}: ${cause}` : [],
  );
}

/** In sentences. */
export function conclusionOf(report: CheckReport, groups: readonly HoleGroup[]): string[] {
  const { verdict, results } = report.result;
  const rows = groups.flatMap((group) => group.rows);
  const names = (test: (row: Row) => boolean): string[] => [
    ...new Set(rows.filter(test).map(({ name }) => name)),
  ];
  const judged = names((row) => row.verdict === verdict);
  const cutShort = results.find(({ limit }) => limit);
  const stop = cutShort?.limit ? [limitAdvice(cutShort.limit, cutShort.states)] : [];
  const { from, size, holdsUpTo } = report.result;
  if (verdict === 'violated') {
    const where =
      size === undefined ? '' : ` on the ring of ${size} nodes, the smallest that shows it`;
    return [`Violated${where}: ${listed(judged)}.`, ...stop];
  }
  if (from !== undefined && judged.length > 0) {
    const proved = names((row) => row.verdict === 'holds');
    const upTo =
      holdsUpTo === undefined
        ? []
        : [
            holdsUpTo === from
              ? `All holds on the ring of ${from} nodes.`
              : `All holds on every ring of ${from} to ${holdsUpTo} nodes.`,
          ];
    return [
      ...(proved.length > 0 ? [`${everyRingText(report)}: ${listed(proved, Infinity)}.`] : []),
      ...(verdict === 'holds' ? [] : [`Inconclusive: ${listed(judged)}.`, ...upTo]),
    ];
  }
  if (verdict === 'inconclusive') {
    return [
      `Inconclusive${isProof(report) && judged.length > 0 ? `: ${listed(judged)}` : ''}.`,
      ...stop,
    ];
  }
  if (isProof(report)) {
    const proved = provedText(report.subject.instance.model, report.mostDelta);
    return [judged.length > 0 ? `${proved}: ${listed(judged)}.` : NOTHING_JUDGED];
  }
  const unjudged = (hasBound: boolean): string[] =>
    names(({ name, bounds }) => bounds.length > 0 === hasBound && !judged.includes(name));
  const [undefinedOnes, unbounded] = [unjudged(true), unjudged(false)];
  if (judged.length + undefinedOnes.length === 0) return [NOTHING_JUDGED];
  return Object.entries({ 'All holds': judged, Undefined: undefinedOnes, 'No bound': unbounded })
    .filter(([, members]) => members.length > 0)
    .map(([label, members]) => `${label}: ${listed(members)}.`);
}

function everyRingText(report: CheckReport): string {
  const { hole } = (report.subject.instance as Instance).model;
  const rings = `every ring of ${report.result.from} or more nodes${hole === 'none' ? '' : ' and every hole'}`;
  if (hole !== 'random') return `Proved for ${rings}`;
  return isProof(report)
    ? `${provedText({ hole }, report.mostDelta)}, on ${rings}`
    : `Proved at this p and δ for ${rings}`;
}

/** Only a random hole has more than one p. */
export function provedText({ hole }: Pick<FullModel, 'hole'>, mostDelta: Rational): string {
  const upTo = mostDelta.equals(Rational.ONE) ? '' : ` ≤ ${shortFraction(mostDelta)}`;
  return `Proved for every ${hole === 'random' ? 'p and ' : ''}δ${upTo}`;
}
