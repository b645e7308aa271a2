import { LimitReached } from '../../support/errors.js';
import { willAllocate } from '../../support/memory.js';
import { zeros } from './arrays.js';

export type Naturals = Uint8Array | Int32Array;

const LONGEST = 2 ** 31 - 1;

/** A growing array of 32-bit integers. */
export class Column {
  cells = zeros(Int32Array, 64);
  length = 0;

  push(value: number): void {
    this.reserve(1);
    this.cells[this.length++] = value;
  }

  /** Makes room for `count` more. */
  reserve(count: number): void {
    if (this.length + count <= this.cells.length) return;
    this.cells = copied(this.cells, zeros(Int32Array, roomFor(this.length + count)));
  }
}

/** A growing array of natural numbers, which take a byte each for as long as all fit in one. */
export class ThinColumn {
  cells: Naturals = zeros(Uint8Array, 512);
  length = 0;
  #largest = 0xff;

  push(value: number): void {
    if (value > this.#largest || this.length === this.cells.length) {
      if (value > this.#largest) this.#largest = LONGEST;
      const Kind = this.#largest === LONGEST ? Int32Array : Uint8Array;
      this.cells = copied(
        this.cells.subarray(0, this.length),
        zeros<Naturals>(Kind, roomFor(this.length + 1)),
      );
    }
    this.cells[this.length++] = value;
  }
}

/** Generous, since the system lends a page only when it is first written. */
function roomFor(length: number): number {
  if (length > LONGEST) throw new LimitReached('memory');
  return Math.min(length * (length < 2 ** 16 ? 4 : 16), length + 2 ** 28, LONGEST);
}

function copied<Cells extends Naturals>(from: Naturals, into: Cells): Cells {
  willAllocate(from.byteLength);
  into.set(from);
  return into;
}
