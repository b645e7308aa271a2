import { fileURLToPath } from 'node:url';
import { messageOf, ModelError } from './errors.js';
import { limitBehind } from './memory.js';

const OWN_SOURCE = fileURLToPath(new URL('..', import.meta.url));
const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/;

/** "file:line" of the innermost call that lies outside this package and its libraries. */
export function userLocation(thrown: unknown): string | undefined {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  for (const line of stack.split('\n')) {
    const [, place, lineNumber] = FRAME.exec(line) ?? [];
    if (!place || place.startsWith('node:') || /node_modules|<anonymous>/.test(place)) continue;
    const file = place.startsWith('file:') ? fileURLToPath(place) : place;
    if (!file.startsWith(OWN_SOURCE)) return `${file}:${lineNumber}`;
  }
  return undefined;
}

/** What was thrown and where, to follow the words "… threw". */
export function describeThrow(thrown: unknown): string {
  const location = userLocation(thrown);
  const message = messageOf(thrown).replace(/\.$/, '');
  return `${location ? `at ${location}` : 'an error'}: ${message}.`;
}

/** Calls a function of the user's. Whatever it throws is a fault of the model. */
export function callUser<Argument, Result>(
  what: string,
  code: (argument: Argument) => Result,
  argument: Argument,
): Result {
  try {
    return code(argument);
  } catch (thrown) {
    throw (
      limitBehind(thrown) ??
      new ModelError(`${what} threw ${describeThrow(thrown)}`, { cause: thrown })
    );
  }
}

/** A user's condition, held to answering true or false: a forgotten `return` is no "false". */
export function strictCondition<Argument>(
  what: string,
  code: (argument: Argument) => unknown,
): (argument: Argument) => boolean {
  if (typeof code !== 'function') throw new ModelError(`${what} must be a function.`);
  return (argument) => {
    const answer = callUser(what, code, argument);
    if (typeof answer === 'boolean') return answer;
    const found = answer === undefined || answer === null ? `${answer}` : `a ${typeof answer}`;
    throw new ModelError(`${what} returned ${found}, not true or false.`);
  };
}

/** Refuses a field that would be ignored, since it is most likely a misspelt one. */
export function requireKnownFields(what: string, value: object, known: readonly string[]): void {
  for (const field in value) {
    if (!known.includes(field)) {
      throw new ModelError(`${what} has a field "${field}"; its fields are ${known.join(', ')}.`);
    }
  }
}
