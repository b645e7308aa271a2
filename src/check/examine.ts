import type { Query } from '../engine/property.js';
import { NotPreserved, type ReducedSystem, type Subject } from '../engine/subject.js';
import { lazy } from '../support/collections.js';
import { InputError, type Limit } from '../support/errors.js';
import { limitBehind } from '../support/memory.js';
import { unknownName } from '../support/unknown-name.js';
import { explorationOf, type Exploration } from './exploration.js';
import { judge, type Judgement } from './judge.js';
import { overallVerdict, type InstanceResult, type PropertyResult } from './result.js';

export interface ExamineOptions {
  /** The names of the properties to check. By default all. */
  readonly only?: readonly string[];
  /** Set to false to explore every interleaving of every single step. */
  readonly reduce?: boolean;
  /** Beyond this many states the answer is inconclusive. */
  readonly maxStates?: number;
}

export interface Observer {
  /** Told the states so far, and then each property as its solving begins. */
  readonly onProgress?: (states: number, property?: string) => void;
  /** By default no violation gets a witness. */
  readonly wantsWitness?: (property: string) => boolean;
}

export function selectedQueries<View>(
  { queries }: Subject<View>,
  only?: readonly string[],
): [string, Query<View>][] {
  if (!only) return [...queries].filter(([, query]) => !query.isOnRequest);
  return only.map((name) => {
    const query = queries.get(name);
    if (!query) throw unknownName('property', name, [...queries.keys()]);
    return [name, query];
  });
}

/** Explores a subject as often as its properties need, and no more often. */
export class Explorer<View> {
  readonly explorations: Exploration<View>[] = [];
  readonly #strongest: () => Exploration<View>;
  readonly #stepByStep: () => Exploration<View>;

  constructor(
    subject: Subject<View>,
    options: ExamineOptions,
    onProgress?: Observer['onProgress'],
  ) {
    const { reduce = true, maxStates = subject.defaultMaxStates } = options;
    if (!Number.isInteger(maxStates) || maxStates < 1) {
      throw new InputError(`The state limit must be a whole number above 0, not ${maxStates}.`);
    }
    const exploring = (reduction?: () => ReducedSystem<View>): (() => Exploration<View>) =>
      lazy(() => {
        const exploration = explorationOf(subject, reduction?.(), { maxStates, onProgress });
        this.explorations.push(exploration);
        return exploration;
      });
    const reductions = reduce ? subject.reductions : undefined;
    this.#strongest = exploring(reductions && (() => reductions.strongest()));
    this.#stepByStep = reductions ? exploring(() => reductions.stepByStep()) : this.#strongest;
  }

  /** Does the work on the smallest state space that preserves the queries. */
  preserving<Answer>(
    queries: readonly Query<View>[],
    work: (on: Exploration<View>) => Answer,
  ): Answer {
    // Steps that go first would be paid for even on runs that end without them.
    if (queries.some(({ kind }) => kind === 'expectedCost')) return work(this.#stepByStep());
    try {
      return work(this.#strongest());
    } catch (thrown) {
      if (thrown instanceof NotPreserved) return work(this.#stepByStep());
      throw thrown;
    }
  }
}

export function examine<View>(
  subject: Subject<View>,
  options: ExamineOptions = {},
  { onProgress, wantsWitness }: Observer = {},
): InstanceResult {
  const queries = selectedQueries(subject, options.only);
  const explorer = new Explorer(subject, options, onProgress);
  let limit: Limit | undefined;
  const withinLimits = <Answer>(work: () => Answer): Answer | undefined => {
    try {
      return work();
    } catch (thrown) {
      const reached = limitBehind(thrown);
      if (!reached) throw thrown;
      limit = reached.limit;
      return undefined;
    }
  };
  const results = queries.map(([name, query]): [string, PropertyResult] => {
    const { explain, ...result }: Judgement = withinLimits(() =>
      explorer.preserving([query], (exploration) => {
        onProgress?.(exploration.space.size, name);
        return judge(exploration, query);
      }),
    ) ?? { kind: query.kind, verdict: 'inconclusive' };
    return [
      name,
      explain && wantsWitness?.(name) ? { ...result, witness: withinLimits(explain) } : result,
    ];
  });
  // With nothing to judge the states are still counted, and the model's faults still found.
  if (queries.length === 0) explorer.preserving([], () => undefined);
  for (const { reduction } of explorer.explorations)
    (reduction ?? subject.full()).requireUnchanged?.();
  const spaces = explorer.explorations.map(({ space }) => space);
  const largest = spaces.toSorted((a, b) => b.size - a.size).at(0);
  limit ??= spaces.find((space) => space.limit)?.limit;
  const verdict = overallVerdict(results.map(([, result]) => result));
  return {
    verdict: limit && verdict === 'holds' ? 'inconclusive' : verdict,
    states: largest?.size ?? 0,
    limit,
    properties: Object.fromEntries(results),
  };
}
