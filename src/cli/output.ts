// The one place that writes results and sets the exit code.

import { Console } from 'node:console';
import type { Verdict } from '../check/result.js';
import { InputError, LimitReached, ModelError } from '../support/errors.js';
import { writeWhole } from '../support/files.js';
import { printable } from '../support/words.js';

/** What a command has to say. */
export interface Outcome {
  readonly verdict: Verdict;
  readonly json: object;
  readonly text: () => readonly string[];
  /** By path. Each is announced on stderr. */
  readonly files?: ReadonlyMap<string, Iterable<string>>;
}

const JSON_FORMAT = 1;
const EXIT_CODES: Record<Verdict, number> = { holds: 0, violated: 1, inconclusive: 3 };
const EXIT_BAD_INPUT = 2;

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, changes nothing about the verdict.
    if (error.code !== 'EPIPE') process.exitCode = EXIT_BAD_INPUT;
  });
}

/** A `console.log` in a user's model must not land in the JSON. */
export function keepStdoutForResults(): void {
  globalThis.console = new Console(process.stderr);
}

/** Results come before files, so that a path that cannot be written loses no work. */
export function deliver({ verdict, json, text, files }: Outcome, isJson: boolean): void {
  if (isJson) print(JSON.stringify({ format: JSON_FORMAT, ...json }, null, 2));
  else print(text().map(printable).join('\n'));
  process.exitCode = EXIT_CODES[verdict];
  if (!files) return;
  try {
    writeWhole(files);
    for (const path of files.keys()) note(`Wrote ${path}`);
  } catch (thrown) {
    fail(thrown, false);
  }
}

export function fail(thrown: unknown, isJson: boolean): void {
  if (thrown instanceof LimitReached) {
    const { limit } = thrown;
    const text = [
      `Inconclusive: stopped by ${limit === 'interrupt' ? 'an interrupt' : `the limit on ${limit}`}.`,
    ];
    return deliver(
      { verdict: 'inconclusive', json: { verdict: 'inconclusive', limit }, text: () => text },
      isJson,
    );
  }
  const isExpected = thrown instanceof InputError || thrown instanceof ModelError;
  const message = isExpected
    ? thrown.message
    : `This is a fault in holecheck, and there is no verdict.\n${(thrown as Error).stack ?? String(thrown)}`;
  note(`holecheck: ${message}`);
  if (isJson) print(JSON.stringify({ format: JSON_FORMAT, error: message }, null, 2));
  process.exitCode = EXIT_BAD_INPUT;
}

/** For the user's eyes, beside the result. */
export function note(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

function print(text: string): void {
  process.stdout.write(`${text}\n`);
}
