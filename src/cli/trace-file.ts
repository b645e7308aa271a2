import { basename } from 'node:path';
import type { Instance } from '../agents/instance.js';
import type { Run } from '../check/result.js';
import { settingWords } from '../engine/settings.js';
import { isBuiltIn } from '../load/target.js';
import type { Violation } from '../pipeline/results.js';
import { InputError } from '../support/errors.js';
import type { ModelSource, Purpose } from '../trace/format.js';
import { tracedInstance, traceOf, traceText } from '../trace/write.js';
import type { Request, RequestArguments } from './arguments.js';
import { figureFile } from './figure-file.js';
import { note, type Outcome } from './output.js';

export interface TraceArguments extends RequestArguments {
  readonly trace?: string;
  readonly strictItf?: boolean;
}

export function requireTraceFlags({ strictItf, trace }: TraceArguments): void {
  if (strictItf && trace === undefined)
    throw new InputError('--strict-itf goes only with --trace.');
}

/** The trace and the figure of the first counterexample, if they are wanted and there is one. */
export async function traceFiles(
  args: TraceArguments,
  request: Request,
  violations: readonly Violation[],
): Promise<Outcome['files']> {
  const violation = violations.find(({ witness }) => witness.runs.length > 0);
  if (!violation) {
    for (const path of [args.trace, args.figure]) {
      if (path !== undefined) note(`There is no counterexample, so ${path} is not written.`);
    }
    return undefined;
  }
  const { property, result, witness, instance } = violation;
  const accusation = { property, node: result.node, shows: witness.shows };
  return traceFile(args, request, instance, witness.runs[0], accusation);
}

export async function traceFile(
  args: TraceArguments,
  { options }: Request,
  instance: Instance | undefined,
  run: Run,
  purpose: Purpose,
): Promise<Outcome['files']> {
  const figure = await figureFile(args, instance, run);
  if (args.trace === undefined) return figure;
  const sourceOf = (name: string): ModelSource =>
    isBuiltIn(name) ? { protocol: name } : { file: basename(name) };
  const traced = {
    model: sourceOf(args.target),
    inner: args.inner === undefined ? undefined : sourceOf(args.inner),
    fairness: options.fairness,
    ...(instance
      ? tracedInstance(instance, options.rounds)
      : { settings: settingWords(options.settings ?? {}) }),
  };
  const trace = traceOf(run, { instance: traced, ...purpose });
  return new Map([[args.trace, traceText(trace, args.strictItf)], ...figure]);
}
