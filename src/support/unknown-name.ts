import { distance } from 'fastest-levenshtein';
import { InputError } from './errors.js';
import { listed, printable, quoted } from './words.js';

const essence = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The known name that `name` is most likely a slip for, if any is close. */
function nearMiss(name: string, known: readonly string[]): string | undefined {
  const typed = essence(name);
  let best: string | undefined;
  let bestDistance = typed.length < 3 ? 1 : Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    const gap = distance(typed, essence(candidate));
    if (gap < bestDistance && gap < typed.length) [best, bestDistance] = [candidate, gap];
  }
  return best ?? known.find((other) => typed.length > 2 && essence(other).startsWith(typed));
}

/** "There is no claim "lema-9"; did you mean "lemma-9"?" */
export function unknownName(what: string, name: string, known: readonly string[]): InputError {
  const guess = nearMiss(name, known);
  const help =
    guess === undefined
      ? `the choices are ${listed(known.map(printable)) || 'none'}.`
      : `did you mean ${quoted(guess)}?`;
  return new InputError(`There is no ${what} ${quoted(name)}; ${help}`);
}
