import { willAllocate } from '../../support/memory.js';
import { Column } from './column.js';

/** A fixed number of natural numbers. Plain arrays are cheaper to make than typed ones. */
export type Tuple = number[];

export const ABSENT = -1;

/**
 * Numbers distinct tuples 0, 1, 2, … Tuples are compared whole, so a collision costs time and never
 * merges two of them.
 */
export class TupleTable {
  size = 0;
  readonly #tuples: Column;
  /** Open addressing. An entry is an id + 1 under the mask and spare hash bits above it. */
  #entries = new Int32Array(16);
  #mask = 15;

  constructor(readonly width: number) {
    this.#tuples = new Column();
  }

  /** The tuple's id, which is `size` before the call if the tuple is new. */
  add(tuple: Readonly<Tuple>): number {
    const hash = hashOf(tuple);
    const place = this.#placeOf(tuple, hash);
    const entry = this.#entries[place];
    if (entry !== 0) return (entry & this.#mask) - 1;
    this.#append(tuple);
    this.#entries[place] = (hash & ~this.#mask) | ++this.size;
    if (this.size * 4 > this.#mask * 3) this.#grow();
    return this.size - 1;
  }

  /** The tuple's id, or `ABSENT`. */
  find(tuple: Readonly<Tuple>): number {
    return (this.#entries[this.#placeOf(tuple, hashOf(tuple))] & this.#mask) - 1;
  }

  get(id: number, slot: number): number {
    return this.#tuples.cells[id * this.width + slot];
  }

  read(id: number, into: Tuple = []): Tuple {
    const { width } = this;
    const { cells } = this.#tuples;
    for (let slot = 0; slot < width; slot++) into[slot] = cells[id * width + slot];
    return into;
  }

  #placeOf(tuple: Readonly<Tuple>, hash: number): number {
    const { width } = this;
    const { cells } = this.#tuples;
    const entries = this.#entries;
    const mask = this.#mask;
    for (let place = hash & mask; ; place = (place + 1) & mask) {
      const entry = entries[place];
      if (entry === 0) return place;
      if (((entry ^ hash) & ~mask) !== 0) continue;
      const offset = ((entry & mask) - 1) * width;
      let slot = 0;
      while (slot < width && cells[offset + slot] === tuple[slot]) slot++;
      if (slot === width) return place;
    }
  }

  #append(tuple: Readonly<Tuple>): void {
    const { width } = this;
    let bits = 0;
    for (let slot = 0; slot < width; slot++) bits |= tuple[slot];
    this.#tuples.reserve(width, bits);
    const { cells, length } = this.#tuples;
    for (let slot = 0; slot < width; slot++) cells[length + slot] = tuple[slot];
    this.#tuples.length += width;
  }

  #grow(): void {
    // Small tables leap, since making a typed array costs more than filling it.
    const capacity = this.#entries.length * (this.size < 2 ** 16 ? 16 : 2);
    willAllocate(capacity * 4);
    const entries = new Int32Array(capacity);
    const mask = capacity - 1;
    const tuple: Tuple = [];
    for (let id = 0; id < this.size; id++) {
      const hash = hashOf(this.read(id, tuple));
      let place = hash & mask;
      while (entries[place] !== 0) place = (place + 1) & mask;
      entries[place] = (hash & ~mask) | (id + 1);
    }
    this.#entries = entries;
    this.#mask = mask;
  }
}

function hashOf(tuple: Readonly<Tuple>): number {
  let hash = 0x2545f491;
  for (let slot = 0; slot < tuple.length; slot++) {
    hash = Math.imul(hash ^ tuple[slot], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 16);
}
