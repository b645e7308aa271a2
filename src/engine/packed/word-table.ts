import { willAllocate } from '../../support/memory.js';
import { zeros } from './arrays.js';
import { Column } from './column.js';

export const ABSENT = -1;

/** Past this size a table outgrows the processor's caches. */
const LARGE = 2 ** 15;
const BATCH = 256;

/** Keeps the compiler from dropping reads that are made only to warm the cache. */
const warmed = new Int32Array(1);
const [addedHashes, movedHashes] = [new Int32Array(BATCH), new Int32Array(BATCH)];
const key = new Int32Array(4);

/**
 * Numbers distinct tuples of 32-bit words 0, 1, 2, … Tuples are compared whole, so a collision costs
 * time and never merges two of them. A tuple is given as `width` words from `offset` on.
 */
export class WordTable {
  size = 0;
  readonly #tuples = new Column();
  /** Open addressing. An entry is an id + 1 under the mask and spare hash bits above it. */
  #entries = zeros(Int32Array, 128);
  #mask = 127;

  constructor(readonly width: number) {}

  /** All tuples, one after another. */
  get words(): Int32Array {
    return this.#tuples.cells;
  }

  get(id: number, word: number): number {
    return this.#tuples.cells[id * this.width + word];
  }

  /** The tuple's id, which is `size` before the call if the tuple is new. */
  add(words: Int32Array, offset = 0): number {
    return this.#add(words, offset, hashOf(words, offset, this.width));
  }

  /** The tuple's id, or `ABSENT`. */
  find(words: Int32Array): number {
    const place = this.#placeOf(words, 0, hashOf(words, 0, this.width));
    return (this.#entries[place] & this.#mask) - 1;
  }

  /** Like `add` for each, and several times quicker: the processor waits for many reads at once. */
  addAll(words: Int32Array, count: number, ids: Column): void {
    const { width } = this;
    ids.reserve(count);
    for (let first = 0; first < count; first += BATCH) {
      const batch = Math.min(BATCH, count - first);
      const hashes = this.#hashAll(words, first, batch, addedHashes);
      for (let index = 0; index < batch; index++) {
        const id = this.#add(words, (first + index) * width, hashes[index]);
        ids.cells[ids.length++] = id;
      }
    }
  }

  #add(words: Int32Array, offset: number, hash: number): number {
    const place = this.#placeOf(words, offset, hash);
    const entry = this.#entries[place];
    if (entry !== 0) return (entry & this.#mask) - 1;
    if (this.size * 4 > this.#mask * 3) {
      this.#grow();
      return this.#add(words, offset, hash);
    }
    const tuples = this.#tuples;
    tuples.reserve(this.width);
    for (let word = 0; word < this.width; word++)
      tuples.cells[tuples.length++] = words[offset + word];
    this.#entries[place] = (hash & ~this.#mask) | ++this.size;
    return this.size - 1;
  }

  #placeOf(words: Int32Array, offset: number, hash: number): number {
    const { width } = this;
    const stored = this.#tuples.cells;
    const entries = this.#entries;
    const mask = this.#mask;
    for (let place = hash & mask; ; place = (place + 1) & mask) {
      const entry = entries[place];
      if (entry === 0) return place;
      if (((entry ^ hash) & ~mask) !== 0) continue;
      const start = ((entry & mask) - 1) * width;
      let word = 0;
      while (word < width && stored[start + word] === words[offset + word]) word++;
      if (word === width) return place;
    }
  }

  /** Also reads each hash's entry, so that it is in the cache when it is needed. */
  #hashAll(words: Int32Array, first: number, count: number, hashes: Int32Array): Int32Array {
    const { width } = this;
    for (let index = 0; index < count; index++)
      hashes[index] = hashOf(words, (first + index) * width, width);
    if (this.size < LARGE) return hashes;
    const [entries, mask] = [this.#entries, this.#mask];
    let seen = 0;
    for (let index = 0; index < count; index++) seen |= entries[hashes[index] & mask];
    warmed[0] = seen;
    return hashes;
  }

  #grow(): void {
    const capacity = this.#entries.length * (this.size < LARGE ? 4 : 2);
    willAllocate(capacity * 4);
    const entries = zeros(Int32Array, capacity);
    const mask = capacity - 1;
    this.#entries = entries;
    this.#mask = mask;
    for (let first = 0; first < this.size; first += BATCH) {
      const batch = Math.min(BATCH, this.size - first);
      const hashes = this.#hashAll(this.words, first, batch, movedHashes);
      for (let index = 0; index < batch; index++) {
        let place = hashes[index] & mask;
        while (entries[place] !== 0) place = (place + 1) & mask;
        entries[place] = (hashes[index] & ~mask) | (first + index + 1);
      }
    }
  }
}

/** A short tuple for `add` or `find`, good until the next call. */
export function keyOf(a: number, b: number, c = 0, d = 0): Int32Array {
  key[0] = a;
  key[1] = b;
  key[2] = c;
  key[3] = d;
  return key;
}

function hashOf(words: Int32Array, offset: number, width: number): number {
  let hash = 0x2545f491;
  for (let word = 0; word < width; word++) {
    hash = Math.imul(hash ^ words[offset + word], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 16);
}
