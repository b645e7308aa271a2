import type { Exploration } from '../check/exploration.js';
import { Column } from '../engine/packed/column.js';
import { choicesOf, distributionOf, hasEdges, type StateSpace } from '../engine/state-space.js';
import type { Distribution } from '../engine/subject.js';
import { Rational, sum } from '../exact/rational.js';
import { memoized } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { Identifiers } from './identifiers.js';

interface Transition {
  readonly target: number;
  readonly probability: string;
}

interface ExportedAction {
  readonly name: string;
  readonly identifier: string;
}

const PRICES = ['cost', 'time'] as const;

/** A model's cost or a protocol's moves, and synchronous rounds. */
export type Price = (typeof PRICES)[number];

/** Each price is the mean over the outcomes, which leaves every expectation as it is. */
export interface ExportedChoice extends Readonly<Record<Price, string>> {
  readonly action?: ExportedAction;
  /** One for each target, in ascending order. */
  readonly transitions: readonly Transition[];
}

interface Counts {
  readonly choices: number;
  readonly transitions: number;
  /** The transitions of the choices that are not free. */
  readonly priced: Readonly<Record<Price, number>>;
}

export const FREE = '0';

/**
 * A space's choices in the form that other tools want. The model's own code has run by the time
 * the constructor returns, so that writing can fail only for want of a disk.
 */
export class ChoiceTable {
  readonly counts: Counts;
  readonly #space: StateSpace;
  readonly #actions: ExportedAction[] = [];
  /** By edge. */
  readonly #actionIds = new Column();
  readonly #text = memoized((probability: Rational) => probability.toString());
  readonly #prices = memoized((outcomes: Distribution) => {
    const mean = (price: Price): string =>
      sum(outcomes.map((odds) => odds.probability.times(odds[price] ?? Rational.ZERO))).toString();
    return { cost: mean('cost'), time: mean('time') };
  });

  constructor(
    exploration: Exploration<unknown>,
    private readonly loopsDeadEnds: boolean,
  ) {
    this.#space = exploration.space;
    this.#nameActions(exploration);
    this.counts = this.#count();
  }

  isDeadEnd(state: number): boolean {
    return !hasEdges(this.#space, state);
  }

  /** A dead end has none, or else a loop in which it stays where it is, free of charge. */
  at(state: number): ExportedChoice[] {
    if (this.loopsDeadEnds && this.isDeadEnd(state)) {
      return [{ cost: FREE, time: FREE, transitions: [{ target: state, probability: '1' }] }];
    }
    return choicesOf(this.#space, state).map((choice) => ({
      action: this.#actions[this.#actionIds.cells[choice]],
      ...this.#prices(distributionOf(this.#space, choice)),
      transitions: this.#transitionsOf(choice),
    }));
  }

  /** Every choice, with its state and its place among the choices of that state. */
  *all(): Generator<[state: number, index: number, choice: ExportedChoice]> {
    for (let state = 0; state < this.#space.size; state++) {
      for (const [index, choice] of this.at(state).entries()) yield [state, index, choice];
    }
  }

  #transitionsOf(choice: number): Transition[] {
    const merged = new Map<number, Rational>();
    const outcomes = distributionOf(this.#space, choice);
    outcomes.forEach(({ probability }, outcome) => {
      const target = this.#space.targets[choice + outcome];
      merged.set(target, merged.get(target)?.plus(probability) ?? probability);
    });
    // Sums are new objects each time, so to remember their texts would only fill the heap.
    const text = merged.size === outcomes.length ? this.#text : String;
    return Array.from(merged, ([target, chance]) => ({ target, probability: text(chance) })).sort(
      (first, second) => first.target - second.target,
    );
  }

  #nameActions({ subject, space, reduction }: Exploration<unknown>): void {
    const identifiers = new Identifiers();
    const idOf = memoized(
      (name: string) => this.#actions.push({ name, identifier: identifiers.closestTo(name) }) - 1,
    );
    const full = subject.full();
    for (let state = 0; state < space.size; state++) {
      const tuple = space.states.read(state);
      const names = full.choiceNames(tuple);
      choicesOf(space, state).forEach((choice, index) => {
        const name = names.at(reduction ? reduction.follow(tuple, () => index) : index);
        if (name === undefined)
          throw new ModelError('`actions` answered differently when asked twice.');
        const id = idOf(name);
        distributionOf(space, choice).forEach(() => this.#actionIds.push(id));
      });
    }
  }

  #count(): Counts {
    const counts = { choices: 0, transitions: 0, priced: { cost: 0, time: 0 } };
    for (const [, , choice] of this.all()) {
      const { length } = choice.transitions;
      counts.choices++;
      counts.transitions += length;
      for (const price of PRICES) if (choice[price] !== FREE) counts.priced[price] += length;
    }
    return counts;
  }
}
