import { ModelError } from '../support/errors.js';
import { willAllocate } from '../support/memory.js';
import { clipped } from '../support/words.js';
import { canonical } from './canonical.js';

/** Numbers distinct values 0, 1, 2, … and keeps the first of each. */
export class Interner<Value> {
  readonly values: Value[] = [];
  readonly texts: string[] = [];
  readonly #ids = new Map<string, number>();

  idOf(value: Value): number {
    const text = canonical(value);
    const known = this.#ids.get(text);
    if (known !== undefined) return known;
    willAllocate(200 + 8 * text.length);
    this.#ids.set(text, this.values.length);
    this.texts.push(text);
    return this.values.push(value) - 1;
  }

  /** To be called after the user's code has seen the value. `who` begins the message. */
  requireUnchanged(id: number, who: string): void {
    const value = this.values[id];
    if (typeof value !== 'object') return;
    const now = canonical(value);
    if (now === this.texts[id]) return;
    throw new ModelError(
      `${who} changed its argument from ${clipped(this.texts[id], 200)} to ${clipped(now, 200)}; ` +
        'it must leave it as it is and return a new value.',
    );
  }
}
