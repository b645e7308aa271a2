import { fileURLToPath } from 'node:url';
import { isPlainObject } from './collections.js';
import { messageOf, ModelError } from './errors.js';
import { limitBehind } from './memory.js';
import { spotCheck } from './spot-check.js';

const OWN_SOURCE = fileURLToPath(new URL('..', import.meta.url));
const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/;
/** A condition is asked about every state, so only its first answers are worth a second look. */
const CHECKED_ANSWERS = 64;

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
  const ask = (argument: Argument): boolean => {
    const answer = callUser(what, code, argument);
    if (typeof answer === 'boolean') return answer;
    throw new ModelError(`${what} returned ${kindOf(answer)}, not true or false.`);
  };
  const askAgain = (argument: Argument, answer: boolean): void =>
    spotCheck(
      code,
      what,
      () => `${answer}`,
      () => `${ask(argument)}`,
    );
  let answers = 0;
  return (argument) => {
    const answer = ask(argument);
    if (answers++ < CHECKED_ANSWERS) askAgain(argument, answer);
    return answer;
  };
}

/** Anything else would be read as an object with no fields, and so be ignored. */
export function requirePlainObject(what: string, value: unknown): asserts value is object {
  if (isPlainObject(value)) return;
  throw new ModelError(`${what} must be a plain object, not ${kindOf(value)}.`);
}

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return `${value}`;
  const kind = typeof value === 'object' ? (value.constructor?.name ?? 'Object') : typeof value;
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** Refuses a field that would be ignored, since it is most likely a misspelt one. */
export function requireKnownFields(what: string, value: unknown, known: readonly string[]): void {
  requirePlainObject(what, value);
  for (const field in value) {
    if (!known.includes(field)) {
      throw new ModelError(`${what} has a field "${field}"; its fields are ${known.join(', ')}.`);
    }
  }
}
