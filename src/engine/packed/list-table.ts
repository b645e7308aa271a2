import { keyOf, WordTable } from './word-table.js';

/** The number of the empty list. */
export const EMPTY = -1;

/** Numbers lists of integers. A list is its first item and the rest, so lists share their ends. */
export class ListTable {
  readonly #cells = new WordTable(2);

  idOf(items: readonly number[] | undefined): number {
    if (!items) return EMPTY;
    let id = EMPTY;
    for (let at = items.length - 1; at >= 0; at--) id = this.#cells.add(keyOf(items[at], id));
    return id;
  }
}
