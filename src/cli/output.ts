// The one place that writes results and ends the process.

import type { Verdict } from '../check/result.js';
import type { Content } from '../page/markup.js';
import type { Shortfall } from '../report/coverage-report.js';
import { InputError, messageOf, ModelError, type Limit } from '../support/errors.js';
import { fileError, streamOf } from '../support/files.js';
import { limitBehind } from '../support/memory.js';
import { hearRemarks } from '../support/notes.js';
import { ownVersion } from '../support/version.js';
import { printable } from '../support/words.js';
import { chunksOf, isInPlace, writeInPlace, writeWhole } from './destinations.js';
import { hasUnwound, untilInterrupted } from './interrupt.js';

/** What a command has to say. */
export interface Outcome {
  readonly verdict: Verdict;
  readonly json: object;
  readonly text: () => readonly string[];
  /** For `--html`. Its module is loaded only then, which keeps start-up quick. */
  readonly page?: (lastSection?: Content) => Promise<string>;
  /** For `--coverage`, whose list is then only of what was explored. */
  readonly shortfall?: Shortfall;
  /** By path. Each is announced on stderr. */
  readonly files?: ReadonlyMap<string, Iterable<string>>;
}

const JSON_FORMAT = 1;
const EXIT_CODES: Record<Verdict, number> = { holds: 0, violated: 1, inconclusive: 3 };
const EXIT_BAD_INPUT = 2;
const GRACE_MILLISECONDS = 200;

// Taken before a user's model can reach them.
const exit = process.exit.bind(process);
const WRITERS = {
  stdout: process.stdout.write.bind(process.stdout),
  stderr: process.stderr.write.bind(process.stderr),
};

/** Whatever a user's model prints, in any thread, goes to stderr and not into the results. */
export function takeOverStreams(): void {
  // Each write hears of its own failure.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  process.stdout.write = (...written: unknown[]) => {
    Reflect.apply(WRITERS.stderr, undefined, written);
    return true;
  };
  hearRemarks(note);
  // Any end but that of `exitWith` comes with no verdict.
  process.on('exit', () => (process.exitCode = EXIT_BAD_INPUT));
}

/** Gives the exit code. A path that cannot be written loses no result. */
export async function deliver(outcome: Outcome, isJson: boolean): Promise<number> {
  const results = isJson ? jsonLines(outcome.json) : outcome.text();
  const files = [...(outcome.files ?? [])];
  const plainFiles = new Map(files.filter(([path]) => !isInPlace(path)));
  try {
    await untilInterrupted((signal) => writeWhole(plainFiles, signal));
  } catch (thrown) {
    if (limitBehind(thrown)?.limit === 'interrupt') throw thrown;
    await print(results);
    return fail(thrown, false);
  }
  try {
    await print(results);
    for (const [path, parts] of files) {
      const stream = streamOf(path);
      if (stream) await send(stream, parts);
      else if (!plainFiles.has(path)) await writeInPlace(path, parts);
      if (!stream) note(`Wrote ${path}`);
    }
    return EXIT_CODES[outcome.verdict];
  } catch (thrown) {
    return fail(thrown, false);
  }
}

/** Gives the exit code. */
export async function fail(thrown: unknown, isJson: boolean): Promise<number> {
  const limit = limitBehind(thrown)?.limit;
  if (limit) return deliver(stoppedBy(limit), isJson);
  const isExpected = thrown instanceof InputError || thrown instanceof ModelError;
  const details = (thrown instanceof Error && thrown.stack) || messageOf(thrown);
  const message = isExpected
    ? thrown.message
    : `This is a fault in holecheck, and there is no verdict.\n${details}`;
  note(`holecheck: ${message}`);
  if (isJson) await print(jsonLines({ error: message })).catch(() => {});
  return EXIT_BAD_INPUT;
}

/** The outcome of a command that has met a limit before it had any result. */
export function stoppedBy(limit: Limit): Outcome {
  const cause = limit === 'interrupt' ? 'an interrupt' : `the limit on ${limit}`;
  const verdict = 'inconclusive';
  const text = (): string[] => [`Inconclusive: stopped by ${cause}.`];
  return { verdict, json: { verdict, limit }, text, shortfall: 'stopped' };
}

/** Ends the process once all output is out, whatever a model has left running or asked for. */
export async function exitWith(code: number): Promise<void> {
  for (const listener of process.listeners('exit')) {
    try {
      listener.call(process, code);
    } catch (thrown) {
      note(`A listener for the exit threw: ${messageOf(thrown)}`);
    }
  }
  await new Promise((resolve) => {
    WRITERS.stderr('', resolve);
    if (hasUnwound()) setTimeout(resolve, GRACE_MILLISECONDS);
  });
  process.removeAllListeners('exit');
  exit(code);
}

/** For the user's eyes, beside the result. */
export function note(message: string): void {
  WRITERS.stderr(`${message.split('\n').map(printable).join('\n')}\n`);
}

/** The escapes that `print` makes are those of JSON, so a parser gets each name back whole. */
function jsonLines(json: object): string[] {
  return JSON.stringify({ format: JSON_FORMAT, version: ownVersion(), ...json }, null, 2).split(
    '\n',
  );
}

function print(lines: readonly string[]): Promise<void> {
  return send(
    'stdout',
    lines.map((line) => `${printable(line)}\n`),
  );
}

async function send(stream: keyof typeof WRITERS, parts: Iterable<string>): Promise<void> {
  for (const chunk of chunksOf(parts)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      WRITERS[stream](chunk, resolve),
    );
    // A reader that has seen enough, such as `head`, changes nothing about the verdict.
    if (error?.code === 'EPIPE') return;
    if (error) throw fileError('write', stream, error);
  }
}
