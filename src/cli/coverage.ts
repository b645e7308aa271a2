// `--coverage`: runs a command under the recorder, and adds the parts that never ran to its outcome.

import { originOf } from '../load/claims.js';
import { startRecording } from '../load/coverage/recorder.js';
import { isBuiltIn } from '../load/target.js';
import { coverageReport, coverageText } from '../report/coverage-report.js';
import { InputError } from '../support/errors.js';
import { limitBehind } from '../support/memory.js';
import { setUp, type Job } from '../threads/job.js';
import { stoppedBy, type Outcome } from './output.js';

/** `check` and `prove` have a target, and `claims` has none. */
interface CoverageArguments {
  readonly target?: string;
  readonly inner?: string;
  readonly ids?: readonly string[];
  readonly published?: boolean;
  readonly latex?: boolean;
}

export async function withCoverage(
  args: CoverageArguments,
  run: () => Promise<Outcome>,
): Promise<Outcome> {
  await requireOwnFile(args);
  const recorder = startRecording();
  const outcome = await run().catch((thrown: unknown) => {
    const limit = limitBehind(thrown)?.limit;
    // Without a file there is no list to give.
    if (!limit || recorder.soFar().size === 0) throw thrown;
    return stoppedBy(limit);
  });
  // The text of a witness calls the user's `show`. It is made for JSON too, so that both list the same.
  const text = outcome.text();
  const report = coverageReport(recorder.soFar(), outcome.shortfall);
  const lines = coverageText(report).map((line) => (args.latex ? `% ${line}` : line));
  const neverRan = report.neverRan.flatMap(({ file, line, parts }) =>
    Array.from({ length: parts }, () => ({ file, line })),
  );
  const { page } = outcome;
  return {
    ...outcome,
    json: { ...outcome.json, neverRan },
    text: () => [...text, '', ...lines],
    page:
      page &&
      (async () => page((await import('../page/coverage-section.js')).coverageSection(report))),
  };
}

/** The job of a worker thread that records too. It sets up the job that it is given. */
export function recordedJob(job: Job): Promise<unknown> {
  startRecording();
  return setUp(job);
}

async function requireOwnFile(args: CoverageArguments): Promise<void> {
  const { target, inner, ids = [], published } = args;
  const isShipped =
    target === undefined
      ? (await originOf(ids, published)).file === undefined
      : isBuiltIn(target) && isBuiltIn(inner ?? target);
  if (!isShipped) return;
  const shipped = target === undefined ? 'the shipped claims are' : `${target} is`;
  throw new InputError(
    `--coverage names lines in the source of your own files, and ${shipped} built in and compiled. Name a file instead.`,
  );
}
