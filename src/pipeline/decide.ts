// Decides the properties of one instance: for `check`, `prove` and `tune`, for sweeps and claims, and
// for the trials of a search.

import { holeName } from '../agents/instance.js';
import type { AnySubject } from '../agents/subjects.js';
import { checkProperty } from '../check/check-property.js';
import { verdictWithin, type RingFacts, type Verdict } from '../check/result.js';
import type { Specification } from '../check/specification.js';
import { Workspace } from '../check/workspace.js';
import { partsOf, type Query } from '../engine/query.js';
import { Prover } from '../prove/prover.js';
import { lazy } from '../support/collections.js';
import { LIMIT_CAUSES, type Limit } from '../support/errors.js';
import { askingInstead, droppedBoundCaution, hasCause } from './cautions.js';
import { neverCaused, withDroppedBounds } from './cautions.js';
import { holdsAtNoCost, noCostCaution, reachedAtOnce } from './cost-cautions.js';
import { doubter, type Doubter } from './doubts.js';
import type { Problem, Proof } from './problem.js';
import { recordOfCheck, recordOfProof } from './record.js';
import type { InstanceRecord, PropertyRecord } from './record.js';

export interface Decided {
  readonly problem: Problem;
  /** Those of some of its holes, by hole and in the problem's order. */
  readonly records: ReadonlyMap<number, InstanceRecord>;
  /** Only for an open range of rings. */
  readonly facts?: RingFacts;
}

interface Observer {
  /** Told the states so far, and then each property as its solving begins. */
  readonly onProgress?: (states: number, property?: string) => void;
  /** By default no violation gets a witness. */
  readonly wantsWitness?: (property: string) => boolean;
  /**
   * For a caller that tallies many instances. One instance without a doubt about a property clears
   * it, so it is noted here and not looked at again.
   */
  readonly cleared?: Set<string>;
}

/** How properties are decided: at one p and δ, or for all. */
interface Method {
  premise(specification: Specification): Verdict | undefined;
  record(specification: Specification, name: string, wantsWitness: boolean): PropertyRecord;
  verdict(specification: Specification, name: string): Verdict | undefined;
}

/** One record for each of the problem's specifications. */
export function decide(problem: Problem, hole: number, observer: Observer = {}): InstanceRecord[] {
  const { specifications, options, proof } = problem;
  if (proof?.obstacle !== undefined) return undecided(problem, hole, proof.obstacle);
  const { onProgress, wantsWitness = () => false, cleared = new Set<string>() } = observer;
  const subject = problem.at(hole);
  const queries = specifications.flatMap((specification) => [
    ...(specification.premise ? [specification.premise] : []),
    ...specification.queriesOf(subject).values(),
  ]);
  const workspace = new Workspace(options, queries, onProgress);
  const method = proof ? forEveryP(proof, hole, workspace) : atOneP(subject, workspace);
  const found = specifications.map((specification) => {
    const premise = method.premise(specification);
    // A proof asks about the premise again in each regime, and then says why that is left open.
    const isAsked = proof ? premise !== 'violated' : (premise ?? 'holds') === 'holds';
    const names = isAsked ? [...specification.queriesOf(subject).keys()] : [];
    const records = names.map(
      (name) => [name, method.record(specification, name, wantsWitness(name))] as const,
    );
    return { properties: Object.fromEntries(records), ...(premise && { premise }) };
  });
  // A proof takes no notice of a space that was cut short after it had shown a violation.
  const limit = proof ? workspace.limit : workspace.anyLimit;
  const states = Math.max(0, ...workspace.spaces.map(({ size }) => size));
  const doubting = lazy(() => doubter(subject, workspace.stores));
  const records = found.map(({ properties, ...premise }, at): InstanceRecord => {
    const verdict = verdictWithin(limit, Object.values(properties));
    const record = {
      hole: holeName(subject.instance),
      verdict,
      states,
      limit,
      properties,
      ...premise,
    };
    const doubtsOf: Doubter = (name, query) => {
      // The measures that every protocol has are ours, so a sweep of those alone pays nothing.
      if (!partsOf(query)[0].written) return [];
      const key = `${at} ${name}`;
      const doubts = cleared.has(key) ? [] : doubting()(name, query);
      if (doubts.length === 0) cleared.add(key);
      return doubts;
    };
    return withCautions(record, specifications[at], subject, method, workspace, doubtsOf);
  });
  workspace.requireUnchanged();
  return records;
}

/** This comes last, so that its work can change no verdict, limit or count of states. */
function withCautions(
  record: InstanceRecord,
  specification: Specification,
  subject: AnySubject,
  method: Method,
  workspace: Workspace,
  doubtsOf: Doubter,
): InstanceRecord {
  const queries = specification.queriesOf(subject);
  const [properties, cautions] = [{ ...record.properties }, workspace.cautions(queries)];
  for (const [name, values] of Object.entries(properties)) {
    const query = queries.get(name) as Query<unknown>;
    const verdictOf = (change: typeof neverCaused): Verdict | undefined =>
      method.verdict(askingInstead(specification, change), name);
    if (values.verdict === 'holds' && hasCause(query) && verdictOf(neverCaused) === 'holds') {
      properties[name] = { ...values, isVacuous: true };
    }
    const doubts = values.verdict === 'inconclusive' ? [] : doubtsOf(name, query);
    if (doubts.length > 0) properties[name] = { ...properties[name], doubts };
    if (holdsAtNoCost(query, values)) {
      const isAtOnce = verdictOf(reachedAtOnce) === 'holds';
      cautions.push(...noCostCaution(name, query, isAtOnce, workspace.spaces));
    }
    if (query.droppedBounds)
      cautions.push(...droppedBoundCaution(name, verdictOf(withDroppedBounds)));
  }
  return { ...record, properties, ...(cautions.length > 0 && { cautions }) };
}

/** The record of a hole at which the work was cut short, for a problem with one specification. */
export function cutShort(problem: Problem, hole: number, limit: Limit, states = 0): InstanceRecord {
  return { ...undecided(problem, hole, LIMIT_CAUSES[limit])[0], states, limit };
}

function atOneP(subject: AnySubject, workspace: Workspace): Method {
  const explorer = workspace.explorerOf(subject);
  const record: Method['record'] = (specification, name, wantsWitness) => {
    const query = specification.queriesOf(subject).get(name) as Query<unknown>;
    return recordOfCheck(checkProperty(workspace, explorer, [name, query], wantsWitness));
  };
  return {
    premise(specification) {
      const { premise } = specification;
      // With nothing to judge the states are still counted, and the model's faults still found.
      if (specification.queriesOf(subject).size === 0) explorer.preserving([], () => undefined);
      return premise && checkProperty(workspace, explorer, ['', premise]).verdict;
    },
    record,
    verdict: (specification, name) => record(specification, name, false).verdict,
  };
}

function forEveryP(proof: Proof, hole: number, workspace: Workspace): Method {
  const prover = new Prover(proof, hole, workspace);
  return {
    premise: (specification) => prover.premise(specification),
    record: (...asked) => recordOfProof(prover.prove(...asked)),
    verdict: (specification, name) => prover.verdict(specification, name),
  };
}

function undecided(problem: Problem, hole: number, cause: string): InstanceRecord[] {
  const [subject, verdict] = [problem.at(hole), 'inconclusive'] as const;
  return problem.specifications.map((specification) => {
    const properties = Array.from(
      specification.queriesOf(subject),
      ([name, { kind }]) => [name, { proof: problem.proof && { kind, cause }, verdict }] as const,
    );
    const place = holeName(subject.instance);
    return { hole: place, verdict, states: 0, properties: Object.fromEntries(properties) };
  });
}

/**
 * Decides holes one at a time, for a problem with one specification. A witness may cost as much as
 * the check, so each property gets none after a hole at which it has one already.
 */
export function holeDecider(
  problem: Problem,
  onProgress?: Observer['onProgress'],
  witnessed: readonly string[] = [],
): (hole: number) => InstanceRecord {
  const firstPlaces = new Map(witnessed.map((name) => [name, -1]));
  const cleared = new Set<string>();
  return (hole) => {
    // The network with no hole has the least number and comes last, so places are compared.
    const place = problem.holes.indexOf(hole);
    const wantsWitness = (name: string): boolean => place <= (firstPlaces.get(name) ?? place);
    const [record] = decide(problem, hole, { onProgress, wantsWitness, cleared });
    for (const name of witnessedIn([record])) firstPlaces.set(name, place);
    return record;
  };
}

/** Every hole in turn, in this thread. */
export function decideEachHole(problem: Problem): Decided {
  const decideAt = holeDecider(problem);
  return { problem, records: new Map(problem.holes.map((hole) => [hole, decideAt(hole)])) };
}

export function witnessedIn(records: readonly InstanceRecord[]): string[] {
  return records.flatMap(({ properties }) =>
    Object.keys(properties).filter((name) => properties[name].witness),
  );
}
