// Node.js dies without a word when its heap is full. So whatever grows with the model reports
// here, and work stops as inconclusive while there is still room to say so.

import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { lazy } from './collections.js';
import { LimitReached } from './errors.js';

const MEGABYTE = 2 ** 20;
const SEMI_SPACES = 3;
const DEFAULT_SEMI_SPACE = (parseInt(process.versions.node) > 22 ? 64 : 16) * MEGABYTE;
const SHARE = 0.7;
const SHARE_WITH_CACHES = 0.35;

const machineBytes = lazy(() => Math.min(totalmem(), process.constrainedMemory() || Infinity));
let [unchecked, shortages] = [0, 0];
/** To read what the process has of the machine is a system call, so it is read only now and then. */
const resident = { bytes: 0, announced: Infinity };

/** Announces about this many more bytes. Throws `LimitReached` when memory is short. */
export function willAllocate(bytes: number): void {
  unchecked += bytes;
  if (unchecked < MEGABYTE) return;
  resident.announced += unchecked;
  unchecked = 0;
  if (shareInUse(bytes) <= SHARE) return;
  shortages++;
  throw new LimitReached('memory');
}

/** How often `willAllocate` has thrown in this thread, whoever has caught that. */
export function shortagesSoFar(): number {
  return shortages;
}

/**
 * For a cache, which tells it about how many bytes it gains. Once the answer is false, the cache
 * should empty itself, so that it is never the reason why work runs out of memory.
 */
export function roomToSpare(): (bytes: number) => boolean {
  let gained = 0;
  return (bytes) => {
    gained += bytes;
    if (gained < oldGenerationBytes() / 200) return true;
    resident.announced += gained;
    gained = 0;
    return shareInUse(0) < SHARE_WITH_CACHES;
  };
}

/** Of the heap or of the machine, whichever is fuller. */
function shareInUse(bytesToCome: number): number {
  if (resident.announced > 16 * MEGABYTE || resident.bytes > SHARE_WITH_CACHES * machineBytes()) {
    [resident.bytes, resident.announced] = [process.memoryUsage.rss(), 0];
  }
  return Math.max(
    getHeapStatistics().used_heap_size / oldGenerationBytes(),
    (resident.bytes + bytesToCome) / machineBytes(),
  );
}

/** What lasts must fit into the old generation. V8 tells only its sum with the young one. */
const oldGenerationBytes = lazy(() => {
  const heap = getHeapStatistics().heap_size_limit;
  const old = flagBytes('max-old-space-size');
  if (old) return Math.min(old, heap);
  const semiSpace = flagBytes('max-semi-space-size');
  if (semiSpace) return heap - SEMI_SPACES * semiSpace;
  // On a small machine the young generation is smaller than its default, and never half the heap.
  return Math.max(heap - SEMI_SPACES * DEFAULT_SEMI_SPACE, heap / 2);
});

/** The last value of a flag of V8 that counts megabytes, or 0. */
function flagBytes(name: string): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ').replaceAll('_', '-');
  const values = [...flags.matchAll(new RegExp(`-${name}="?(\\d+)`, 'g'))];
  return Number(values.at(-1)?.[1] ?? 0) * MEGABYTE;
}

const OUT_OF_ROOM = /allocation failed|maximum size exceeded|invalid (string|typed array) length/i;

/** The limit behind an exception, if it is ours or one of the runtime's own size limits. */
export function limitBehind(thrown: unknown): LimitReached | undefined {
  if (thrown instanceof LimitReached) return thrown;
  const isOutOfRoom = thrown instanceof RangeError && OUT_OF_ROOM.test(thrown.message);
  return isOutOfRoom ? new LimitReached('memory') : undefined;
}
