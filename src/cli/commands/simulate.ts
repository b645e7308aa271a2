import { randomInt } from 'node:crypto';
import { holeName } from '../../agents/instance.js';
import { subjectsOf } from '../../check/subjects.js';
import { headingLines, titleWithHole } from '../../report/heading.js';
import { wrapped } from '../../report/layout.js';
import { provenanceOf } from '../../report/provenance.js';
import { lengthText, runText, silenceText } from '../../report/run-text.js';
import { simulate } from '../../trace/simulate.js';
import { requestFrom, wholeNumber } from '../arguments.js';
import { interruptible } from '../interrupt.js';
import { note, type Outcome } from '../output.js';
import { requireTraceFlags, traceFile, type TraceArguments } from '../trace-file.js';

interface SimulateArguments extends TraceArguments {
  readonly seed?: string;
  readonly steps?: string;
}

const DEFAULT_STEPS = 1000;

export async function run(args: SimulateArguments): Promise<Outcome> {
  requireTraceFlags(args);
  const mostSteps = wholeNumber('steps', args.steps) ?? DEFAULT_STEPS;
  const seed = wholeNumber('seed', args.seed) ?? randomInt(2 ** 31);
  const request = await requestFrom(args);
  // It is said first, since the run may meet a fault in the model.
  if (args.seed === undefined) note(`The seed is ${seed}.`);
  const { subject, run, hasEnded } = interruptible(() =>
    simulate(subjectsOf(request.checked, request.options), seed, mostSteps),
  );
  const [{ instance }, { sha256 }] = [subject, request];
  const hole = holeName(instance);
  const title = `${titleWithHole(request.title, instance)}, seed ${seed}`;
  const length = lengthText(run, instance);
  const finding = hasEnded
    ? `The run has ended, after ${length}.`
    : `The run has not ended after ${length}${run.isStill ? ', and never will' : '; --steps lets it go further'}.`;

  const purpose = { simulation: { seed, setup: instance?.setup } };
  const { steps, probability } = run;
  // Nothing was judged, so the JSON has no verdict. This one only makes the exit code 0.
  return {
    verdict: 'holds',
    json: {
      ...provenanceOf(sha256, subject),
      seed,
      hole,
      ended: hasEnded,
      steps: steps.length,
      probability,
      run,
    },
    text: () => [
      title,
      ...headingLines(subject),
      '',
      ...runText(run, instance),
      ...(hasEnded ? silenceText(run, instance) : []),
      '',
      ...wrapped(finding),
    ],
    page: async () =>
      (await import('../../page/run-page.js')).runPage({ title, finding, subject, run, sha256 }),
    files: await traceFile(args, request, instance, run, purpose),
  };
}
