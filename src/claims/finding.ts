import type { PropertyResult } from '../check/result.js';
import type { TypedSettings } from '../engine/settings.js';
import type { Violation } from '../pipeline/results.js';
import type { SearchResult } from '../search/result.js';
import { LIMIT_CAUSES } from '../support/errors.js';
import { listed, quoted } from '../support/words.js';
import type { Reproduction } from './definition.js';
import type { PartTally } from './part-tally.js';
import type { Assumptions } from './record.js';

export type ClaimVerdict = 'holds' | 'refuted' | 'measured' | 'inconclusive';

export interface ClaimWitness {
  /** A `defineModel` has neither. */
  readonly graph?: string;
  readonly nodes?: number;
  /** Where the claim has a `home`. */
  readonly home?: string;
  /** These three are for a `defineModel`. */
  readonly settings?: TypedSettings;
  readonly property?: string;
  readonly modelText?: string;
  readonly isOfTest?: boolean;
  /** Against `exists`: the solution, or the instances that defeat them all. */
  readonly search?: SearchResult;
  /** For a `test`, the one that it names, if any. */
  readonly check?: Reproduction;
  /** Whether `holecheck check` shows it, although that knows nothing of what the claim adds. */
  readonly isPlainCheck: boolean;
  /** Where no property is violated. */
  readonly reason?: string;
  /** Of the violated property. */
  readonly result?: PropertyResult;
  readonly violation?: Violation;
}

/** What the parts of a claim or a repair come to. */
export interface Finding {
  readonly verdict: ClaimVerdict;
  readonly tallies: readonly PartTally[];
  /** The one with the smallest refutation. */
  readonly refutedTally?: PartTally;
  /** What shows that refutation. It is worked out last. */
  readonly witness?: ClaimWitness;
  /** By tally, where the sweep may have ended early: the bounds on some further networks. */
  readonly untried?: readonly Assumptions['properties'][];
  /** Why it is inconclusive. */
  readonly reason?: string;
  /** Where a limit leaves it inconclusive: it holds on all its networks of up to so many nodes. */
  readonly holdsUpTo?: number;
  /** No part was checked at sample values. At p = 1 nothing is random, so that is no sample. */
  readonly coversEveryP: boolean;
}

export function findingOf(tallies: readonly PartTally[]): Finding {
  const common = { tallies, coversEveryP: coversEveryP(tallies) };
  const sizeOf = ({ refutation }: PartTally): number => refutation?.size ?? 0;
  const [refutedTally] = tallies
    .filter(({ refutation }) => refutation)
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  if (refutedTally) return { ...common, verdict: 'refuted', refutedTally };
  const gaps = tallies.map((tally, at) =>
    gapIn(tally, tallies.length > 1 ? ` of part ${at + 1}` : ''),
  );
  const reason = [...tallies.map(whyUndecided), ...gaps].find((why) => why !== undefined);
  if (reason === undefined) return { ...common, verdict: 'holds' };
  return {
    ...common,
    verdict: 'inconclusive',
    reason,
    holdsUpTo: sizeBelowLimit(tallies) ?? ringsChecked(tallies),
  };
}

function whyUndecided({ part, firstCutShort: { entry }, stopped }: PartTally): string | undefined {
  if (!entry) return stopped && LIMIT_CAUSES[stopped.limit];
  const { home, reason } = entry.record;
  if (part.exists !== undefined) return reason;
  if (part.cases) return `For ${part.cases.name} with ${entry.graph}: ${reason}`;
  return `On ${entry.graph}${home === undefined ? '' : ` with the homebase at ${home}`}: ${reason}`;
}

/** Nothing is said unless each part with networks that small was really put to the test on them. */
function sizeBelowLimit(tallies: readonly PartTally[]): number | undefined {
  if (tallies.some(({ part }) => part.exists !== undefined)) return undefined;
  if (
    !tallies.some(({ stopped, firstCutShort }) => stopped ?? firstCutShort.entry?.record.isAtLimit)
  ) {
    return undefined;
  }
  const undecided = Math.min(
    ...tallies.flatMap(({ stopped, firstCutShort }) => [
      stopped?.size ?? Infinity,
      firstCutShort.entry?.size ?? Infinity,
    ]),
  );
  const size = Math.max(
    ...tallies.map(({ part }) => part.graphs.sizes.findLast((one) => one < undecided) ?? 0),
  );
  const isTested = (tally: PartTally): boolean =>
    tally.part.graphs.sizes.every((one) => one > size) ||
    (tally.smallestTested <= size && gapIn(tally, '') === undefined);
  return size > 0 && tallies.every(isTested) ? size : undefined;
}

/** Where only proofs for every ring are lacking. */
function ringsChecked(tallies: readonly PartTally[]): number | undefined {
  const sizes = tallies.map((tally) => {
    if (tally.stopped || tally.cutShort > 1 || gapIn(tally, '') !== undefined) return 0;
    return tally.firstCutShort.entry ? (tally.firstCutShort.entry.record.holdsUpTo ?? 0) : Infinity;
  });
  return Math.min(...sizes) || undefined;
}

/** A part that has not put all that it states to the test leaves the whole inconclusive. */
function gapIn(tally: PartTally, where: string): string | undefined {
  if (tally.instances === 0) return `No instance is in the scope${where}.`;
  if (tally.search) return undefined;
  const [causeless] = tally.cautions.causeless;
  if (causeless !== undefined) {
    return `The cause of ${quoted(causeless)} occurs in no instance${where}.`;
  }
  if (tally.premiseMet === 0) return whyUntested(tally, where);
  const unjudged = tally.assumptions
    .flatMap(({ properties }) => properties)
    .find(({ name }) => !tally.properties.get(name)?.isJudged);
  return (
    unjudged &&
    `${quoted(unjudged.name)} was never judged: it is undefined in every instance${where}.`
  );
}

function whyUntested({ part, properties }: PartTally, where: string): string {
  const idle = [...properties].flatMap(([name, { isJudged }]) => (isJudged ? [quoted(name)] : []));
  if (idle.length > 0) {
    const bounds = idle.length > 1 ? 'bounds' : 'bound';
    return `No instance${where} could have failed: every probability is within the ${bounds} of ${listed(idle)}.`;
  }
  const hasPremise = part.premise ?? part.test ?? part.twinRuns;
  // Released JSON has this sentence for a premise that is never met, so it stays word for word.
  if (hasPremise) return `No instance${where} meets the premise, or could have failed.`;
  return `No instance${where} could have failed: all that is asked is undefined there.`;
}

function coversEveryP(tallies: readonly PartTally[]): boolean {
  // That no solution works for all p and δ says nothing of any one p and δ.
  if (
    tallies.some(({ part, refutation }) => part.exists === false || (part.exists && refutation))
  ) {
    return false;
  }
  // A defineModel has no p.
  const all = tallies.flatMap(({ assumptions }) => assumptions).filter(({ model }) => model);
  const isFixed =
    all.some(({ samplesDelta }) => samplesDelta) ||
    tallies.some(({ part }) => part.options.delta !== undefined);
  return !isFixed && all.some(({ p }) => p === undefined) && all.every(({ p = '1' }) => p === '1');
}
