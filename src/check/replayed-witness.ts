// A witness is found in packed and reduced state spaces. Before anyone sees it, the plain model takes
// its runs again, and each must show there what it is said to.

import type { Query } from '../engine/query.js';
import type { Subject } from '../engine/subject.js';
import { quantityOf, rationalOf } from '../exact/format.js';
import { sum } from '../exact/rational.js';
import { ModelError, MUST_BE_PURE } from '../support/errors.js';
import { quoted } from '../support/words.js';
import { flawOf, unfairness } from './offence.js';
import type { Run, RunRecord, Witness, WitnessRecord } from './result.js';
import { assembleRun, stepsOf } from './run.js';

export function replayedWitness(
  subject: Subject,
  [property, query]: readonly [string, Query<unknown>],
  { shows, isShortest, adversary, offending, ...record }: WitnessRecord,
): Witness {
  const [plain, name] = [subject.plain(), quoted(property)];
  const unconfirmed = (flaw: string): ModelError =>
    new ModelError(
      `The counterexample to ${name} does not come out the same when it is run again: ${flaw}. ${MUST_BE_PURE}`,
    );
  const replayed = (turns: RunRecord): Run => {
    const taken = stepsOf(plain, query, turns);
    if (!taken) throw unconfirmed('one of its steps is not on offer');
    const run = assembleRun(plain, query, taken, turns.loop);
    const flaw =
      unfairness(run, subject.fairness) ??
      flawOf({ subject, query, name, shows, run, taken }, false);
    if (flaw) throw unconfirmed(flaw);
    return run;
  };
  const runs = record.runs.map(replayed);
  const listed = sum(runs.map(({ probability }) => probability));
  return {
    shows,
    runs,
    ...(isShortest !== undefined && { isShortest }),
    ...(adversary && { adversary: { ...adversary, value: quantityOf(adversary.value) } }),
    ...(offending !== undefined && { offending: { total: rationalOf(offending), listed } }),
  };
}
