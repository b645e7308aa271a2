import { ModelError } from './errors.js';

const callCounts = new WeakMap<object, number>();
/** By the text of a function, how many have had it. */
const copyCounts = new Map<string, number>();

const FIRST_CALLS = 128;
/** A sweep may make one function anew for each network. After so many copies it is new to us no more. */
const FIRST_COPIES = 200;

function callsOfNew(code: object): number {
  if (typeof code !== 'function') return 0;
  const text = Function.prototype.toString.call(code);
  const copies = copyCounts.get(text) ?? 0;
  copyCounts.set(text, copies + 1);
  return copies < FIRST_COPIES ? 0 : FIRST_CALLS;
}

/**
 * Asks a user's function the same question again, to catch `Math.random` and hidden counters: often
 * while the function is new to us, and now and then later. `ask` gives the answer as a text.
 */
export function spotCheck(code: object, who: string, first: () => string, ask: () => string): void {
  const calls = callCounts.get(code) ?? callsOfNew(code);
  callCounts.set(code, calls + 1);
  const repeats =
    calls < FIRST_CALLS ? 20 : Number(calls < 4096 || calls % (calls < 65_536 ? 16 : 128) === 0);
  if (repeats === 0) return;
  const expected = first();
  for (let repeat = 0; repeat < repeats; repeat++) {
    if (ask() === expected) continue;
    throw new ModelError(
      `${who} answered differently when asked twice. It must be a pure function: ` +
        'list the outcomes with their probabilities instead of calling Math.random.',
    );
  }
}
