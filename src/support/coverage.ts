// All that the engine and the threads know of `--coverage`. The recorder itself is in
// src/load/coverage, and is loaded only when the flag is given.

/** A piece of a source file that runs or does not: a statement, a function, a `case` or an operand. */
export interface CodePart {
  /** Offsets in the source. */
  readonly start: number;
  readonly end: number;
  /** The number of the part that must run before this one can. */
  readonly after?: number;
}

export interface FileCoverage {
  readonly source: string;
  readonly parts: readonly CodePart[];
  /** The numbers of the parts that have not run. */
  readonly unrun: readonly number[];
}

/** By the path of each of the user's files. It is plain data, fit to send between threads. */
export type Coverage = ReadonlyMap<string, FileCoverage>;

export interface Recorder {
  /** What has run in this thread, and in those that have been merged. */
  soFar(): Coverage;
  merge(other: Coverage): void;
  uncounted<Result>(work: () => Result): Result;
}

let recorder: Recorder | undefined;

/** That of this thread, if coverage has been asked for. */
export function activeRecorder(): Recorder | undefined {
  return recorder;
}

export function recordWith(started: Recorder): void {
  recorder = started;
}

/**
 * For work that calls the user's code on states that may be unreachable, and keeps no answer for
 * later. What runs there must not look as if it had fired. With coverage on, each call costs some
 * milliseconds.
 */
export function uncounted<Result>(work: () => Result): Result {
  return recorder ? recorder.uncounted(work) : work();
}
