import { keyOf, WordTable } from './word-table.js';

/** The number of the empty list. */
export const EMPTY = -1;

/** Numbers lists of integers. A list is its first item and the rest, so lists share their ends. */
export class ListTable {
  readonly #cells = new WordTable(2);

  /** The number of the list that has these items and then those of the list `rest`. */
  idOf(items: readonly number[] | undefined, rest = EMPTY): number {
    if (!items) return rest;
    let id = rest;
    for (let at = items.length - 1; at >= 0; at--) id = this.#cells.add(keyOf(items[at], id));
    return id;
  }
}
