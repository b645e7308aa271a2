import { openRangeFrom } from '../../graph/families.js';
import { decideEveryRing } from '../../pipeline/every-ring.js';
import { problemOf, requireProvable, type Mode, type Problem } from '../../pipeline/problem.js';
import { shownOf, type Checked, type Proved } from '../../pipeline/results.js';
import { isOfAllRings, isProof, type CheckReport } from '../../report/check-report.js';
import { checkText } from '../../report/check-text.js';
import type { Shortfall } from '../../report/coverage-report.js';
import { provenanceOf } from '../../report/provenance.js';
import { InputError } from '../../support/errors.js';
import { requestFrom, targetText } from '../arguments.js';
import { decideHoles } from '../holes.js';
import { interruptible } from '../interrupt.js';
import type { Outcome } from '../output.js';
import { withProgress } from '../progress.js';
import { requireTraceFlags, traceFiles, type TraceArguments } from '../trace-file.js';

interface CheckArguments extends TraceArguments {
  /** Only `prove` has this flag. */
  readonly maxDelta?: string;
}

export const prove = (args: CheckArguments): Promise<Outcome> => run(args, 'prove');

export async function run(args: CheckArguments, mode: Mode = 'check'): Promise<Outcome> {
  requireTraceFlags(args);
  const { maxDelta } = args;
  const least = openRangeFrom(args.graph);
  if (least !== undefined) requireWholeRings(args);
  const graph = least === undefined ? args.graph : `ring:${least}`;
  const asked = await requestFrom(
    { ...args, graph },
    mode === 'prove' ? requireProvable : undefined,
  );
  const options = maxDelta === undefined ? asked.options : { ...asked.options, maxDelta };
  const { checked, sha256 } = asked;
  const problemOn = (network = options.network): Problem =>
    problemOf(mode, checked, { ...options, network });
  const onOne = async (): Promise<Checked | Proved> => {
    const problem = interruptible(() => problemOn());
    return shownOf({ problem, records: await decideHoles(problem, { ...asked, options }) });
  };
  const onEvery = (from: number): Checked | Proved =>
    withProgress((progress) =>
      shownOf(
        decideEveryRing(problemOn, from, (size) =>
          progress.show(() => (size ? `ring:${size}` : 'all rings at once')),
        ),
      ),
    );
  const shown = least === undefined ? await onOne() : onEvery(least);
  // All that follows the title of a violation is about the one ring that shows it.
  const rings = `ring:${shown.result.size ?? `${least}..`}`;
  const title = least === undefined ? asked.title : `${targetText(args)} on ${rings}`;
  const report = { title, ...shown };
  const { verdict, cautions, results, from, forEveryN, size, holdsUpTo, cause } = report.result;
  const network = isOfAllRings(report) ? undefined : report.subject.instance?.context.network;
  return {
    verdict,
    json: {
      verdict,
      forEveryN,
      from,
      size,
      holdsUpTo,
      cause,
      cautions,
      ...provenanceOf(sha256, report.subject),
      ...parametersOf(report),
      order: network?.graph.nodes.map((_, index) => network.name(index + 1)),
      results,
    },
    text: () => checkText(report),
    page: async (last) =>
      (await import('../../page/check-page.js')).checkPage(report, sha256, last),
    shortfall: least === undefined ? shortfallOf(report) : 'small rings',
    files: await traceFiles(args, asked, report.violations),
  };
}

function requireWholeRings(args: CheckArguments): void {
  const stray = (['home', 'order'] as const).find((flag) => args[flag] !== undefined);
  if (stray)
    throw new InputError(
      `--${stray} has no meaning for every ring. Leave it out, or name one ring.`,
    );
}

/** A proof tries no further values of p and δ for a property that it has refuted. */
function shortfallOf(report: CheckReport): Shortfall | undefined {
  const isWhole = report.result.results.every(
    ({ verdict, limit }) =>
      !limit && (verdict === 'holds' || (verdict === 'violated' && !isProof(report))),
  );
  return isWhole ? undefined : 'stopped';
}

function parametersOf(report: CheckReport): object {
  const { rounds } = report.result;
  if (isProof(report)) return { rounds, shares: report.result.shares, maxDelta: report.mostDelta };
  const context = report.subject.instance?.context;
  return { p: context?.p, delta: context?.delta, rounds };
}
