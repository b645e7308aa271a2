// An ordered map over threads. All work on several cores goes through it, under one policy:
//
// Order.   Threads finish in any order, but results are delivered in the order of their tasks. So
//          no result depends on the threads, and a sweep's file is always a prefix of the whole.
// Faults.  A fault is thrown at its place in that order, after all results before it.
// Memory.  A task that runs short of memory is done once more, alone in a fresh thread. If the
//          runtime ends that thread too, the task's result is the limit 'memory'.
// Ctrl-C.  The results that are there are delivered, gaps and all, and then `LimitReached` is thrown.

import { LimitReached, type Limit } from '../support/errors.js';
import { TaskQueue, type Done, type Slot } from './task-queue.js';
import type { Thread } from './thread.js';

interface MapOptions<Task, Result> {
  /** Tasks with one affinity go to one thread, which may know their results, unless another is idle. */
  readonly affinity?: (task: Task) => number;
  /** Is handed the results, a few at a time. It may end the map early. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most callers never stop it
  readonly deliver: (done: readonly Done<Task, Result>[]) => 'stop' | undefined | void;
}

/** A thread that is still busy this long after its map has ended is stopped, caches and all. */
const PATIENCE_MILLISECONDS = 2000;

export class Pool<Task, Result> {
  /** Of the maps under way, the oldest first, with what each does when some of its tasks end. */
  readonly #queues = new Map<TaskQueue<Task, Result>, () => void>();
  /** By thread, the queue that it is working for. */
  readonly #busy = new Map<Thread<Task, Result>, TaskQueue<Task, Result>>();
  #isOneAlone = false;

  /** The signal is that of Ctrl-C. */
  constructor(
    private readonly threads: readonly Thread<Task, Result>[],
    readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.#queues.forEach((onChange) => onChange()));
  }

  /** Reads tasks only as fast as they are done. Several maps may be under way at once. */
  async map(
    tasks: Iterable<Task> | AsyncIterable<Task>,
    { affinity, deliver }: MapOptions<Task, Result>,
  ): Promise<void> {
    const queue = new TaskQueue<Task, Result>(this.threads.length);
    const [changed, roomMade] = [new Wakeup(), new Wakeup()];
    // The input may be a pipe that stays silent, so results must not wait for the next task.
    let input: { error?: unknown } | undefined;
    const read = async (): Promise<void> => {
      for await (const task of tasks) {
        queue.add(task, affinity?.(task));
        this.#schedule();
        while (queue.isFull && this.#queues.has(queue)) await roomMade.wait();
        if (!this.#queues.has(queue)) return;
      }
    };
    this.#queues.set(queue, changed.notify);
    void read()
      .then(
        () => (input = {}),
        (error: unknown) => (input = { error }),
      )
      .then(changed.notify);
    try {
      while (!this.signal.aborted) {
        const ready = queue.takeReady();
        if (ready.length > 0 && deliver(ready) === 'stop') return;
        roomMade.notify();
        if (input && queue.isEmpty) {
          if ('error' in input) throw input.error;
          return;
        }
        if (ready.length === 0) await changed.wait();
      }
      if (deliver(queue.takeAll()) !== 'stop') throw new LimitReached('interrupt');
    } finally {
      this.#abandon(queue);
      roomMade.notify();
    }
  }

  /** A map of one task. Ctrl-C gives the limit 'interrupt'. */
  async run(task: Task): Promise<Result | Limit> {
    let result: Result | Limit = 'interrupt';
    const deliver = (done: readonly Done<Task, Result>[]): 'stop' => {
      result = done.at(0)?.[1] ?? result;
      return 'stop';
    };
    await this.map([task], { deliver });
    return result;
  }

  async stop(): Promise<void> {
    this.#queues.clear();
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  #schedule(): void {
    if (this.#isOneAlone || this.#busy.size === this.threads.length) return;
    const queues = [...this.#queues.keys()];
    const retrying = queues.find(({ retries }) => retries.length > 0);
    if (retrying) {
      // No new batch starts until the threads have run dry.
      if (this.#busy.size > 0) return;
      return void this.#work(this.threads[0], retrying, retrying.retries.splice(0, 1), true);
    }
    // A thread takes another's tasks only when no map has any of its own.
    for (const isOwn of [true, false]) {
      for (const [lane, thread] of this.threads.entries()) {
        for (const queue of queues) {
          const batch = this.#busy.has(thread) ? [] : queue.nextBatch(isOwn ? lane : undefined);
          if (batch.length > 0) void this.#work(thread, queue, batch, false);
        }
      }
    }
  }

  async #work(
    thread: Thread<Task, Result>,
    queue: TaskQueue<Task, Result>,
    batch: readonly Slot<Task, Result>[],
    isAlone: boolean,
  ): Promise<void> {
    this.#busy.set(thread, queue);
    this.#isOneAlone = isAlone;
    if (isAlone) await Promise.all(this.threads.map((one) => one.stop()));
    if (this.#queues.has(queue)) {
      const tasks = batch.map(({ task }) => task);
      queue.settle(batch, await thread.run({ tasks, isAlone }), isAlone);
    }
    this.#busy.delete(thread);
    this.#isOneAlone = false;
    this.#schedule();
    this.#queues.get(queue)?.();
  }

  /** A task that nobody waits for any more may be a long one, or never end. */
  #abandon(queue: TaskQueue<Task, Result>): void {
    this.#queues.delete(queue);
    this.#schedule();
    setTimeout(() => {
      for (const [thread, owner] of this.#busy) if (owner === queue) void thread.stop();
    }, PATIENCE_MILLISECONDS).unref();
  }
}

/** Wakes the one who waits for it, if anyone does. */
class Wakeup {
  #wake: (() => void) | undefined;

  readonly notify = (): void => this.#wake?.();

  wait(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }
}
