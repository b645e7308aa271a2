/** A statement of the paper, and how to put it to the test. */
export interface Claim {
  readonly id: string;
  /** Short enough for the table. */
  readonly title: string;
  readonly statement: string;
  /** How the statement is read and checked. */
  readonly method: string;
  readonly evidence: readonly Evidence[];
  /** What the figures of an asymptotic statement cover. No finite check proves such a claim. */
  readonly measurements?: {
    readonly scope: string;
    readonly nodes: number;
    readonly instances: number;
  };
  readonly figures?: () => readonly Figure[];
  /** Checked in turn if the claim is refuted. */
  readonly repair?: Repair;
}

export interface Repair {
  /** What goes wrong, whether it is an error or a case left open, and what survives it. */
  readonly assessment: string;
  readonly statement: string;
  readonly evidence: readonly Evidence[];
}

/** A family of instances, each tested on its own. */
export interface Evidence {
  /** The most nodes, unless the user asks for another number. */
  readonly nodes: number;
  readonly scope: (nodes: number) => string;
  /** Smallest first, so that the first failure is a smallest witness. */
  readonly trials: (nodes: number) => Iterable<Trial>;
}

/** An instance is vacuous when it does not meet the claim's premise. */
export type Trial = 'holds' | 'vacuous' | 'inconclusive' | Counterexample;

export interface Counterexample {
  readonly description: string;
  readonly check?: Reproduction;
}

/** The arguments of a `holecheck check` that shows the counterexample. */
export interface Reproduction {
  readonly protocol: string;
  readonly graph: string;
  readonly hole?: string;
  readonly p: string;
  readonly delta: string;
  readonly rounds?: number;
  readonly property?: string;
}

/** Exact values in a table, and perhaps a plot of them. */
export interface Figure {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly plot?: Plot;
}

export interface Plot {
  readonly x: string;
  readonly y: string;
  readonly isLogarithmic?: boolean;
  readonly series: readonly {
    readonly name: string;
    /** A bound from the paper, as opposed to a computed value. */
    readonly isBound?: boolean;
    readonly points: readonly (readonly [number, number])[];
  }[];
}
