// The program of every worker thread: it sets its job up, and then does batches of tasks.

import { parentPort, workerData } from 'node:worker_threads';
import { activeRecorder } from '../support/coverage.js';
import { limitBehind, shortagesSoFar } from '../support/memory.js';
import { hearRemarks } from '../support/notes.js';
import { withoutStrays } from '../support/strays.js';
import { faultOf } from './fault.js';
import { setUp, type Job, type Work } from './job.js';
import type { Batch, Ending, Reply } from './messages.js';

/** After this long the rest of a batch goes back, to be shared among all threads. */
const MOST_MILLISECONDS = 400;

// The main thread passes remarks on, so that each is given once.
hearRemarks((message) => parentPort?.postMessage(message));

const ready = withoutStrays(() => setUp(workerData as Job));

// A listener would keep the thread alive, and so hide a user's file that can never finish loading.
// If the setup fails, the first task reports that.
const listen = (): unknown =>
  parentPort?.on('message', (batch: Batch<unknown>) => void serve(batch));
void ready.then(listen, listen);

async function serve(batch: Batch<unknown>): Promise<void> {
  const start = performance.now();
  const done = await withoutStrays(async () => endingsOf(await ready, batch, start)).catch(
    (thrown: unknown) => ({ endings: [endingBy(thrown)] }),
  );
  const milliseconds = performance.now() - start;
  parentPort?.postMessage({ ...done, milliseconds, coverage: activeRecorder()?.soFar() });
}

function endingsOf(
  work: Work<unknown, unknown>,
  { tasks, isAlone }: Batch<unknown>,
  start: number,
): Pick<Reply<unknown>, 'endings' | 'ranShort'> {
  const endings: Ending<unknown>[] = [];
  for (const task of tasks) {
    const shortages = shortagesSoFar();
    let ending: Ending<unknown>;
    try {
      ending = { result: work(task) };
    } catch (thrown) {
      ending = endingBy(thrown);
    }
    if (shortagesSoFar() > shortages && !isAlone) return { endings, ranShort: true };
    endings.push(ending);
    if ('fault' in ending || performance.now() - start > MOST_MILLISECONDS) break;
  }
  return { endings };
}

function endingBy(thrown: unknown): Ending<unknown> {
  const limit = limitBehind(thrown)?.limit;
  return limit ? { result: limit } : { fault: faultOf(thrown) };
}
