import { basename } from 'node:path';
import { NO_HOLE } from '../../agents/instance.js';
import { firstSubject, subjectsOf } from '../../check/subjects.js';
import type { Run } from '../../check/result.js';
import { readFairness, type Fairness } from '../../engine/fairness.js';
import { showQuantity } from '../../exact/format.js';
import { isBuiltIn, loadTarget } from '../../load/target.js';
import { headingLines } from '../../report/heading.js';
import { wrapped } from '../../report/layout.js';
import { starvationOf } from '../../report/violation.js';
import { provenanceOf } from '../../report/provenance.js';
import { lengthText, runText } from '../../report/run-text.js';
import { InputError } from '../../support/errors.js';
import { readJsonText } from '../../support/files.js';
import { quoted } from '../../support/words.js';
import type { ModelSource, TraceMeta } from '../../trace/format.js';
import { optionsOf, parseTrace } from '../../trace/read.js';
import { replay } from '../../trace/replay.js';
import { picksFrom } from '../arguments.js';
import { figureFile, requireDrawable, type FigureArguments } from '../figure-file.js';
import { interruptible } from '../interrupt.js';
import { note, type Outcome } from '../output.js';

interface ReplayArguments extends FigureArguments {
  readonly trace: string;
  readonly file?: string;
  readonly model?: string;
  readonly inner?: string;
  readonly fairness?: string;
  readonly picks?: string;
}

export async function run(args: ReplayArguments): Promise<Outcome> {
  if (args.file !== undefined && args.model !== undefined && args.file !== args.model) {
    throw new InputError('replay takes your file once: after the trace, or with --model.');
  }
  const trace = parseTrace(readJsonText(args.trace), `The file "${args.trace}"`);
  const meta = trace['#meta'];
  const { model, inner } = meta.instance;
  const { checked, sha256 } = await loadTarget({
    name: args.file ?? args.model ?? builtInName(model, `replay ${args.trace} FILE`),
    inner: args.inner ?? (inner && builtInName(inner, `replay ${args.trace} --inner FILE`)),
  });
  const fairness =
    args.fairness === undefined ? meta.instance.fairness : readFairness(args.fairness);
  const picks = picksFrom(args) ?? meta.instance.picks;
  const subjects = subjectsOf(checked, { ...optionsOf(meta.instance), fairness, picks });
  // A trace with no hole names no node, so under `maybeSafe` every hole is still on offer.
  const subject = subjects.holes.includes(NO_HOLE) ? subjects.at(NO_HOLE) : firstSubject(subjects);
  const { instance } = subject;
  requireDrawable(args, instance?.context.network);
  const replayed = interruptible(() => replay(trace, subject));
  const title = `Replay of ${basename(args.trace)}`;
  const pageOf = async (finding: string, run?: Run): Promise<string> =>
    (await import('../../page/run-page.js')).runPage({ title, finding, run, subject, sha256 });
  if (!replayed.fits) {
    if (args.figure !== undefined) note(`There is no true run, so ${args.figure} is not written.`);
    const { step, reason } = replayed;
    const sentence = `${step === undefined ? 'The trace' : `Step ${step}`} does not fit: ${reason}.`;
    return {
      verdict: 'violated',
      json: { verdict: 'violated', ...provenanceOf(sha256, subject), fits: false, step, reason },
      text: () => wrapped(sentence),
      page: () => pageOf(sentence),
    };
  }
  const { run: trueRun } = replayed;
  const finding =
    `The trace is a true run of ${lengthText(trueRun, instance)}, with probability ` +
    `${showQuantity(trueRun.probability)}. ${purposeText(meta)}` +
    fairnessText(trueRun, fairness ?? subject.fairness);
  const heading = headingLines(subject);
  return {
    verdict: 'holds',
    json: {
      verdict: 'holds',
      ...provenanceOf(sha256, subject),
      fits: true,
      ...(meta.simulation
        ? { seed: meta.simulation.seed }
        : { property: meta.property, node: meta.node, shows: meta.shows }),
      steps: meta.steps,
      probability: trueRun.probability,
      starves: trueRun.starves,
    },
    text: () => [
      ...(heading.length > 0 ? [...heading, ''] : []),
      ...runText(trueRun, instance),
      ...(trueRun.starves ? ['', ...wrapped(starvationOf(trueRun), '  ')] : []),
      '',
      ...wrapped(finding),
    ],
    page: () => pageOf(finding, trueRun),
    files: await figureFile(args, instance, trueRun),
  };
}

function purposeText(meta: TraceMeta): string {
  if (meta.simulation) return 'It was simulated, and names no property.';
  return `It counts against ${meta.property}${meta.node === undefined ? '' : ` for node ${meta.node}`}.`;
}

/** Of a run that has passed as fair. */
function fairnessText({ loop }: Run, fairness: Fairness): string {
  if (fairness === 'none') return '';
  return loop === undefined ? ' It has no loop to be unfair.' : ` Its loop is ${fairness}ly fair.`;
}

/** Only the catalog is consulted: nothing that a trace names is ever loaded as code. */
function builtInName(source: ModelSource, usage: string): string {
  if ('protocol' in source && isBuiltIn(source.protocol)) return source.protocol;
  const name = 'file' in source ? source.file : source.protocol;
  throw new InputError(
    `The trace is of ${quoted(String(name))}, which is not built in; name the file yourself: holecheck ${usage}`,
  );
}
