// The script of a scene says what may happen in it: the adversary's options, and for each outcome of
// an option its effect on a packed state. A search plays scripts millions of times, so they all lie
// in one array, and a script, an option or an effect goes by its place there.
//
// Options and effects form lists. An item begins with its length, and a length of 0 ends the list.
//
//   script   whether someone may report, its options, the number of links, and for each of those the
//            link and the options without it
//   option   length, distribution, the number of the list of picked agents, and its effects
//   effect   length, and for each change a slot, a node or `WHOLE`, and a value

import { Column } from '../../engine/packed/column.js';
import type { Tuple, TupleTable } from '../../engine/packed/tuple-table.js';
import { memoized } from '../../support/collections.js';
import { MARKS, NUMBERING, type Codec } from './codec.js';

/** One choice of the adversary, as far as one scene goes. */
export interface Option {
  /** The link that is absent, or `ALL_LINKS`. */
  readonly link: number;
  readonly distribution: number;
  readonly picked: readonly number[] | undefined;
  /** The packed state after each outcome. */
  readonly outcomes: readonly Readonly<Tuple>[];
}

/** All that the meaning has said about one scene. */
interface Draft {
  readonly before: Readonly<Tuple>;
  /** The lists by node have changed nowhere but at these nodes. */
  readonly nodes: readonly number[];
  readonly options: readonly Option[];
  readonly mayReport: boolean;
}

/** In place of the absent link, when there is none. */
export const ALL_LINKS = 0;
/** In place of the node, when a change is to the slot itself and not to one entry of its list. */
const WHOLE = 0;

export class Scripts {
  readonly #code = new Column();
  readonly #picked: (readonly number[] | undefined)[] = [undefined];
  readonly #pickedId = memoized(
    (agents: string) => this.#picked.push(agents.split(',').map(Number)) - 1,
  );
  /** By slot, the table of the lists by node that it numbers. */
  readonly #lists: readonly (TupleTable | undefined)[];

  constructor(
    private readonly codec: Codec,
    numberings?: TupleTable,
  ) {
    this.#lists = [codec.boards, codec.pebbles, numberings];
  }

  /** The place at which the next script will begin. */
  get end(): number {
    return this.#code.length;
  }

  /** Forgets all scripts that were written since `end` had this value. */
  cutAt(end: number): void {
    this.#code.length = end;
  }

  /** Gives the new script. It leaves out each link whose absence makes no difference. */
  write(draft: Draft): number {
    const code = this.#code;
    const usual = this.#writeOptions(draft, ALL_LINKS);
    const usualLength = code.length - usual;
    const seen = [ALL_LINKS];
    const without: number[] = [];
    for (const { link } of draft.options) {
      if (seen.includes(link)) continue;
      seen.push(link);
      const own = this.#writeOptions(draft, link);
      if (this.#endsWithCopy(own, usual, usualLength)) code.length = own;
      else without.push(link, own);
    }
    const script = code.length;
    for (const word of [Number(draft.mayReport), usual, without.length / 2]) code.push(word);
    for (const word of without) code.push(word);
    return script;
  }

  mayReport(script: number): boolean {
    return this.#code.cells[script] === 1;
  }

  /** How many links make a difference to it by their absence. */
  linkCount(script: number): number {
    return this.#code.cells[script + 2];
  }

  linkAt(script: number, index: number): number {
    return this.#code.cells[script + 3 + 2 * index];
  }

  /** The first of its options while this link is absent. */
  firstOption(script: number, link: number): number {
    const { cells } = this.#code;
    for (let at = script + 3, left = cells[script + 2]; left > 0; left--, at += 2) {
      if (cells[at] === link) return cells[at + 1];
    }
    return cells[script + 1];
  }

  /** Whether there is an option or an effect at this place, or the list has ended. */
  has(item: number): boolean {
    return this.#code.cells[item] !== 0;
  }

  /** The place after an option or an effect. */
  after(item: number): number {
    return item + this.#code.cells[item];
  }

  distributionOf(option: number): number {
    return this.#code.cells[option + 1];
  }

  pickedBy(option: number): readonly number[] | undefined {
    return this.#picked[this.#code.cells[option + 2]];
  }

  firstEffect(option: number): number {
    return option + 3;
  }

  /** Fills `next` with the state that the effect makes of `tuple`. */
  apply(effect: number, tuple: Readonly<Tuple>, next: Tuple): void {
    const { cells } = this.#code;
    for (let slot = 0; slot < tuple.length; slot++) next[slot] = tuple[slot];
    for (let at = effect + 1, end = effect + cells[effect]; at < end; at += 3) {
      const slot = cells[at];
      const node = cells[at + 1];
      const value = cells[at + 2];
      if (node !== WHOLE) next[slot] = this.#listsIn(slot).addWith(next[slot], node - 1, value);
      // Another scene of the same round may have added marks too.
      else next[slot] = slot === MARKS ? this.codec.joinedMarks(next[slot])(value) : value;
    }
  }

  #writeOptions(draft: Draft, absent: number): number {
    const code = this.#code;
    const first = code.length;
    for (const { link, distribution, picked, outcomes } of draft.options) {
      if (link !== absent) continue;
      const option = code.length;
      this.#writeThree(0, distribution, picked ? this.#pickedId(picked.join()) : 0);
      for (const after of outcomes) this.#writeEffect(draft, after);
      code.push(0);
      code.cells[option] = code.length - option;
    }
    code.push(0);
    return first;
  }

  #writeEffect({ before, nodes }: Draft, after: Readonly<Tuple>): void {
    const code = this.#code;
    const effect = code.length;
    code.push(0);
    for (let slot = 0; slot < after.length; slot++) {
      if (after[slot] === before[slot]) continue;
      if (slot > NUMBERING) {
        this.#writeThree(slot, WHOLE, after[slot]);
        continue;
      }
      const lists = this.#listsIn(slot);
      for (const node of nodes) {
        const entry = lists.get(after[slot], node - 1);
        if (entry !== lists.get(before[slot], node - 1)) this.#writeThree(slot, node, entry);
      }
    }
    code.cells[effect] = code.length - effect;
  }

  #writeThree(first: number, second: number, third: number): void {
    this.#code.push(first);
    this.#code.push(second);
    this.#code.push(third);
  }

  /** Whether all from `start` on is the same as the `length` words from `original` on. */
  #endsWithCopy(start: number, original: number, length: number): boolean {
    const { cells, length: end } = this.#code;
    if (end - start !== length) return false;
    for (let at = 0; at < length; at++)
      if (cells[start + at] !== cells[original + at]) return false;
    return true;
  }

  #listsIn(slot: number): TupleTable {
    return this.#lists[slot] as TupleTable;
  }
}
