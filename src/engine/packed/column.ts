import { LimitReached } from '../../support/errors.js';
import { willAllocate } from '../../support/memory.js';

export type Naturals = Uint8Array | Uint16Array | Int32Array;

const LARGEST = 2 ** 31 - 1;
// The system lends a page only when it is first written, so spare capacity is nearly free.
const GROWTH = 8;

/** A growing array of natural numbers, in cells no wider than its largest one needs. */
export class Column {
  cells: Naturals;
  length = 0;
  #largest: number;

  constructor(largest = 0xff, capacity = 64) {
    this.#largest = largest;
    this.cells = cellsFor(largest, capacity);
  }

  /** A column that always has 32-bit cells. */
  static wide(): Column {
    return new Column(LARGEST, 512);
  }

  push(value: number): void {
    this.reserve(1, value);
    this.cells[this.length++] = value;
  }

  /** Makes room for `count` more numbers, none above `largest`. */
  reserve(count: number, largest: number): void {
    if (largest > this.#largest || this.length + count > this.cells.length) {
      this.#move(this.length + count, largest);
    }
  }

  #move(length: number, largest: number): void {
    if (length > LARGEST) throw new LimitReached('memory');
    willAllocate(this.length * this.cells.BYTES_PER_ELEMENT);
    const capacity = length > this.cells.length ? length * GROWTH : this.cells.length;
    const needed = Math.max(largest, this.#largest);
    const cells = cellsFor(needed, Math.min(capacity, length + 2 ** 28, LARGEST));
    cells.set(this.cells.subarray(0, this.length));
    this.cells = cells;
    this.#largest = Math.min(2 ** (8 * cells.BYTES_PER_ELEMENT) - 1, LARGEST);
  }
}

function cellsFor(largest: number, capacity: number): Naturals {
  if (largest <= 0xff) return new Uint8Array(capacity);
  return largest <= 0xffff ? new Uint16Array(capacity) : new Int32Array(capacity);
}
