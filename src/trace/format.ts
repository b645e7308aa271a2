import type { Setup } from '../agents/instance.js';
import type { Rule } from '../agents/picks.js';
import type { Witness } from '../check/result.js';
import type { Fairness } from '../engine/fairness.js';
import type { Settings } from '../engine/settings.js';
import type { GraphNode, Link } from '../graph/graph.js';

export const TRACE_VERSION = 1;

/** A protocol of the catalog, or the name of a file. A trace's file name is shown, never opened. */
export type ModelSource = { readonly protocol: string } | { readonly file: string };

export interface TracedInstance {
  readonly model: ModelSource;
  readonly inner?: ModelSource;
  readonly settings: Settings;
  /** Only if it was given instead of the model's own. */
  readonly fairness?: Fairness;
  /** The rest is for protocols. The nodes stand in the network's order, and links join positions. */
  readonly nodes?: readonly GraphNode[];
  readonly links?: readonly Link[];
  readonly hole?: number;
  readonly p?: string;
  readonly delta?: string;
  /** Only if Δ was given directly. */
  readonly rounds?: number;
  readonly ownPorts?: boolean;
  /** For a sketch. */
  readonly picks?: readonly Rule[];
  /** Where the numberings were too many to list: by node − 1, the neighbour behind each port. */
  readonly ports?: readonly (readonly number[])[];
}

/** What a witness says of its run. */
interface Accusation {
  readonly property: string;
  /** For `everyNode`, by its name. */
  readonly node?: string;
  readonly shows: Witness['shows'];
}

/** A trace is a witness or a simulated run, never both. A simulation starts after its setup. */
export type Purpose =
  | (Accusation & { readonly simulation?: undefined })
  | { readonly simulation: { readonly seed: number; readonly setup?: Setup } };

export type TraceMeta = Purpose & {
  readonly version: number;
  readonly instance: TracedInstance;
  readonly steps: number;
  readonly probability: string;
};

/** The action and the probability are those of the step that led to the state. */
export interface TracedState {
  readonly '#meta': {
    readonly index: number;
    readonly action?: string;
    readonly probability?: string;
  };
  readonly [variable: string]: unknown;
}

export interface Trace {
  readonly '#meta': TraceMeta;
  readonly vars: readonly string[];
  readonly states: readonly TracedState[];
  /** The last state is the same as the one at this index. */
  readonly loop?: number;
}
