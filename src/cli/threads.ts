import { availableParallelism } from 'node:os';
import { range } from '../support/collections.js';
import { activeRecorder } from '../support/coverage.js';
import type { Job, Work } from '../threads/job.js';
import { Pool } from '../threads/pool.js';
import { workerThread } from '../threads/thread.js';
import { untilInterrupted } from './interrupt.js';
import type * as jobs from './jobs.js';

type Jobs = typeof jobs;

type PoolFor<Name extends keyof Jobs> =
  Awaited<ReturnType<Jobs[Name]>> extends Work<infer Task, infer Result>
    ? Pool<Task, Result>
    : never;

/** Lends a pool with a thread for each core. Its threads do the job of this name in jobs.ts. */
export function withThreads<Name extends keyof Jobs, Result>(
  name: Name,
  data: Parameters<Jobs[Name]>[0],
  use: (pool: PoolFor<Name>) => Promise<Result>,
): Promise<Result> {
  const plain = jobIn('./jobs.js', name, data);
  const job = activeRecorder() ? jobIn('./coverage.js', 'recordedJob', plain) : plain;
  return untilInterrupted((signal) => {
    const threads = range(1, availableParallelism()).map(() => workerThread(job));
    const pool = new Pool(threads, signal);
    return use(pool as PoolFor<Name>).finally(() => pool.stop());
  });
}

function jobIn(file: string, name: string, data: unknown): Job {
  return { module: new URL(file, import.meta.url).href, name, data };
}
