import { isBasic } from '../agents/execution-model.js';
import { NO_HOLE } from '../agents/instance.js';
import { twinRuns } from '../agents/packed/twin-runs.js';
import type { ProtocolSubject } from '../agents/subjects.js';
import { objectWith, REPORT } from '../agents/world-shape.js';
import type { Problem } from '../pipeline/problem.js';
import { ModelError, NotProvable } from '../support/errors.js';
import { closedPlain } from '../support/closed.js';
import { memoized } from '../support/collections.js';
import { BOOLEAN, NUMBER } from '../support/source/shape.js';
import { slipsIn } from '../support/source/slips.js';
import type { Part } from './part.js';
import { HOLDS, inconclusive, recordOfTest, type PartRecord } from './record.js';

const TWIN_RUNS = objectWith({ lookAlike: BOOLEAN, losses: NUMBER, report: REPORT });
const cautionsOn = memoized((test: object) =>
  slipsIn(test, TWIN_RUNS).map((slip) => `The test of \`twinRuns\` ${slip}`),
);

export function twinRecord(problem: Problem, hole: number, part: Part): PartRecord {
  const { test } = part.twinRuns as NonNullable<Part['twinRuns']>;
  return { ...bareRecord(problem, hole, part), cautions: cautionsOn(test) };
}

/**
 * In twin runs one agent steps for as long as it can, with the same luck at each crossing. So the
 * runs for Δ = 1 end as those for any greater Δ do, unless the protocol reads p, δ or Δ.
 */
function bareRecord({ at, proof }: Problem, hole: number, part: Part): PartRecord {
  const { luck, test } = part.twinRuns as NonNullable<Part['twinRuns']>;
  const recordIn = (subjectAt: Problem['at']): PartRecord => {
    const [real, safe] = [hole, NO_HOLE].map((one) => subjectAt(one) as ProtocolSubject);
    const { model, p, context } = real.instance;
    if (!isBasic(model)) throw new ModelError('`twinRuns` needs the default `model`.');
    const runs = closedPlain(twinRuns(real, safe, luck), 'A pair of twin runs');
    const record = recordOfTest('the test of `twinRuns`', () => test(runs, context.network));
    return { ...record, p: p.toString() };
  };
  if (!proof) return recordIn(at);
  if (proof.obstacle !== undefined) return inconclusive(proof.obstacle);
  try {
    const records = proof.watch.over(() =>
      proof.regimes
        .filter(({ isBlackHole }) => !(isBlackHole && part.isForPBelowOne))
        .map(({ subjects, deltas }) => ({
          ...recordIn(subjects(1).at as Problem['at']),
          delta: deltas.kind === 'single' ? '1' : undefined,
        })),
    );
    return (
      records.find(({ verdict }) => verdict === 'violated') ??
      records.find(({ verdict }) => verdict === 'inconclusive') ?? {
        ...HOLDS,
        isVacuous: records.every(({ isVacuous }) => isVacuous),
      }
    );
  } catch (thrown) {
    if (thrown instanceof NotProvable) return inconclusive(thrown.message);
    throw thrown;
  }
}
