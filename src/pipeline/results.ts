// From records to the results that the library returns and that reports show: texts become exact
// numbers, and the plain model turns the choices of each witness into runs.

import type { Instance } from '../agents/instance.js';
import type { AnySubject } from '../agents/subjects.js';
import { overallVerdict, type CheckResult } from '../check/result.js';
import type { InstanceResult, PropertyResult, Witness } from '../check/result.js';
import { replayedWitness } from '../check/replayed-witness.js';
import { firstSubject } from '../check/subjects.js';
import { boundsIn } from '../engine/bounds.js';
import type { Fairness } from '../engine/fairness.js';
import type { Query } from '../engine/query.js';
import { quantityOf, rationalOf } from '../exact/format.js';
import type { Rational } from '../exact/rational.js';
import type { ProofResult, PropertyProof } from '../prove/result.js';
import { definedIn } from '../support/collections.js';
import { Cautions } from './cautions.js';
import type { Decided } from './decide.js';
import { tripsRuleOf, type Problem, type Proof } from './problem.js';
import type { PropertyRecord } from './record.js';

/** A violated property with its witness, and what it takes to show that. */
export interface Violation {
  readonly property: string;
  /** In a proof, that of `check` at the counterexample. */
  readonly result: PropertyResult;
  readonly witness: Witness;
  /** What the witness breaks: for `everyNode`, the property of one node. */
  readonly query: Query<unknown>;
  readonly fairness: Fairness;
  /** Absent for a `defineModel`. */
  readonly instance?: Instance;
}

/** All that a check has to show. */
export interface Checked<Result = CheckResult> {
  /** Any one of those that were checked. In a proof its p, δ and Δ cannot be read. */
  readonly subject: AnySubject;
  readonly result: Result;
  /** For each property, the first violation that has a witness. */
  readonly violations: readonly Violation[];
}

export interface Proved extends Checked<ProofResult> {
  readonly subject: AnySubject & { readonly instance: Instance };
  readonly mostDelta: Rational;
}

type Records = Decided['records'];

function checkedOf(problem: Problem, records: Records): Checked {
  const { results, cautions, ...shown } = replayed(problem, records, resultOf);
  const rounds = shown.subject.instance?.context.rounds;
  return { ...shown, result: { verdict: overallVerdict(results), cautions, rounds, results } };
}

function provedOf(problem: Problem, records: Records): Proved {
  const proof = problem.proof as Proof;
  const { results, cautions, subject, violations } = replayed(problem, records, proofOf);
  const result = { verdict: overallVerdict(results), cautions, ...tripsRuleOf(proof), results };
  return { subject: subject as Proved['subject'], result, violations, mostDelta: proof.mostDelta };
}

/** A check or a proof, as its problem is. */
export function shownOf({ problem, records, facts }: Decided): Checked | Proved {
  const shown = (problem.proof ? provedOf : checkedOf)(problem, records);
  const { verdict, ...rest } = shown.result;
  return { ...shown, result: { verdict, ...definedIn(facts ?? {}), ...rest } } as Checked | Proved;
}

function replayed<Result>(
  problem: Problem,
  records: Records,
  convert: (record: PropertyRecord, query: Query<unknown>) => Result,
): Omit<Checked, 'result'> & {
  cautions: string[];
  results: (Omit<InstanceResult, 'properties'> & { properties: Record<string, Result> })[];
} {
  const subject = firstSubject(problem);
  const queries = problem.specifications[0].queriesOf(subject);
  const violations = new Map<string, Violation>();
  const cautions = new Cautions();
  const results = Array.from(records, ([hole, whole]) => {
    const { hole: place, verdict, states, limit, properties } = whole;
    cautions.add(whole);
    const converted = Object.entries(properties).map(([name, record]): [string, Result] => {
      const result = convert(record, queries.get(name) as Query<unknown>);
      const violation = violations.has(name) ? undefined : violationOf(problem, hole, name, record);
      if (!violation) return [name, result];
      violations.set(name, violation);
      return [name, { ...result, witness: violation.witness }];
    });
    return { hole: place, verdict, states, limit, properties: Object.fromEntries(converted) };
  });
  return { subject, results, cautions: cautions.sentences, violations: [...violations.values()] };
}

function violationOf(
  { at, proof, specifications }: Problem,
  hole: number,
  property: string,
  record: PropertyRecord,
): Violation | undefined {
  if (!record.witness) return undefined;
  const counterexample = record.proof?.counterexample;
  const broad = proof && counterexample ? proof.subjectAt(hole, counterexample) : at(hole);
  const { narrowing } = record.witness;
  const subject = (narrowing && broad.narrowed?.(narrowing)) ?? broad;
  const whole = specifications[0].queriesOf(subject).get(property) as Query<unknown>;
  const query = whole.parts?.get(record.node as string) ?? whole;
  const witness = replayedWitness(subject, [property, query], record.witness);
  const result = resultOf(record.atCounterexample ?? record, whole);
  const { fairness, instance } = subject;
  return { property, result, witness, query, fairness, instance };
}

function resultOf(record: PropertyRecord, query: Query<unknown>): PropertyResult {
  const { kind = query.kind, min, max, verdict, node, atNode } = record;
  const limits = boundsIn(record).map(
    ({ relation, limit }) => [relation, rationalOf(limit)] as const,
  );
  return {
    kind,
    ...(min !== undefined && { min: min === null ? min : quantityOf(min) }),
    ...(max !== undefined && { max: max === null ? max : quantityOf(max) }),
    ...Object.fromEntries(limits),
    ...(verdict && { verdict }),
    ...(record.cause && { cause: record.cause }),
    ...(node !== undefined && { node }),
    ...(atNode && { atNode: resultOf(atNode, query) }),
  };
}

function proofOf({ proof, verdict, node }: PropertyRecord): PropertyProof {
  const { kind, ...rest } = proof as NonNullable<typeof proof>;
  return { kind, ...(verdict && { verdict }), ...rest, ...(node !== undefined && { node }) };
}
