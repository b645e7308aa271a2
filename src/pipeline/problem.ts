// A problem is all that `decide` needs but for the hole: a protocol on one network, or a model, with
// what is asked of it, at one p and δ or for all.

import { isProtocol, type Protocol } from '../agents/protocol.js';
import { subjectsOn, type AnySubject } from '../agents/subjects.js';
import { selectedQueries, type Specification } from '../check/specification.js';
import { networkIn, PROTOCOL_OPTIONS, requireOptions, subjectsOf } from '../check/subjects.js';
import type { AnySubjects, CommonOptions, ProtocolOptions } from '../check/subjects.js';
import { isModel, type Model } from '../engine/model.js';
import { EXACT, positiveProbability, type Exact } from '../exact/parse.js';
import type { Rational } from '../exact/rational.js';
import type { ProofSetting } from '../prove/prover.js';
import { regimesOf, Watch } from '../prove/regimes.js';
import { InputError, NotProvable } from '../support/errors.js';
import { fields } from '../support/schema.js';

export interface ProofOptions<Memory = unknown, Board = unknown> extends Omit<
  ProtocolOptions<Memory, Board>,
  'p' | 'delta'
> {
  /** Prove it only for every δ up to this one. By default 1. */
  readonly maxDelta?: Exact;
}

const PROOF_OPTIONS = fields({ ...PROTOCOL_OPTIONS, maxDelta: EXACT });

export interface Problem extends AnySubjects {
  readonly options: Partial<ProtocolOptions>;
  /** Each gets a record of its own, and all share the state spaces. */
  readonly specifications: readonly Specification[];
  /** Absent where the problem is about one p and δ. */
  readonly proof?: Proof;
}

export interface Proof extends ProofSetting {
  readonly mostDelta: Rational;
  /** What stands in the way of all proofs. There are no regimes then. */
  readonly obstacle?: string;
}

/** For a caller that asks something else than the subject's own properties. */
interface Extras extends Pick<ProofSetting, 'isWorstAlone' | 'isVerdictAlone'> {
  readonly specifications?: readonly Specification[];
  /** At one p and δ: told whenever the protocol or a property reads δ. */
  readonly onDeltaRead?: () => void;
}

export type Mode = 'check' | 'prove';

/** Refuses bad input. No state is explored yet. */
export function problemOf(
  mode: Mode,
  checked: Model | Protocol,
  options: Partial<ProtocolOptions & ProofOptions>,
  { specifications = [ownProperties(options)], onDeltaRead, ...wishes }: Extras = {},
): Problem {
  if (mode === 'check') {
    return { ...subjectsOf(checked, options, onDeltaRead), options, specifications };
  }
  requireProvable(checked);
  requireOptions(PROOF_OPTIONS, options);
  const { maxDelta = 1, p, delta } = options;
  if (p !== undefined || delta !== undefined) {
    throw new InputError('A proof is for every p and δ. Leave them out, or use `check`.');
  }
  const [network, watch] = [networkIn(options), new Watch()];
  const mostDelta = positiveProbability(maxDelta, 'The greatest δ');
  const subjectAt: Proof['subjectAt'] = (hole, values) =>
    subjectsOn(checked, network, { ...options, ...values }).at(hole) as AnySubject;
  const problem = (regimes: Proof['regimes'], obstacle?: string): Problem => {
    const subjects = regimes.at(0)?.subjects() ?? subjectsOn(checked, network, options);
    const holes = subjects.holes(options.hole);
    const at = (hole: number): AnySubject => subjects.at(hole) as AnySubject;
    // The functions that give bounds and properties may read p or δ too.
    for (const specification of specifications) specification.queriesOf(at(holes[0]));
    const proof = { ...wishes, regimes, watch, subjectAt, mostDelta, obstacle };
    return { holes, at, options, specifications, proof };
  };
  try {
    return watch.over(() => problem(regimesOf(checked, network, options, mostDelta, watch)));
  } catch (thrown) {
    if (thrown instanceof NotProvable) return problem([], thrown.message);
    throw thrown;
  }
}

export function requireProvable(checked: unknown): asserts checked is Protocol {
  if (isProtocol(checked)) return;
  throw new InputError(
    isModel(checked)
      ? 'A defineModel has no p or δ to prove anything for; `check` decides it completely.'
      : 'Only the result of defineProtocol can be proved.',
  );
}

/** How a proof's Δ comes about: it is `rounds`, or the least with q^Δ ≤ δ / `shares`. */
export function tripsRuleOf({ regimes }: Proof): { rounds?: number; shares?: number } {
  const main = regimes.at(0);
  const shares = main?.deltas.kind === 'tied' ? Number(main.deltas.shares.numerator) : undefined;
  return { rounds: main?.trips, shares };
}

function ownProperties(options: CommonOptions): Specification {
  return { queriesOf: (subject) => new Map(selectedQueries(subject, options.only)) };
}
