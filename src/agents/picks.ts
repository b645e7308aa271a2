// A sketch is a protocol that leaves decisions open with `pick`. An oracle answers its questions: a
// list of picks that the user gives, or a search.

import { canonical, DEEPEST } from '../engine/canonical.js';
import { hasPlainFields, isJustItems, isPlainArray } from '../engine/value-kinds.js';
import { InputError, ModelError } from '../support/errors.js';
import { anything, conform, fields, listOf } from '../support/schema.js';
import { requireNoMore, runningUserCode } from '../support/user-code.js';
import { clipped } from '../support/words.js';

/** What the context of `agents`, `starts` and `step` has besides. */
export interface Picking {
  /**
   * Leaves a decision to `search`. Equal questions get the same answer, for all agents, runs, holes
   * and networks, so a question must hold only what the agent may know.
   */
  readonly pick: <Option>(question: unknown, options: readonly Option[]) => Option;
}

/** The answer to one question of a sketch. */
export interface Rule {
  readonly question: unknown;
  readonly answer: unknown;
}

/** Its value and its options are plain data. */
export interface Question {
  readonly id: number;
  readonly value: unknown;
  readonly options: readonly unknown[];
}

export interface Oracle {
  readonly questions: Questions;
  /** The place of the answer among the options. */
  answer(question: Question): number;
}

export const PICKS = listOf(
  fields<Rule>({ question: anything, answer: anything }, { required: ['question', 'answer'] }),
);

export const ONLY_WHERE_OPEN = 'Only `agents`, `starts` and `step` may call `pick`';

const ASKERS = ['`agents`', '`starts`', '`step`'];
const OPTIONS = listOf(anything, 1);
const LONGEST_SHOWN = 200;

/** The one field of what stands, in plain data, for a value that JSON does not have. */
export const SPELLED = '#value';

/** The value itself if JSON has it. Any other part of it is spelled out. */
function plainData(value: unknown, depth = 0): unknown {
  // It may contain itself, which `canonical` refuses in so many words.
  if (depth === DEEPEST) return canonical(value);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Number.isFinite(value)) return (value as number) + 0;
  if (typeof value === 'object' && isPlainArray(value) && isJustItems(value)) {
    return Array.from(value, (item) => plainData(item, depth + 1));
  }
  if (typeof value !== 'object' || !hasPlainFields(value)) return { [SPELLED]: canonical(value) };
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, plainData(part, depth + 1)]),
  );
}

/** Equal for equal values, and for a value and its plain data. */
function keyOf(value: unknown): string {
  try {
    return canonical(plainData(value));
  } catch (thrown) {
    if (!(thrown instanceof ModelError)) throw thrown;
    throw new ModelError(thrown.message.replace(/^A state/, 'A question or an option of `pick`'));
  }
}

function shown(value: unknown): string {
  return clipped(canonical(value), LONGEST_SHOWN);
}

/** Numbers the questions as they come up. */
export class Questions {
  readonly all: Question[] = [];
  readonly #known = new Map<string, { question: Question; options: string }>();

  numbered(value: unknown, options: readonly unknown[]): Question {
    const [key, optionsKey] = [keyOf(value), keyOf(options)];
    const known = this.#known.get(key);
    if (known?.options === optionsKey) return known.question;
    if (known) {
      throw new ModelError(
        `The question ${shown(value)} is asked with the options ${shown(known.question.options)}, and also with ${shown(options)}. Put into the question whatever the options depend on.`,
      );
    }
    const question = {
      id: this.all.length,
      value: plainData(value),
      options: plainData(options) as unknown[],
    };
    this.#known.set(key, { question, options: optionsKey });
    this.all.push(question);
    return question;
  }
}

/** `onAsk` is told of every question. */
export function oracleOf(picks: readonly Rule[], onAsk: () => void): Oracle {
  const answers = new Map<string, unknown>();
  for (const { question, answer } of picks) {
    const key = keyOf(question);
    if (answers.has(key) && keyOf(answers.get(key)) !== keyOf(answer)) {
      throw new InputError(`The picks have two answers to the question ${shown(question)}.`);
    }
    answers.set(key, answer);
  }
  const placeOf = ({ value, options }: Question): number => {
    const answer = answers.get(keyOf(value));
    if (answer === undefined) {
      throw new ModelError(
        `The picks do not answer the question ${shown(value)}. Search again, on graphs where it comes up.`,
      );
    }
    const place = options.map(keyOf).indexOf(keyOf(answer));
    if (place >= 0) return place;
    throw new ModelError(
      `The picks answer the question ${shown(value)} with ${shown(answer)}, which is none of its options.`,
    );
  };
  const places: number[] = [];
  return {
    questions: new Questions(),
    answer(question) {
      onAsk();
      return (places[question.id] ??= placeOf(question));
    },
  };
}

/** One team's `pick`. */
export class Picker implements Picking {
  #asked = 0;
  readonly #seen = new Set<Question>();

  constructor(private readonly oracle: Oracle | undefined) {}

  readonly pick = <Option>(
    question: unknown,
    options: readonly Option[],
    ...more: unknown[]
  ): Option => {
    requireNoMore('pick', 2, more);
    conform('The question of `pick`', anything, question);
    conform('The list of options of `pick`', OPTIONS, options);
    if (!ASKERS.includes(runningUserCode() ?? '')) throw new ModelError(ONLY_WHERE_OPEN);
    if (!this.oracle) {
      throw new ModelError(
        'The protocol leaves a decision open with `pick`. Find answers with `holecheck search`, and give them with --picks (`picks` in the library).',
      );
    }
    const numbered = this.oracle.questions.numbered(question, options);
    this.#asked++;
    this.#seen.add(numbered);
    return options[this.oracle.answer(numbered)];
  };

  /**
   * A function that remembered an answer would go on using it after the search has changed its
   * mind. So a call that puts a new question is made twice, and must ask as often again.
   */
  watching<Result>(call: () => Result): Result {
    const [before, known] = [this.#asked, this.#seen.size];
    const result = call();
    const count = this.#asked - before;
    if (this.#seen.size === known) return result;
    call();
    if (this.#asked - before === 2 * count) return result;
    throw new ModelError(
      'It asked other questions when it was called again. Call `pick` each time, and keep no answer in a variable outside the function.',
    );
  }
}
