// A player's panel is fixed markup with named parts. A run is stored as what each step changes in them.

import { memoized } from '../../support/collections.js';
import { printable } from '../../support/words.js';

/**
 * How the panel looks at one moment. A key is an element's `data-part` and, after a space, one of
 * its attributes or "text". What is left out is empty.
 */
export type Picture = ReadonlyMap<string, string>;

export interface Recording {
  /** Every key and value, once. */
  readonly words: readonly string[];
  /** By run and by moment: a key, its new value, the next key and so on, as indices into `words`. */
  readonly runs: readonly (readonly (readonly number[])[])[];
}

export function recordingOf(runs: readonly Iterable<Picture>[]): Recording {
  const words: string[] = [];
  const indexOf = memoized((word: string) => words.push(word) - 1);
  const changesOf = (pictures: Iterable<Picture>): number[][] => {
    let before: Picture = new Map();
    return Array.from(pictures, (after) => {
      const changes = [...new Set([...before.keys(), ...after.keys()])]
        .filter((key) => before.get(key) !== after.get(key))
        .flatMap((key) => [indexOf(key), indexOf(after.get(key) ?? '')]);
      before = after;
      return changes;
    });
  };
  const changes = runs.map(changesOf);
  return { words: words.map(printable), runs: changes };
}
