// What a computation comes to, for every way of answering that has been met. A tree branches on the
// questions that the computation has read, so one that was made for an earlier candidate serves every
// later one that agrees on those.

import type { Memo, NewMemo } from '../agents/general/memo.js';
import type { Oracle, Question } from '../agents/picks.js';
import { ModelError } from '../support/errors.js';
import { OPEN, type Blame, type Candidate } from './candidate.js';

const [FAULT, UNKNOWN, LEAF] = [-3, -2, -1];

export class AnswerTree<Value> {
  /** The one that it branches on, unless it is still `UNKNOWN`, or a `LEAF`, or a leaf with a `FAULT`. */
  question = UNKNOWN;
  value: Value | ModelError | undefined = undefined;
  branches: (AnswerTree<Value> | undefined)[] | undefined = undefined;

  constructor(readonly parent?: AnswerTree<Value>) {}

  /** Where a lookup has ended here, it waits for the answer to `question`. */
  get isOpen(): boolean {
    return this.question >= 0;
  }

  /** Of a leaf. A fault is thrown only now, since it may have followed from a guess. */
  get result(): Value {
    if (this.question === FAULT) throw this.value as ModelError;
    return this.value as Value;
  }

  restsOn(question: number): boolean {
    let above = this.parent;
    while (above && above.question !== question) above = above.parent;
    return above !== undefined;
  }

  branch(option: number): AnswerTree<Value> {
    return ((this.branches as AnswerTree<Value>[])[option] ??= new AnswerTree(this));
  }
}

/**
 * Looks values up under the candidate's answers. A computation cannot be paused at an open question,
 * so the first option is guessed there, and the tree records that the value rests on it.
 */
export class Lookup implements Oracle {
  /** How many values have been computed. */
  misses = 0;
  /** The questions that the computation under way has read. */
  #reads: number[] = [];

  constructor(readonly candidate: Candidate) {}

  get questions(): Oracle['questions'] {
    return this.candidate.questions;
  }

  answer({ id }: Pick<Question, 'id'>): number {
    if (!this.#reads.includes(id)) this.#reads.push(id);
    return Math.max(0, this.candidate.optionOf(id));
  }

  /** The leaf for the candidate, or the place where the way to it meets an open question. */
  find<Given, Value>(
    tree: AnswerTree<Value>,
    compute: (given: Given) => Value,
    given: Given,
  ): AnswerTree<Value> {
    for (let place = tree; ;) {
      if (place.question === UNKNOWN) this.#grow(place, compute, given);
      const option = place.isOpen ? this.candidate.optionOf(place.question) : OPEN;
      if (option === OPEN) return place;
      place = place.branch(option);
    }
  }

  /** Its values are for use inside a computation, which then rests on all that they rest on. */
  readonly newMemo: NewMemo = <Value>(): Memo<Value> => {
    const trees: AnswerTree<Value>[] = [];
    return (id, compute, given) => {
      let place = (trees[id] ??= new AnswerTree());
      for (; ; place = place.branch(this.answer({ id: place.question }))) {
        if (place.question === UNKNOWN) this.#grow(place, compute, given);
        if (!place.isOpen) return place.result;
      }
    };
  };

  /** The decisions that lead to this leaf. */
  blameOf({ parent }: AnswerTree<unknown>): Blame {
    let blame = 0n;
    for (let above = parent; above; above = above.parent) {
      blame |= this.candidate.blameOf(above.question);
    }
    return blame;
  }

  #grow<Given, Value>(
    place: AnswerTree<Value>,
    compute: (given: Given) => Value,
    given: Given,
  ): void {
    const outer = this.#reads;
    const reads: number[] = [];
    let value: Value | ModelError;
    this.misses++;
    this.#reads = reads;
    try {
      value = compute(given);
    } catch (thrown) {
      if (!(thrown instanceof ModelError)) throw thrown;
      value = thrown;
    } finally {
      this.#reads = outer;
    }
    for (const question of reads) {
      if (place.restsOn(question)) continue;
      place.question = question;
      place.branches = new Array<undefined>(this.questions.all[question].options.length);
      place = place.branch(Math.max(0, this.candidate.optionOf(question)));
    }
    place.question = value instanceof ModelError ? FAULT : LEAF;
    place.value = value;
  }
}
