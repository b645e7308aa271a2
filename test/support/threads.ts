import { setImmediate } from 'node:timers/promises';
import { faultOf } from '../../src/threads/fault.js';
import { Pool } from '../../src/threads/pool.js';

/** A pool whose threads are all this one. Each has its own work, and its results are copied. */
export function poolHere(makeWork, threads = 1) {
  const endingOf = (work, task) => {
    try {
      return { result: structuredClone(work(task)) };
    } catch (thrown) {
      return { fault: faultOf(thrown) };
    }
  };
  const thread = () => {
    const work = makeWork();
    return {
      run: ({ tasks }) =>
        setImmediate({ endings: tasks.map((task) => endingOf(work, task)), milliseconds: 10 }),
      stop: async () => undefined,
    };
  };
  return new Pool(Array.from({ length: threads }, thread), new AbortController().signal);
}

/** Source for a user's file. Its `dawdle()` holds up the main thread once, so that others join in. */
export const DAWDLE = `import { isMainThread } from 'node:worker_threads';
  let isFirst = isMainThread;
  const dawdle = () => {
    if (isFirst) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1300);
    isFirst = false;
  };`;
