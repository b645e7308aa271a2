import { hasCycle } from '../analysis/components.js';
import { countsCosts, partsOf, type PropertyKind, type Query } from '../engine/query.js';
import { NotPreserved, type ReducedSystem, type Subject } from '../engine/subject.js';
import { lazy } from '../support/collections.js';
import type { Exploration } from './exploration.js';
import { explorationOf } from './explore-subject.js';

export interface ExplorerOptions {
  /** Set to false to explore every interleaving of every single step. */
  readonly reduce?: boolean;
  /** Beyond this many states the answer is inconclusive. */
  readonly maxStates?: number;
}

/** Fairness cannot affect these: they speak of finite runs, and each can be continued fairly. */
const BLIND_TO_FAIRNESS: readonly PropertyKind[] = [
  'always',
  'sometimes',
  'alwaysSometimes',
  'longestRun',
];

const OF_CHANCE: readonly PropertyKind[] = ['probability', 'expectedCost'];

/** Explores a subject as often as its properties need, and no more often. */
export class Explorer<View> {
  readonly explorations: Exploration<View>[] = [];
  readonly #isFair: boolean;
  readonly #full: () => Exploration<View>;
  readonly #strongest: () => Exploration<View>;
  readonly #stepByStep: () => Exploration<View>;
  readonly #deferred: () => Exploration<View> | undefined;

  constructor(
    readonly subject: Subject<View>,
    options: ExplorerOptions,
    onProgress?: (states: number) => void,
    /** All that will be asked. Without it the space is wanted for itself, and so is never deferred. */
    queries?: readonly Query<unknown>[],
  ) {
    const { reduce = true } = options;
    const explored = (
      own: Subject<View>,
      reduction?: ReducedSystem<View>,
      until?: () => boolean,
    ): Exploration<View> => {
      const { maxStates = own.defaultMaxStates } = options;
      const exploration = explorationOf(own, reduction, { maxStates, onProgress, until });
      this.explorations.push(exploration);
      return exploration;
    };
    const exploring = (reduction?: () => ReducedSystem<View>): (() => Exploration<View>) =>
      lazy(() => explored(subject, reduction?.()));
    const isWorthIt = queries !== undefined || !subject.reductions?.savesNoStates;
    const reductions = reduce && isWorthIt ? subject.reductions : undefined;
    this.#isFair = subject.fairness !== 'none';
    this.#full = exploring();
    const deferral = reduce && queries ? subject.deferral : undefined;
    this.#deferred = lazy(() => {
      const deferred = deferral?.().subject;
      if (!deferred) return undefined;
      // An adversary that numbers ports late has seen the coins, and could use that. So if any
      // probability is asked for, the first coin rules this space out.
      const asksChance = queries?.flatMap(partsOf).some(({ kind }) => OF_CHANCE.includes(kind));
      const isSteered = (): boolean =>
        deferred.full().distributions.some(({ length }) => length > 1);
      const exploration = explored(deferred, undefined, asksChance ? isSteered : undefined);
      return asksChance && isSteered() ? undefined : exploration;
    });
    this.#stepByStep =
      reductions && (reductions.isSymmetric || !this.#isFair)
        ? exploring(reductions.stepByStep)
        : this.#full;
    const isOfReports = queries?.every((query) => query.isOfReports);
    const strongest = (isOfReports ? reductions?.forReports : undefined) ?? reductions?.strongest;
    this.#strongest =
      strongest === reductions?.stepByStep ? this.#stepByStep : exploring(strongest);
  }

  /** Does the work on the smallest state space that preserves the queries. */
  preserving<Answer>(
    queries: readonly Query<View>[],
    work: (on: Exploration<View>) => Answer,
  ): Answer {
    const parts = queries.flatMap(partsOf);
    try {
      // With open ports a state stands for many numberings, so `alwaysSometimes` could hold wrongly.
      const asksFutures = parts.some(({ kind }) => kind === 'alwaysSometimes');
      const deferred = asksFutures ? undefined : this.#deferred();
      if (deferred) return work(deferred);
    } catch (thrown) {
      if (!(thrown instanceof NotPreserved)) throw thrown;
    }
    const needsActors = this.#isFair && parts.some(({ kind }) => !BLIND_TO_FAIRNESS.includes(kind));
    // Fairness depends on which agents are enabled and which act, and no reduction keeps that. But
    // without a cycle all runs end, and so are fair. See the lemma "Reductions under fairness".
    const on = (exploration: Exploration<View>): Answer =>
      work(needsActors && hasCycle(exploration.space) ? this.#full() : exploration);
    // A step that goes first would add its cost even to a run that can reach the goal without it.
    if (parts.some(countsCosts)) return on(this.#stepByStep());
    try {
      return on(this.#strongest());
    } catch (thrown) {
      if (thrown instanceof NotPreserved) return on(this.#stepByStep());
      throw thrown;
    }
  }
}
