import { basename } from 'node:path';
import { casesOf, examineCase, holeName, summarize, type Case } from '../../check/check.js';
import { selectedQueries, type ExamineOptions } from '../../check/examine.js';
import type { InstanceResult } from '../../check/result.js';
import { isBuiltIn } from '../../load/target.js';
import { checkText, type CheckReport } from '../../report/check-text.js';
import { exhibitsOf, type Exhibit } from '../../report/exhibit.js';
import { LimitReached, type Limit } from '../../support/errors.js';
import { counted } from '../../support/words.js';
import type { Source } from '../../trace/format.js';
import { tracedStage, traceOf, traceText } from '../../trace/write.js';
import { instanceFrom, type Instance, type InstanceArguments } from '../arguments.js';
import { interruptible } from '../interrupt.js';
import { note, type Outcome } from '../output.js';
import { Progress } from '../progress.js';

interface CheckArguments extends InstanceArguments {
  readonly trace?: string;
  readonly html?: string;
}

const SLOW_TO_SOLVE = 20_000;

export async function run(args: CheckArguments): Promise<Outcome> {
  const instance = await instanceFrom(args);
  const { title, checked, options } = instance;
  const cases = interruptible(() => casesOf(checked, options));
  const result = summarize(cases[0](), examineAll(cases, options));
  const context = cases[0]().stage?.context;
  const report: CheckReport = { title, context, result, exhibits: exhibitsOf(result, cases) };

  const files = new Map<string, Iterable<string>>();
  if (args.trace !== undefined) {
    const exhibit = report.exhibits.find(({ witness }) => witness.runs.length > 0);
    if (exhibit) files.set(args.trace, traceFile(args, instance, exhibit));
    else note(`There is no counterexample, so ${args.trace} is not written.`);
  }
  if (args.html !== undefined) {
    const { checkPage } = await import('../../page/check-page.js');
    files.set(args.html, [checkPage(report)]);
  }
  const order = context?.network.graph.nodes.map((_, index) => context.network.name(index + 1));
  return {
    verdict: result.verdict,
    json: {
      verdict: result.verdict,
      p: context?.p,
      delta: context?.delta,
      rounds: result.rounds,
      order,
      results: result.results,
    },
    text: () => checkText(report),
    files,
  };
}

/** Ctrl-C keeps the results so far, and adds an inconclusive one for the case at hand. */
function examineAll(cases: readonly (() => Case)[], options: ExamineOptions): InstanceResult[] {
  const results: InstanceResult[] = [];
  const progress = new Progress();
  let states = 0;
  const onProgress = (count: number, property?: string): void => {
    states = count;
    const hole = cases.length > 1 ? `hole ${results.length + 1} of ${cases.length}: ` : '';
    const line = (): string =>
      `${hole}${counted(states, 'state')}${property ? `, solving ${property}` : ''}`;
    // Solving tells of no progress, so its line must be up before it starts.
    progress.show(line, property !== undefined && states > SLOW_TO_SOLVE);
  };
  try {
    interruptible(() => {
      for (const make of cases) results.push(examineCase(make(), options, results, onProgress));
    });
  } catch (thrown) {
    if (!(thrown instanceof LimitReached)) throw thrown;
    const current = cases.at(results.length);
    if (current) results.push(unfinished(current(), options, thrown.limit, states));
  } finally {
    progress.clear();
  }
  return results;
}

function unfinished(
  { subject, stage }: Case,
  { only }: ExamineOptions,
  limit: Limit,
  states: number,
): InstanceResult {
  const verdict = 'inconclusive';
  const properties = selectedQueries(subject, only).map(
    ([name, { kind }]) => [name, { kind, verdict }] as const,
  );
  return {
    hole: holeName(stage),
    verdict,
    states,
    limit,
    properties: Object.fromEntries(properties),
  };
}

function traceFile(
  args: CheckArguments,
  { options }: Instance,
  exhibit: Exhibit,
): Iterable<string> {
  const { property, witness, stage } = exhibit;
  const sourceOf = (name: string): Source =>
    isBuiltIn(name) ? { protocol: name } : { file: basename(name) };
  const instance = {
    model: sourceOf(args.target),
    inner: args.inner === undefined ? undefined : sourceOf(args.inner),
    ...(stage ? tracedStage(stage, options.rounds) : { settings: options.settings ?? {} }),
  };
  return traceText(traceOf(witness.runs[0], { instance, property, shows: witness.shows }));
}
