// Threads finish in any order, but records leave here in the order of their tasks. So a file is
// always a prefix of the whole sweep, and the fault that is reported is always the earliest.

import { recordOf, type Fault, type Reply } from './batch.js';
import type { NetworkRecord, Task } from './record.js';

export interface Crew {
  readonly threads: number;
  run(tasks: readonly Task[]): Promise<Reply>;
  deliver(records: readonly NetworkRecord[]): void;
  /** Aborted with the error as its reason when anything fails. Nothing is delivered after that. */
  readonly stop: AbortController;
}

interface Slot {
  readonly task: Task;
  answer?: NetworkRecord | Fault;
}

const BATCH_MILLISECONDS = 50;
const LARGEST_BATCH = 128;
const SLOTS_PER_THREAD = 4 * LARGEST_BATCH;

export class Dispatcher {
  readonly #crew: Crew;
  readonly #undelivered: Slot[] = [];
  #waiting: Slot[] = [];
  #running = 0;
  #batchSize = 1;
  #wake: (() => void) | undefined;

  constructor(crew: Crew) {
    this.#crew = crew;
    crew.stop.signal.addEventListener('abort', () => this.#wake?.());
  }

  /** Takes tasks only as fast as they are done, and resolves when all are delivered. */
  async drain(tasks: AsyncIterable<Task>): Promise<void> {
    for await (const task of tasks) {
      const slot = { task };
      this.#undelivered.push(slot);
      this.#waiting.push(slot);
      this.#launch();
      await this.#untilFewerThan(this.#crew.threads * SLOTS_PER_THREAD);
    }
    await this.#untilFewerThan(1);
  }

  /** The records that are held up behind an unfinished one. */
  heldUp(): NetworkRecord[] {
    return this.#undelivered.flatMap(({ answer }) => (answer && 'holes' in answer ? answer : []));
  }

  async #untilFewerThan(slots: number): Promise<void> {
    const { signal } = this.#crew.stop;
    while (!signal.aborted && this.#undelivered.length >= slots) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    signal.throwIfAborted();
  }

  #launch(): void {
    const { threads, stop } = this.#crew;
    // A second batch stands ready for each thread, so that none waits for the main one.
    while (this.#running < 2 * threads && this.#waiting.length > 0) {
      const fairShare = Math.ceil(this.#waiting.length / threads);
      this.#running++;
      this.#work(this.#waiting.splice(0, Math.min(this.#batchSize, fairShare))).catch(
        (thrown: unknown) => stop.abort(thrown),
      );
    }
  }

  async #work(slots: readonly Slot[]): Promise<void> {
    const { answers, milliseconds } = await this.#crew.run(slots.map(({ task }) => task));
    if (this.#crew.stop.signal.aborted) return;
    this.#running--;
    answers.forEach((answer, at) => (slots[at].answer = answer));
    if (answers.length < slots.length) {
      const handedBack = slots.slice(answers.length);
      this.#waiting = [...handedBack, ...this.#waiting].sort((a, b) => a.task.index - b.task.index);
    }
    const fitting = Math.floor((answers.length * BATCH_MILLISECONDS) / milliseconds);
    this.#batchSize = Math.max(1, Math.min(fitting, 2 * this.#batchSize, LARGEST_BATCH));
    this.#launch();
    this.#deliver();
    this.#wake?.();
  }

  #deliver(): void {
    const records: NetworkRecord[] = [];
    try {
      for (const { answer } of this.#undelivered) {
        if (!answer) break;
        records.push(recordOf(answer));
      }
    } finally {
      // The work that came before a fault is kept.
      this.#undelivered.splice(0, records.length);
      if (records.length > 0) this.#crew.deliver(records);
    }
  }
}
