// What `decide` finds for one instance. It is plain data, so it can cross threads, and it may stand
// for the same hole of other networks. Sweep files hold these shapes, which must keep their fields.

import type { CheckedProperty } from '../check/check-property.js';
import type { Verdict, WitnessRecord } from '../check/result.js';
import { boundsIn, type Bound, type Relation } from '../engine/bounds.js';
import type { PropertyKind } from '../engine/query.js';
import type { ProvedProperty } from '../prove/prover.js';
import type { PropertyProof } from '../prove/result.js';
import { LIMIT_CAUSES, type Limit } from '../support/errors.js';

/** Exact numbers are texts. */
export interface PropertyRecord extends Readonly<Partial<Record<Relation, string>>> {
  /** Only for an `everyNode`: that of the node whose bounds are shown. */
  readonly kind?: PropertyKind;
  readonly min?: string | null;
  readonly max?: string | null;
  /** For every p and δ, instead of the values and bounds. */
  readonly proof?: Omit<PropertyProof, 'verdict' | 'node' | 'witness'>;
  /** Why it is not proved for every ring at one p and δ. */
  readonly cause?: string;
  readonly node?: string;
  readonly atNode?: PropertyRecord;
  readonly verdict?: Verdict;
  /** It holds, but the cause of its `leadsTo` never occurs. */
  readonly isVacuous?: true;
  /** Slips that this instance suggests. Those that all instances have are cautions. */
  readonly doubts?: readonly string[];
  readonly witness?: WitnessRecord;
  /** Beside the witness of a proof: the values and bounds at its counterexample. */
  readonly atCounterexample?: PropertyRecord;
}

export interface InstanceRecord {
  /** By name. Absent where there is no hole. */
  readonly hole?: string;
  readonly verdict: Verdict;
  readonly states: number;
  readonly limit?: Limit;
  readonly properties: Readonly<Record<string, PropertyRecord>>;
  /** Whether the premise is met, where there is one. */
  readonly premise?: Verdict;
  /** Absent where there is none. */
  readonly cautions?: readonly string[];
}

/** What kept it from a verdict: the first obstacle to a proof, or else its limit. */
export function causeOf({ properties, limit }: InstanceRecord): string | undefined {
  const [cause] = Object.values(properties).flatMap(({ proof }) => proof?.cause ?? []);
  return cause ?? (limit && LIMIT_CAUSES[limit]);
}

export function boundTexts(
  bounds: readonly Pick<Bound, 'relation' | 'limit'>[],
): Partial<Record<Relation, string>> {
  return Object.fromEntries(bounds.map(({ relation, limit }) => [relation, limit.toString()]));
}

export function recordOfCheck(checked: CheckedProperty): PropertyRecord {
  const { min, max, node, atNode, verdict, witness } = checked;
  return {
    ...('node' in checked && { kind: checked.kind }),
    min: min && min.toString(),
    max: max && max.toString(),
    ...boundTexts(boundsIn(checked)),
    node,
    ...(atNode && { atNode: recordOfCheck(atNode) }),
    verdict,
    ...(witness && { witness }),
  };
}

export function recordOfProof({ verdict, confirmation, ...proof }: ProvedProperty): PropertyRecord {
  if (!confirmation) return { proof, verdict };
  const { counterexample, result } = confirmation;
  const { witness, ...atCounterexample } = recordOfCheck(result);
  return {
    proof: { ...proof, counterexample },
    node: result.node,
    verdict,
    ...(witness && { witness, atCounterexample }),
  };
}
