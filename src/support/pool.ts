import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import { isRecord } from './collections.js';

export interface Pool {
  readonly threads: number;
  /** Calls the worker module's default export. Rejects once the pool's signal is aborted. */
  run(task: unknown): Promise<unknown>;
  destroy(): Promise<void>;
}

/** One thread for each core that this process may use, and no more than there are tasks. */
export function workerPool(worker: URL, mostTasks: number, signal: AbortSignal): Pool {
  const threads = Math.max(1, Math.min(mostTasks, availableParallelism()));
  const pool = new Tinypool({ filename: worker.href, minThreads: threads, maxThreads: threads });
  const aborted = new Set<(reason: Error) => void>();
  signal.addEventListener('abort', () =>
    aborted.forEach((reject) => reject(new Error('Interrupted.'))),
  );
  return {
    threads,
    run: (task) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        aborted.add(reject);
        void pool
          .run(task)
          .then(resolve, reject)
          .finally(() => aborted.delete(reject));
      }),
    destroy: () => pool.destroy(),
  };
}

/** The runtime ended a worker whose heap was full. */
export function isOutOfMemory(thrown: unknown): boolean {
  return isRecord(thrown) && thrown.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
