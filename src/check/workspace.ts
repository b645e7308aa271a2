import type { NamedValues } from '../engine/growth.js';
import { conditionsOf, type Query } from '../engine/query.js';
import type { StateSpace } from '../engine/state-space.js';
import type { ObservableSystem, Subject } from '../engine/subject.js';
import type { Limit } from '../support/errors.js';
import { limitBehind } from '../support/memory.js';
import { quoted } from '../support/words.js';
import { Explorer, type ExplorerOptions } from './explorer.js';

/** The state spaces that are explored for one instance, and the limit that the work has met. */
export class Workspace {
  limit: Limit | undefined;
  readonly #explorers: Explorer<unknown>[] = [];

  constructor(
    readonly options: ExplorerOptions,
    /** All that will be asked. */
    private readonly queries: readonly Query<unknown>[],
    /** Told the states so far, and then each property as its solving begins. */
    readonly onProgress?: (states: number, property?: string) => void,
  ) {}

  get spaces(): StateSpace[] {
    return this.#explorers.flatMap(({ explorations }) => explorations.map(({ space }) => space));
  }

  /** Also that of a space which was cut short, although no work on it has failed. */
  get anyLimit(): Limit | undefined {
    return this.limit ?? this.spaces.find(({ limit }) => limit)?.limit;
  }

  /** The values that the states so far are made of. */
  get stores(): NamedValues[] {
    return this.#systems.flatMap((system) => system.stores?.() ?? []);
  }

  explorerOf<View>(subject: Subject<View>, options = this.options): Explorer<View> {
    const explorer = new Explorer(subject, options, this.onProgress, this.queries);
    this.#explorers.push(explorer as Explorer<unknown>);
    return explorer;
  }

  /** Undefined if the work meets a limit. */
  withinLimits<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      const reached = limitBehind(thrown);
      if (!reached) throw thrown;
      this.limit = reached.limit;
      return undefined;
    }
  }

  /** Throws if conditions have changed values that they were shown. */
  requireUnchanged(): void {
    for (const system of this.#systems) system.requireUnchanged?.();
  }

  /** What may make a pass of these properties misleading. */
  cautions(queries: ReadonlyMap<string, Query<unknown>>): string[] {
    const sentences = this.#systems.flatMap((system) => [
      ...(system.cautions?.() ?? []),
      ...[...queries].flatMap(([name, query]) =>
        conditionsOf(query)
          .flatMap((condition) => system.cautions?.(condition) ?? [])
          .map((predicate) => `The property ${quoted(name)} ${predicate}`),
      ),
    ]);
    return [...new Set(sentences)];
  }

  get #systems(): ObservableSystem<unknown>[] {
    return this.#explorers.flatMap(({ explorations }) =>
      explorations.map(({ reduction, subject }) => reduction ?? subject.full()),
    );
  }
}
