// Node.js dies without a word when its heap is full. So whatever grows with the model reports
// here, and work stops as inconclusive while there is still room to say so.

import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { lazy } from './collections.js';
import { LimitReached } from './errors.js';

const MEGABYTE = 2 ** 20;
const YOUNG_GENERATION = 48 * MEGABYTE;
const SHARE = 0.7;

const machineBytes = lazy(() => Math.min(totalmem(), process.constrainedMemory() || Infinity));
let unchecked = 0;

/** Announces about this many more bytes. Throws `LimitReached` when memory is short. */
export function willAllocate(bytes: number): void {
  unchecked += bytes;
  if (unchecked < MEGABYTE) return;
  unchecked = 0;
  const heap = getHeapStatistics();
  const heapIsShort = heap.used_heap_size > SHARE * (heap.heap_size_limit - YOUNG_GENERATION);
  if (heapIsShort || process.memoryUsage.rss() + bytes > SHARE * machineBytes()) {
    throw new LimitReached('memory');
  }
}

const OUT_OF_ROOM = /allocation failed|maximum size exceeded|invalid (string|typed array) length/i;

/** The limit behind an exception, if it is ours or one of the runtime's own size limits. */
export function limitBehind(thrown: unknown): LimitReached | undefined {
  if (thrown instanceof LimitReached) return thrown;
  const isOutOfRoom = thrown instanceof RangeError && OUT_OF_ROOM.test(thrown.message);
  return isOutOfRoom ? new LimitReached('memory') : undefined;
}
