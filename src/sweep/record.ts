// What a sweep learns about one network. These shapes are the lines of a sweep file, so a change
// to them is a new version of that format.

import type { Verdict } from '../check/result.js';
import type { Limit } from '../support/errors.js';

export interface Task {
  /** The network's place in the whole source, from 0. */
  readonly index: number;
  readonly graph6: string;
  /** Where the graph was read, if it was. */
  readonly place?: string;
}

/** A `PropertyResult` with its exact numbers as text. */
export interface Values {
  readonly min?: string | null;
  readonly max?: string | null;
  readonly atLeast?: string;
  readonly atMost?: string;
  readonly verdict?: Verdict;
}

export interface HoleRecord {
  readonly hole: string;
  readonly verdict: Verdict;
  readonly states: number;
  readonly limit?: Limit;
  /** Empty where memory ran out before anything was known. */
  readonly properties: Readonly<Record<string, Values>>;
}

export interface NetworkRecord {
  readonly index: number;
  readonly graph6: string;
  /** The graph's nodes, which are called 1..n, from the homebase on. */
  readonly order: readonly string[];
  readonly rounds?: number;
  readonly holes: readonly HoleRecord[];
}

/** The whole source, other shards' networks included. */
export interface Extent {
  readonly networks: number;
  readonly sha256: string;
}

/** By property: a small network that violates it, under the index of the one it came from. */
export type Shrunk = Readonly<Record<string, NetworkRecord>>;

export interface Closing {
  readonly finished: true;
  readonly source: Extent;
  readonly shrunk: Shrunk;
}
