// The search itself. The suspects are the instances that have failed before. Their probes raise the
// questions, and refute most candidates long before all are answered. A candidate that gets past them
// goes to trial on every instance.

import { Questions, type Rule } from '../agents/picks.js';
import { ModelError, type Limit } from '../support/errors.js';
import { Candidate, type Blame, type Answered } from './candidate.js';
import type { Sighting } from './probe.js';
import { Probes } from './probes.js';
import { instancesOf, keyOf, type SketchInstance, type Sketch } from './sketch.js';
import { instanceText, Trials, type Trial } from './trials.js';

/** The candidates that keep some first decisions, from one of them on. It is plain data. */
export interface Strand {
  readonly decisions: readonly Answered[];
  readonly fixed: number;
  /** The latest to fail comes first. */
  readonly suspects: readonly SketchInstance[];
}

/** Work is counted and not timed, so that a search does the same each time. */
export interface Allowance {
  readonly tries: number;
  readonly work: number;
}

/** Why a candidate could be neither confirmed nor refuted. */
export interface Undecided {
  readonly cause: string;
  readonly limit?: Limit;
}

/** What some work on a strand has shown. It has at most one of `picks`, `blame` and `rest`. */
export interface Stint {
  readonly tried: number;
  /** The instances that have refuted a candidate. */
  readonly culprits: readonly SketchInstance[];
  readonly undecided?: Undecided;
  readonly picks?: readonly Rule[];
  /** No candidate of the strand is left, and these of its fixed decisions are the reason. */
  readonly blame?: Blame;
  readonly rest?: Strand;
}

export const WHOLE: Strand = { decisions: [], fixed: 0, suspects: [] };

/**
 * A bad candidate may have states without end, and a probe may refute it at once. So an instance is
 * given more states than this only once it is a suspect.
 */
const STATES_AT_FIRST = 50_000;
const [WORK_OF_A_TRIAL, STATES_PER_WORK] = [10, 20];
const PROGRESS_EVERY = 256;

export class Searcher {
  /** In the stint that is under way, or in the last. */
  tried = 0;
  readonly #candidate = new Candidate(new Questions());
  readonly #probes: Probes;
  /** One object for each instance that has come up. */
  readonly #instances = new Map<string, SketchInstance>();
  readonly #trials: Trials;
  /** Work done on trials. One unit is what a probe takes to refute a candidate. */
  #work = 0;
  #suspects: SketchInstance[] = [];
  /** The instance that last failed at its trial although it had been probed. */
  #unprobeable: SketchInstance | undefined;
  #culprits = new Set<SketchInstance>();
  #undecided: Undecided | undefined;

  constructor(
    private readonly sketch: Sketch,
    private readonly onProgress?: () => void,
  ) {
    this.#probes = new Probes(sketch, this.#candidate);
    this.#trials = new Trials(sketch, this.#candidate);
  }

  /** What is kept from earlier stints changes no verdict. */
  run({ decisions, fixed, suspects }: Strand, allowance: Allowance): Stint {
    const candidate = this.#candidate;
    candidate.resume(decisions, fixed);
    this.#suspects = suspects.map((instance) => this.#one(instance));
    this.#culprits = new Set();
    this.#unprobeable = this.#undecided = undefined;
    this.tried = this.#work = 0;
    const stint = (end: Pick<Stint, 'picks' | 'blame' | 'rest'>): Stint => {
      return {
        tried: this.tried,
        culprits: [...this.#culprits],
        undecided: this.#undecided,
        ...end,
      };
    };
    while (this.tried < allowance.tries && this.tried + this.#work < allowance.work) {
      const known = candidate.knownFailure();
      const outcome = known ?? this.#step();
      if (outcome === undefined) continue;
      if (known === undefined && ++this.tried % PROGRESS_EVERY === 0) this.onProgress?.();
      if (typeof outcome !== 'bigint') return stint({ picks: outcome });
      const blame = candidate.backjump(outcome, known !== undefined);
      if (blame !== undefined) return stint({ blame });
    }
    return stint({ rest: { decisions: candidate.decisions, fixed, suspects: this.#suspects } });
  }

  /** Refutes the candidate, confirms it, or else takes one more decision or suspect. */
  #step(): Blame | Rule[] | undefined {
    const suspects = this.#suspects;
    let open: number | undefined;
    for (let at = 0; at < suspects.length; at++) {
      const instance = suspects[at];
      const sighting = this.#look(instance);
      if (typeof sighting === 'bigint') {
        suspects.copyWithin(1, 0, at)[0] = instance;
        this.#culprits.add(instance);
        return sighting;
      }
      open ??= sighting.at(0);
    }
    if (open === undefined) return this.#tryEverywhere();
    this.#candidate.decide(this.#candidate.questions.all[open]);
    return undefined;
  }

  #look(instance: SketchInstance): Sighting {
    try {
      return this.#probes.look(instance);
    } catch (thrown) {
      // The trial meets the fault too, and tells the way to it.
      if (thrown instanceof ModelError) this.#trials.of(instance, STATES_AT_FIRST);
      throw thrown;
    }
  }

  #tryEverywhere(): Blame | Rule[] | undefined {
    const [trials, reads] = [this.#trials, new Map<number, number>()];
    let unsettled: Trial | undefined;
    for (const instance of this.#inOrder()) {
      this.onProgress?.();
      const { maxStates = Infinity } = this.sketch.options;
      const isCapped = !this.#isSuspect(instance) && maxStates > STATES_AT_FIRST;
      const trial = trials.of(instance, isCapped ? STATES_AT_FIRST : undefined);
      this.#work += WORK_OF_A_TRIAL + trial.states / STATES_PER_WORK;
      trial.reads.forEach((option, question) => reads.set(question, option));
      if (trial.verdict === 'holds') continue;
      const culprit = this.#one(trial.instance);
      if (culprit.hole !== undefined && !this.#isSuspect(culprit)) {
        return void this.#suspects.unshift(culprit);
      }
      if (trial.verdict === 'violated') {
        this.#culprits.add((this.#unprobeable = culprit));
        return trials.blameOf(trial);
      }
      unsettled ??= trial;
    }
    if (!unsettled) return trials.rulesOf(reads);
    const { instance, cause = '', limit } = unsettled;
    const where = `A candidate could be neither confirmed nor refuted on ${instanceText(this.sketch, instance)}.`;
    this.#undecided ??= { cause: `${where} ${cause}`.trim(), limit };
    return trials.blameOf(unsettled);
  }

  *#inOrder(): Generator<SketchInstance> {
    if (this.#unprobeable) yield this.#unprobeable;
    yield* instancesOf(this.sketch);
  }

  #isSuspect(instance: SketchInstance): boolean {
    const known = this.#instances.get(keyOf(instance));
    return known !== undefined && this.#suspects.includes(known);
  }

  #one(instance: SketchInstance): SketchInstance {
    const known = this.#instances.get(keyOf(instance)) ?? instance;
    this.#instances.set(keyOf(instance), known);
    return known;
  }
}
