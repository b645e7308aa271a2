// A nogood is a combination of answers that has failed. Each is filed under one of its answers that
// the candidate does not have, so it needs a look only when that answer is given. SAT solvers call
// this a watched literal.

interface Answers {
  optionOf(question: number): number;
  blameOf(question: number): bigint;
}

/** In pairs: a question, and the place of its answer. */
type Nogood = readonly number[];

const MOST_KEPT = 20_000;

export class Nogoods {
  /** By question, and then by option. */
  #watching: Nogood[][][] = [];
  #count = 0;

  constructor(private readonly answers: Answers) {}

  /** The answers to these questions have failed together. The first is about to be changed. */
  learn(questions: readonly number[]): void {
    if (this.#count++ === MOST_KEPT) [this.#watching, this.#count] = [[], 0];
    const nogood: number[] = [];
    for (const question of questions) nogood.push(question, this.answers.optionOf(question));
    this.#filedUnder(nogood[0], nogood[1]).push(nogood);
  }

  /** The blame for a nogood that the candidate has, now that this question is answered. */
  completedBy(question: number): bigint | undefined {
    const { answers } = this;
    const filed = this.#filedUnder(question, answers.optionOf(question));
    for (; filed.length > 0; filed.pop()) {
      const nogood = filed[filed.length - 1];
      let at = 0;
      while (at < nogood.length && answers.optionOf(nogood[at]) === nogood[at + 1]) at += 2;
      if (at < nogood.length) {
        this.#filedUnder(nogood[at], nogood[at + 1]).push(nogood);
        continue;
      }
      let blame = 0n;
      for (at = 0; at < nogood.length; at += 2) blame |= answers.blameOf(nogood[at]);
      return blame;
    }
    return undefined;
  }

  #filedUnder(question: number, option: number): Nogood[] {
    return ((this.#watching[question] ??= [])[option] ??= []);
  }
}
