// A candidate is a list of decisions, each the answer to one question. The search goes through the
// candidates depth first, and jumps back to the latest decision that a failure is blamed on. See the
// lemma "Backjumping".

import type { Question, Questions } from '../agents/picks.js';
import { Nogoods } from './nogoods.js';

/**
 * Some decisions, as one bit for each place in the list. Every way to answer that keeps them fails.
 */
export type Blame = bigint;

/** It is plain data, so it can go to another thread. */
export interface Answered extends Pick<Question, 'value' | 'options'> {
  /** The place of the answer among the options. */
  readonly option: number;
  /** The earlier decisions under which all options before this one fail. */
  readonly blame: Blame;
}

export const OPEN = -1;

/** The bits of all places would take memory in the square of their number, so only the first are kept. */
const FIRST_BITS = Array.from({ length: 256 }, (_, place) => 1n << BigInt(place));

export function bitAt(place: number): Blame {
  return place < FIRST_BITS.length ? FIRST_BITS[place] : 1n << BigInt(place);
}

interface Entry {
  readonly question: Question;
  blame: Blame;
  /** No other answer, at any place, has had this number. */
  serial: number;
}

export class Candidate {
  /** By question. */
  readonly #options: number[] = [];
  readonly #places: number[] = [];
  readonly #entries: Entry[] = [];
  #nogoods = new Nogoods(this);
  /** So many decisions are given, and must stay. */
  #fixed = 0;
  /** So many decisions are known to complete no nogood. */
  #cleared = 0;
  #serials = 0;

  constructor(readonly questions: Questions) {}

  get depth(): number {
    return this.#entries.length;
  }

  /** It tells whether the first so many decisions are still those of an earlier moment. */
  serialAt(depth: number): number | undefined {
    return depth === 0 ? 0 : depth > this.depth ? undefined : this.#entries[depth - 1].serial;
  }

  /** Or `OPEN`. */
  optionOf(question: number): number {
    return question < this.#options.length ? this.#options[question] : OPEN;
  }

  blameOf(question: number): Blame {
    return bitAt(this.#places[question]);
  }

  get decisions(): Answered[] {
    return this.#entries.map(({ question: { id, value, options }, blame }) => {
      return { value, options, option: this.#options[id], blame };
    });
  }

  /** Forgets all else. */
  resume(decisions: readonly Answered[], fixed: number): void {
    while (this.depth > 0) this.#undo();
    this.#nogoods = new Nogoods(this);
    this.#fixed = fixed;
    for (const { value, options, option, blame } of decisions) {
      this.decide(this.questions.numbered(value, options), option, blame);
    }
  }

  decide(question: Question, option = 0, blame = 0n): void {
    while (this.#options.length <= question.id) {
      this.#options.push(OPEN);
      this.#places.push(0);
    }
    this.#options[question.id] = option;
    this.#places[question.id] = this.depth;
    this.#entries.push({ question, blame, serial: ++this.#serials });
  }

  /** The blame for a combination that has failed before, if the candidate has one. */
  knownFailure(): Blame | undefined {
    for (; this.#cleared < this.depth; this.#cleared++) {
      const blame = this.#nogoods.completedBy(this.#entries[this.#cleared].question.id);
      if (blame !== undefined) return blame;
    }
    return undefined;
  }

  /** Goes on to the next candidate. If there is none, it gives the fixed decisions that are to blame. */
  backjump(blame: Blame, isKnown: boolean): Blame | undefined {
    for (; this.depth > this.#fixed; this.#undo()) {
      const entry = this.#entries[this.depth - 1];
      const { id, options } = entry.question;
      if ((blame & this.blameOf(id)) === 0n) continue;
      if (!isKnown) this.#nogoods.learn(this.#questionsIn(blame));
      isKnown = false;
      blame = entry.blame |= blame ^ this.blameOf(id);
      if (this.#options[id] + 1 === options.length) continue;
      this.#options[id]++;
      entry.serial = ++this.#serials;
      this.#cleared = Math.min(this.#cleared, this.depth - 1);
      return undefined;
    }
    return blame;
  }

  /** The latest comes first. */
  #questionsIn(blame: Blame): number[] {
    const ids: number[] = [];
    for (let place = this.depth - 1; place >= 0; place--) {
      const { id } = this.#entries[place].question;
      if ((blame & bitAt(place)) !== 0n) ids.push(id);
    }
    return ids;
  }

  #undo(): void {
    this.#options[(this.#entries.pop() as Entry).question.id] = OPEN;
    this.#cleared = Math.min(this.#cleared, this.depth);
  }
}
