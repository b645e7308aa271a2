// What one instance shows for one part of a claim. Like every record it is plain data that does not
// name its network: it goes to another thread, and may stand for other networks too.

import type { FullModel } from '../agents/execution-model.js';
import { couldFail } from '../check/specification.js';
import type { Fairness } from '../engine/fairness.js';
import type { Query } from '../engine/query.js';
import type { TypedSettings } from '../engine/settings.js';
import { exactly } from '../exact/parse.js';
import { causeOf, type InstanceRecord } from '../pipeline/record.js';
import type { ProvedBound } from '../prove/result.js';
import type { SearchResult } from '../search/result.js';
import { answerOf } from '../support/user-code.js';
import type { Answer, Reproduction } from './definition.js';
import { ANSWER } from './schemas.js';

/** Of a protocol's properties it has those that got a verdict. A `test` has no hole and none. */
export interface PartRecord extends InstanceRecord {
  /** It holds only because it does not meet the premise, or because nothing could have failed. */
  readonly isVacuous?: boolean;
  /** It is inconclusive because a limit was reached. */
  readonly isAtLimit?: boolean;
  /** By name, where the part has a `home`. Only a record that does not hold has it. */
  readonly home?: string;
  /** Why it is inconclusive, or violated although no property is. */
  readonly reason?: string;
  /** The command that a `test` names for its refutation. */
  readonly check?: Omit<Reproduction, 'graph'>;
  /** For an open range of rings: the one that this record is about, or how far all were checked. */
  readonly ringSize?: number;
  readonly holdsUpTo?: number;
  /** The p at which twin runs refute it, and the δ if that matters. */
  readonly p?: string;
  readonly delta?: string;
  /** Its protocol's place among those that the part has on this network. */
  readonly protocol?: number;
  readonly assumptions?: Assumptions;
  /** For a part with `exists`. */
  readonly search?: SearchResult;
}

/** What a protocol was checked under, and for. */
export interface Assumptions {
  readonly protocol: string;
  readonly settings: TypedSettings;
  /** Absent for a `defineModel`. */
  readonly model?: FullModel;
  readonly fairness: Fairness;
  /** Absent where they were left open. */
  readonly p?: string;
  readonly delta?: string;
  /** Whether that δ was read, or stands in a bound. */
  readonly samplesDelta: boolean;
  /** Where p and δ were left open: how Δ comes about, as in a proof. */
  readonly rounds?: number;
  readonly shares?: number;
  readonly properties: readonly {
    readonly name: string;
    readonly bounds: readonly ProvedBound[];
  }[];
  /** What the part states, and its `only` leaves out. */
  readonly leftOut: readonly { readonly table: 'bounds' | 'properties'; readonly name: string }[];
}

export const HOLDS: PartRecord = { verdict: 'holds', states: 0, properties: {} };

export function inconclusive(reason: string): PartRecord {
  return { ...HOLDS, verdict: 'inconclusive', reason };
}

export function isRefuted(records: readonly PartRecord[]): boolean {
  return records.some(({ verdict }) => verdict === 'violated');
}

/** The property that refutes, if one does, and the values at which it does if they were left open. */
export function refutedProperty(record: PartRecord): {
  property?: string;
  p?: string;
  delta?: string;
} {
  const [property, values] =
    Object.entries(record.properties).find(([, { verdict }]) => verdict === 'violated') ?? [];
  return { property, p: record.p, delta: record.delta, ...values?.proof?.counterexample };
}

/** A bound such as 2δ asks nothing of a large δ. */
const SMALL_DELTA = exactly('1e-30');

/** What the pipeline's record of these queries means for a claim. */
export function recordOfDecision(
  record: InstanceRecord,
  queries: ReadonlyMap<string, Query<unknown>>,
  isProof: boolean,
): PartRecord {
  const judged = Object.entries(record.properties).filter(([, { verdict }]) => verdict);
  const { verdict, limit, premise, cautions } = record;
  if (verdict === 'inconclusive' || (verdict === 'holds' && premise === 'inconclusive')) {
    const reason = causeOf(record) ?? 'The premise could not be decided.';
    return { ...inconclusive(reason), premise, cautions, isAtLimit: limit !== undefined };
  }
  const isTested = judged.some(
    ([name, { isVacuous }]) =>
      !isVacuous &&
      couldFail(queries.get(name) as Query<unknown>, ...(isProof ? [SMALL_DELTA] : [])),
  );
  const isVacuous = verdict === 'holds' && !isTested;
  return { ...record, limit: undefined, properties: Object.fromEntries(judged), isVacuous };
}

/** Runs a test of the user's. */
export function recordOfTest(what: string, test: () => Answer): PartRecord {
  const answer = answerOf(what, ANSWER, test);
  if (answer === true) return HOLDS;
  if (answer === false) return { ...HOLDS, verdict: 'violated', reason: 'the test fails' };
  if (answer === 'vacuous') return { ...HOLDS, isVacuous: true };
  if (!('refuted' in answer)) return inconclusive(answer.inconclusive);
  return { ...HOLDS, verdict: 'violated', reason: answer.refuted, check: answer.check };
}
