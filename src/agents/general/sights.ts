import { zeros } from '../../engine/packed/arrays.js';
import { EMPTY, ListTable } from '../../engine/packed/list-table.js';
import { WordTable } from '../../engine/packed/word-table.js';
import type { Surroundings } from '../sight.js';

const WORDS = 11;

/** Numbers 0, 1, 2, … the sights that a step can tell apart. */
export class Sights {
  readonly #ids = new WordTable(WORDS);
  readonly #words = zeros(Int32Array, WORDS);
  readonly #lists = new ListTable();

  /** `place` is the node, or its degree. */
  idOf(seen: Surroundings<number>, place: number): number {
    const words = this.#words;
    words[0] = place;
    words[1] = seen.memory;
    words[2] = seen.board;
    words[3] = seen.entry ?? -1;
    words[4] = seen.pebbles ?? 0;
    words[5] = seen.carried ?? 0;
    words[6] = seen.blocked ? 1 : 0;
    words[7] = this.#lists.idOf(seen.missing);
    words[8] = this.#lists.idOf(seen.marked);
    words[9] = this.#groupId(seen.others);
    words[10] = this.#viewId(seen.view);
    return this.#ids.add(words);
  }

  /** A step is shown these memories in an order of their own. */
  #groupId(memories: readonly number[] | undefined): number {
    const isSorted = !memories || memories.length < 2;
    return this.#lists.idOf(isSorted ? memories : memories.toSorted((a, b) => a - b));
  }

  #viewId(view: Surroundings<number>['view']): number {
    if (!view?.length) return EMPTY;
    // A view ends early on a small ring, and a proof for every ring has all sizes in one cache.
    const numbers = [view[0].length];
    view.forEach((side, port) =>
      side.forEach((there, distance) => {
        if (there.length > 0) numbers.push(port, distance, this.#groupId(there));
      }),
    );
    return this.#lists.idOf(numbers);
  }
}
