import { inspect } from 'node:util';

/** The request is at fault: an argument, a file, a name. The message is for the user as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The model or protocol is at fault, so no verdict about it would mean anything. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
}

/** A protocol does something that is fine for one p and δ, but hides what it does for all. */
export class NotProvable extends Error {
  override readonly name = 'NotProvable';
}

/** The single steps of a Δ-visit are needed, and there are no such steps for all Δ at once. */
export class InsideVisit extends NotProvable {}

export type Limit = 'states' | 'memory' | 'interrupt';

export const LIMIT_CAUSES: Readonly<Record<Limit, string>> = {
  states: 'The state limit was reached.',
  memory: 'Memory ran short.',
  interrupt: 'The check was interrupted.',
};

/** Work stopped early. Whatever was not decided by then is inconclusive. */
export class LimitReached extends Error {
  override readonly name = 'LimitReached';

  constructor(readonly limit: Limit) {
    super(`Stopped at a limit: ${limit}.`);
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error
    ? thrown.message
    : typeof thrown === 'string'
      ? thrown
      : inspect(thrown);
}

export const INSIDE_A_VISIT =
  'It matters what happens in the middle of a Δ-visit, since a property looks at walking agents or ' +
  'counts costs, a gate may suspend the visitor, or fairness counts its steps. The states then ' +
  'differ from one Δ to the next. Look at agents only once the run has `stalled`, or fix Δ with --rounds.';

/** Follows the news that something came out otherwise when it was done again. */
export const MUST_BE_PURE =
  'There is no verdict. Steps and conditions must depend on the values that they are given, and on nothing else.';
