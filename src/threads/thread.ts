import { Worker } from 'node:worker_threads';
import { isRecord } from '../support/collections.js';
import { activeRecorder } from '../support/coverage.js';
import { ModelError } from '../support/errors.js';
import { remark } from '../support/notes.js';
import { faultOf } from './fault.js';
import type { Job } from './job.js';
import type { Batch, Reply } from './messages.js';

/** Does one batch at a time. */
export interface Thread<Task, Result> {
  /** Never rejects: whatever goes wrong is in the reply. */
  run(batch: Batch<Task>): Promise<Reply<Result>>;
  /** Frees its memory, and hands back the batch that it has. The next batch starts it afresh. */
  stop(): Promise<void>;
}

const NOTHING_DONE = { endings: [], milliseconds: Infinity };

/** It starts when it is first needed. */
export function workerThread<Task, Result>(job: Job): Thread<Task, Result> {
  let worker: Worker | undefined;
  let answer: ((reply: Reply<Result>) => void) | undefined;

  const start = (): Worker => {
    const started = new Worker(new URL('./worker.js', import.meta.url), { workerData: job });
    const onDeath = (thrown: unknown): void => {
      if (worker !== started) return;
      worker = undefined;
      const ranShort = isRecord(thrown) && thrown.code === 'ERR_WORKER_OUT_OF_MEMORY';
      answer?.({
        ...NOTHING_DONE,
        ranShort,
        endings: ranShort ? [] : [{ fault: faultOf(thrown) }],
      });
    };
    return started
      .on('message', (message: Reply<Result> | string) => {
        if (typeof message === 'string') return remark(message);
        if (message.coverage) activeRecorder()?.merge(message.coverage);
        if (worker === started) answer?.(message);
      })
      .on('error', onDeath)
      .on('exit', () => onDeath(new ModelError('The model has ended a worker thread.')));
  };

  return {
    run: (batch) =>
      new Promise((resolve) => {
        answer = resolve;
        (worker ??= start()).postMessage(batch);
      }),
    async stop() {
      const [stopped, handBack] = [worker, answer];
      worker = undefined;
      await stopped?.terminate();
      handBack?.(NOTHING_DONE);
    },
  };
}
