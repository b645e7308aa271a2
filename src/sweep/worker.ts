import { Console } from 'node:console';
import type { Protocol } from '../agents/protocol.js';
import { faultOf, type Batch, type Fault, type Reply } from './batch.js';
import type { NetworkRecord } from './record.js';
import { survey } from './survey.js';
import { loadProtocol } from './target.js';

/** After this long the rest of a batch goes back, to be shared among all threads. */
const MOST_MILLISECONDS = 250;

// A worker has a console of its own, which would write into the results on stdout.
globalThis.console = new Console(process.stderr);

/** A worker serves one sweep, so it loads one protocol. */
let protocol: Protocol | undefined;

export default async function surveyBatch({ plan, tasks }: Batch): Promise<Reply> {
  const start = performance.now();
  const answers: (NetworkRecord | Fault)[] = [];
  try {
    protocol ??= await loadProtocol({ name: plan.protocol.name, inner: plan.inner?.name });
    for (const task of tasks) {
      answers.push(survey(protocol, plan, task));
      if (performance.now() - start > MOST_MILLISECONDS) break;
    }
  } catch (thrown) {
    answers.push(faultOf(thrown));
  }
  return { answers, milliseconds: performance.now() - start };
}
