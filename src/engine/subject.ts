// What the engine asks of anything that it checks. A subject exists twice: as plain functions over
// values, which traces are made and replayed with, and as a system of tuples, which is explored.

import type { Rational } from '../exact/rational.js';
import type { ActorsIn, DriftsIn } from './crews.js';
import type { Fairness } from './fairness.js';
import type { TypedSettings } from './settings.js';
import type { NamedValues } from './growth.js';
import type { Tuple, TupleTable } from './packed/tuple-table.js';
import type { Condition, Query } from './query.js';

/** Crossings into or out of the hole, and Δ-visits over such a link. With q = 1−p and x = q^Δ, an
 * agent survives them with probability q^crossings · x^(2·visits). */
export interface Exposure {
  readonly crossings: number;
  readonly visits: number;
}

/** An outcome's odds for every p and Δ. */
export interface Risk {
  /** Its probability is this, times that of surviving `spared` and of not surviving each `fatal`. */
  readonly chance: Rational;
  readonly spared: Exposure;
  readonly fatal: readonly Exposure[];
  /** The generic Δ-visits that it pays for. Its `cost` and `probability` are those at Δ = 1. */
  readonly visits: number;
}

export interface Odds {
  readonly probability: Rational;
  readonly cost: Rational;
  /** In synchronous rounds. */
  readonly time?: Rational;
  /** For a protocol. */
  readonly risk?: Risk;
}

export interface Outcome<State> extends Odds {
  readonly next: State;
  /** What happened, for those who tell the run as a story. */
  readonly event?: unknown;
}

export interface PlainAction<State> {
  readonly name: string;
  /** Who acts, if fairness owes anything to anyone for it. */
  readonly actors?: readonly string[];
  readonly outcomes: readonly Outcome<State>[];
}

export interface PlainModel<State = unknown, View = unknown> {
  readonly initial: State;
  actions(state: State): readonly PlainAction<State>[];
  /** The middle of a step, in which no condition holds and which fairness does not see. */
  isHidden?(state: State): boolean;
  /** There are actions, but none can change anything. */
  waitsForEver?(state: State): boolean;
  /** What properties see. */
  view(state: State): View;
  /** What a trace records. */
  snapshot(state: State): unknown;
}

/** The probabilities and costs of a choice's outcomes. Millions of choices share a few of these. */
export type Distribution = readonly Odds[];

/** Receives one outcome. The outcomes of a choice come one after another. */
export type Emit = (distribution: number, next: Readonly<Tuple>, crew: number) => void;

export interface System {
  readonly initial: Readonly<Tuple>;
  readonly distributions: readonly Distribution[];
  /** By default `loneActors`. */
  readonly actorsIn?: ActorsIn;
  readonly driftsIn?: DriftsIn;
  expand(state: Readonly<Tuple>, emit: Emit): void;
}

/** What labelling needs of a state space. */
export interface Explored {
  readonly size: number;
  readonly states: TupleTable;
  /** States from this number on have no edges only because exploration stopped. */
  readonly expanded: number;
  readonly firstEdge: Int32Array;
  readonly targets: Int32Array;
}

export interface ObservableSystem<View> extends System {
  /** May throw `NotPreserved`. */
  holds(state: Readonly<Tuple>, condition: Condition<View>): boolean;
  /** The same, and quicker, for each state of a space that this system has explored. */
  holdsIn?(space: Explored, condition: Condition<View>): (state: number) => boolean;
  /** Throws if conditions have changed values that they were shown. */
  requireUnchanged?(): void;
  /**
   * What it has met so far that may make a pass misleading. Those about one condition begin with a
   * verb, to follow the name of its property.
   */
  cautions?(about?: Condition<View>): readonly string[];
  /** The values that its states are made of. */
  stores?(): readonly NamedValues[];
}

/** The plain model, choice for choice and outcome for outcome, up to `inPlainOrder`. */
export interface FullSystem<View> extends ObservableSystem<View> {
  show(state: Readonly<Tuple>): string;
  choiceNames(state: Readonly<Tuple>): readonly string[];
}

/** A smaller system with the same answers. All its runs are true runs, whatever else may fail. */
export interface ReducedSystem<View> extends ObservableSystem<View> {
  /** It leaves out states, and not only their mirror images. */
  readonly skipsStates: boolean;
  /** After exploration: a more careful system if this one relied on something untrue. */
  audit(hasCycle: boolean): ReducedSystem<View> | undefined;
  /**
   * The choice in the full system that follows this one's adversary. `choose` is asked only where
   * the adversary has a say.
   */
  follow(state: Readonly<Tuple>, choose: (reducedState: Readonly<Tuple>) => number): number;
}

/** A condition can tell the reduced system from the full one. */
export class NotPreserved extends Error {}

/** One step of a run: the place of a choice among those on offer, and of one of its outcomes. */
export interface TurnIndices {
  readonly choice: number;
  readonly outcome: number;
}

export interface Systems<View> {
  full(): FullSystem<View>;
  /**
   * Translates a run of the full system, from its initial state, into the plain model's own indices.
   * They differ only if exploration has met a value in several forms.
   */
  inPlainOrder?(turns: readonly TurnIndices[]): readonly TurnIndices[];
  readonly reductions?: {
    /** Preserves only the queries that are `isOfReports`. */
    readonly forReports?: () => ReducedSystem<View>;
    readonly strongest: () => ReducedSystem<View>;
    /** Keeps every single step, so it preserves every condition and every cost. */
    readonly stepByStep: () => ReducedSystem<View>;
    /** Fuses walks and does no more, where the model has walks to fuse. */
    readonly fusedWalks?: () => ReducedSystem<View>;
    /** If not, `stepByStep` is as large as the full system. */
    readonly isSymmetric: boolean;
    /** They have all states of the full system, and are only quicker to explore. */
    readonly savesNoStates?: boolean;
  };
}

/** Plain data: some of what the adversary picks before the run. */
export type Narrowing = readonly (readonly number[])[];

/** For an adversary that has very many ways to set a run up. */
interface Deferral<View> {
  /** It makes those choices when they first matter. The runs are the same, but it may have seen coins. */
  readonly subject: Subject<View>;
  /** Each fixes one more choice, and together they have all its runs. */
  readonly cases: () => readonly Narrowing[];
}

export interface Subject<View = unknown> extends Systems<View> {
  readonly queries: ReadonlyMap<string, Query<View>>;
  readonly fairness: Fairness;
  readonly settings: TypedSettings;
  readonly defaultMaxStates: number;
  /** For a model: that function as the user wrote it. */
  readonly actions?: object;
  readonly deferral?: () => Deferral<View>;
  /** One of the cases of a deferral. It has a deferral of its own until all choices are fixed. */
  narrowed?(narrowing: Narrowing): this;
  /** It is the same whatever has been explored. */
  plain(): PlainModel<unknown, View>;
}
