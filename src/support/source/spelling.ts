// Whether a word that never appears in a value is a slip for one that does. These tests are stricter
// than `nearMiss`, which only picks a suggestion for a name that is known to be wrong.

/** They differ in case, by one letter more, or by a swap. "lost" and "cost" are different words. */
export function isMisspelt(typed: string, known: string): boolean {
  const [short, long] = byLength(typed.toLowerCase(), known.toLowerCase());
  if (short === long) return short.length > 1;
  const at = long.split('').findIndex((letter, place) => letter !== short[place]);
  if (short.length < 3 || at === 0 || !/\p{L}/u.test(long[at])) return false;
  const [before, after] = [long.slice(0, at), long.slice(at + 1)];
  return short === before + after || short === before + after[0] + long[at] + after.slice(1);
}

/** As "crit" is to "critical". A second word, as in "waitAgain", makes another name. */
export function isShortened(one: string, other: string): boolean {
  const [short, long] = byLength(one, other);
  return short.length > 2 && long.startsWith(short) && /^\p{Ll}+$/u.test(long.slice(short.length));
}

/** The code has the word other than to read or compare it, so it may yet put it into a value. */
export function isWrittenIn(code: string, word: string): boolean {
  const escaped = word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(String.raw`(?<![\w.]|[=!]=\s*['"])${escaped}(?!\w)`).test(code);
}

function byLength(...words: string[]): string[] {
  return words.sort((one, other) => one.length - other.length);
}
