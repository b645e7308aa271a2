// What passes between the main thread and a worker. All of it is plain data.

import type { Coverage } from '../support/coverage.js';
import type { Limit } from '../support/errors.js';
import type { Fault } from './fault.js';

export interface Batch<Task> {
  readonly tasks: readonly Task[];
  /** No other thread is running, so there will never be more memory than now. */
  readonly isAlone: boolean;
}

/** How a task has ended. */
export type Ending<Result> = { readonly result: Result | Limit } | { readonly fault: Fault };

export interface Reply<Result> {
  /** For the first few tasks of the batch. The others are handed back. */
  readonly endings: readonly Ending<Result>[];
  /** Memory ran short, as far as is known in the first task that is handed back. */
  readonly ranShort?: boolean;
  readonly milliseconds: number;
  /** With `--coverage`, what the thread has run since it started. */
  readonly coverage?: Coverage;
}
