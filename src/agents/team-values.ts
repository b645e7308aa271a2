import { CallLog } from '../engine/call-log.js';
import { canonical } from '../engine/canonical.js';
import type { Argument, Call } from '../engine/form-check.js';
import type { NamedValues } from '../engine/growth.js';
import { TextStore } from '../engine/interner.js';
import { memoized } from '../support/collections.js';
import { willAllocate } from '../support/memory.js';
import { spotCheck } from '../support/spot-check.js';
import { branchText, type Branch } from './branch.js';
import { askStep, type Decision } from './decision.js';
import { memoriesIn, withValues, type Surroundings } from './sight.js';
import type { Team } from './team.js';

/**
 * A condition on a whiteboard, which is given by its number. An answer `inPassing` is not kept:
 * there are as many of those as waits times writes.
 */
export type BoardTest = (board: number, inPassing?: boolean) => boolean;

const ONCE = 'The condition `once`';

/** Numbers one team's memories and whiteboards, and asks the user's code about them by number. */
export class TeamValues {
  readonly memories: TextStore<unknown>;
  readonly boards: TextStore<unknown>;
  readonly #log: CallLog;

  constructor(readonly team: Team) {
    [this.memories, this.boards] = [new TextStore(team.objects), new TextStore(team.objects)];
    this.#log = new CallLog([this.memories, this.boards]);
  }

  store(kind: 'memory' | 'board'): TextStore<unknown> {
    return kind === 'memory' ? this.memories : this.boards;
  }

  readonly valueAt = (id: number, kind: 'memory' | 'board'): unknown => this.store(kind).values[id];

  get cautions(): string[] {
    return [...this.team.cautions, ...this.memories.forms.cautions, ...this.boards.forms.cautions];
  }

  get stores(): NamedValues[] {
    return [
      ["an agent's memory", this.memories.values],
      ['a whiteboard', this.boards.values],
    ];
  }

  /** Some value has come in a second form. */
  get hasForms(): boolean {
    return this.#log.hasForms;
  }

  /** Not cached. It makes sure that the step leaves its arguments alone, and now and then is pure. */
  decisionOn(seen: Surroundings<number>): Decision<number> {
    const decision = this.#ask(seen);
    spotCheck(
      this.team.rules.step,
      '`step`',
      () => textOf(decision),
      () => textOf(this.#ask(seen)),
    );
    willAllocate(700);
    const { reads, readsPebblesOrMarks, once } = decision;
    const branches = this.#numbered(decision.branches, seen);
    this.#logStep(seen, reads);
    const test = once && this.#onceTest(once, seen, reads);
    return { reads, readsPebblesOrMarks, once: test, branches };
  }

  /** The test is cached, so it is best made once. */
  testOf(who: string, condition: (board: unknown) => boolean): BoardTest {
    return this.#test(who, condition, (id) => ({
      who,
      args: [{ store: this.boards, id }],
      run: ([board]) => condition(board),
    }));
  }

  /** Throws if conditions have changed values that they were shown. */
  requireUnchanged(): void {
    for (const store of [this.memories, this.boards]) {
      for (const id of store.values.keys()) store.requireUnchanged(id, 'A condition');
    }
  }

  // The functions that these two make last as long as the search. Made inside `decisionOn`, they
  // would keep its variables alive, and with those every object that a step has ever returned.

  #logStep(seen: Surroundings<number>, reads: boolean): void {
    this.#log.add(() => this.#stepCall(seen, reads));
  }

  #onceTest(
    once: (board: unknown) => boolean,
    seen: Surroundings<number>,
    reads: boolean,
  ): BoardTest {
    return this.#test(ONCE, once, (board) => this.#onceCall(seen, reads, board));
  }

  #test(
    who: string,
    condition: (board: unknown) => boolean,
    callAbout: (board: number) => Call,
  ): BoardTest {
    const ask = (board: number): boolean => {
      const answer = condition(this.boards.values[board]);
      this.boards.requireUnchanged(board, who);
      return answer;
    };
    const kept = memoized((board: number) => {
      const answer = ask(board);
      willAllocate(200);
      this.#log.add(() => callAbout(board));
      return answer;
    });
    return (board, inPassing) => (inPassing ? ask(board) : kept(board));
  }

  #ask(seen: Surroundings<number>): Decision {
    const { memories, boards } = this;
    const valueOf = (id: number): unknown => memories.values[id];
    const decision = askStep(this.team, withValues(seen, valueOf, boards.values[seen.board]));
    for (const shown of memoriesIn(seen)) memories.requireUnchanged(shown, '`step`');
    if (decision.reads) boards.requireUnchanged(seen.board, '`step`');
    return decision;
  }

  #numbered(branches: readonly Branch[], seen: Surroundings<number>): Branch<number>[] {
    const { memories, boards } = this;
    // Spelled out, since a sweep would spend a twentieth of its time on a spread here.
    return branches.map(
      ({ chance, memory, write, drop, mark, route, insists, report, halts, aim }) => ({
        chance,
        drop,
        mark,
        route,
        insists,
        report,
        halts,
        aim,
        memory: Object.is(memory, memories.values[seen.memory])
          ? seen.memory
          : memories.idOf(memory),
        write: write === undefined ? undefined : boards.idOf(write),
      }),
    );
  }

  /** The outcomes of a flip may come in any order. */
  #stepCall(seen: Surroundings<number>, reads: boolean): Call {
    return {
      who: '`step`',
      args: this.#argumentsOf(seen, reads),
      run: (forms) => {
        const decision = this.#decideOn(seen, reads, forms);
        const texts = this.#numbered(decision.branches, seen).map(canonical);
        return textOf({ ...decision, branches: [] }) + texts.sort().join();
      },
    };
  }

  /** The condition may have captured anything that its step saw. */
  #onceCall(seen: Surroundings<number>, reads: boolean, board: number): Call {
    const args = this.#argumentsOf(seen, reads);
    if (!reads || board !== seen.board) args.push({ store: this.boards, id: board });
    const run: Call['run'] = (forms) => this.#decideOn(seen, reads, forms).once?.(forms.at(-1));
    return { who: ONCE, args, run };
  }

  /** Its memory, those of the others, and the whiteboard if it reads that. */
  #argumentsOf(seen: Surroundings<number>, reads: boolean): Argument[] {
    const args = memoriesIn(seen).map((id) => ({ store: this.memories, id }));
    return reads ? [...args, { store: this.boards, id: seen.board }] : args;
  }

  #decideOn(seen: Surroundings<number>, reads: boolean, forms: readonly unknown[]): Decision {
    const board = reads ? forms[memoriesIn(seen).length] : this.boards.values[seen.board];
    let place = 0;
    return askStep(
      this.team,
      withValues(seen, () => forms[place++], board),
    );
  }
}

function textOf({ reads, readsPebblesOrMarks, once, branches }: Decision): string {
  return `${reads} ${readsPebblesOrMarks} ${once !== undefined} ${branches.map(branchText).join('\n')}`;
}
