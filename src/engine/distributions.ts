import { willAllocate } from '../support/memory.js';
import type { Distribution } from './subject.js';

/** Numbers a system's distributions. */
export class Distributions {
  readonly all: Distribution[] = [];
  readonly #ids = new Map<string, number>();

  /** Distributions with one key must be equal, so that `make` runs once for them. */
  idOf(key: string, make: () => Distribution): number {
    let id = this.#ids.get(key);
    if (id === undefined) {
      willAllocate(1000 + key.length);
      id = this.all.push(make()) - 1;
      this.#ids.set(key, id);
    }
    return id;
  }
}
