// What an author writes to state a claim.

import type { Context } from '../agents/context.js';
import type { TwinRuns } from '../agents/packed/twin-runs.js';
import type { MeasureBounds, Protocol } from '../agents/protocol.js';
import type { World } from '../agents/world.js';
import type { ProtocolOptions } from '../check/subjects.js';
import type { Model } from '../engine/model.js';
import type { Property } from '../engine/property.js';
import type { TypedSettings } from '../engine/settings.js';
import type { Exact } from '../exact/parse.js';
import type { Rational } from '../exact/rational.js';
import type { NodeName } from '../graph/create-network.js';
import type { Network } from '../graph/network.js';
import type { GraphsDefinition } from '../pipeline/graphs.js';

export type Cell = string | number | Rational;

/** A table, and perhaps a plot of some of its columns against the first. */
export interface FigureDefinition {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  readonly plot?: {
    /** What the vertical axis shows. */
    readonly y: string;
    readonly curves: readonly string[];
    /** Columns that are stated, and not computed. */
    readonly bounds?: readonly string[];
    readonly isLogarithmic?: boolean;
  };
}

/** A protocol that is meant only for some holes. */
export interface Placed {
  readonly protocol: Protocol;
  readonly holes?: readonly number[];
}

/** The arguments of a `holecheck check` that shows a refutation. */
export interface Reproduction {
  readonly protocol: string;
  readonly graph: string;
  readonly home?: string;
  readonly hole?: string;
  readonly p?: string;
  readonly delta?: string;
  readonly rounds?: number;
  readonly property?: string;
}

/** An instance is vacuous when it does not meet the claim's premise. A reason is a clause. */
export type Answer =
  | boolean
  | 'vacuous'
  | { readonly refuted: string; readonly check?: Omit<Reproduction, 'graph'> }
  | { readonly inconclusive: string };

type OneOrMore<Item> = Item | readonly Item[];

/** Something that must be true on each of some networks: what a protocol does there, or a `test`. */
export interface PartDefinition<Memory = unknown, Board = unknown> extends Omit<
  ProtocolOptions<Memory, Board>,
  'network' | 'p' | 'settings'
> {
  readonly graphs?: GraphsDefinition;
  /** The homebase, by name. With `'any'` every node is tried. */
  readonly home?: NodeName;
  /** For a `defineModel` also a list of tables, to try in turn. */
  readonly settings?: OneOrMore<TypedSettings>;
  /** A `defineModel` has no `graphs`. */
  readonly protocol?:
    OneOrMore<Protocol> | OneOrMore<Model> | ((network: Network) => OneOrMore<Protocol | Placed>);
  /** With neither p nor δ, the claim is about all of them. `{ below: 1 }` leaves out p = 1. */
  readonly p?: Exact | { readonly below: 1 };
  /** Instead of the protocol's own. */
  readonly bounds?: MeasureBounds | ((context: Context) => MeasureBounds);
  /** A `sometimes`. The claim says nothing of an instance where that fails. */
  readonly premise?: Property<World<Memory, Board>, 'sometimes'>;
  readonly maxAgents?: number | ((context: Context) => number);
  /** Instead of properties: a test of one run with the hole, beside the same schedule with none. */
  readonly twinRuns?: {
    readonly luck: 'spares' | 'destroys';
    readonly test: (runs: TwinRuns, network: Network) => Answer;
  };
  /** The protocol is a sketch, and has a solution on all these graphs together, or has none. */
  readonly exists?: boolean;
  /** Instead of a protocol. */
  readonly test?: (network: Network) => Answer;
}

interface Assertion<Memory, Board> extends PartDefinition<Memory, Board> {
  readonly statement: string;
  /** All must hold. Each inherits what it does not give. */
  readonly parts?: readonly PartDefinition<Memory, Board>[];
}

/** It inherits from its claim what it does not give. */
export interface RepairDefinition<Memory, Board> extends Assertion<Memory, Board> {
  /** What goes wrong in the claim, and what survives it. */
  readonly assessment?: string;
}

export interface ClaimDefinition<Memory = unknown, Board = unknown> extends Assertion<
  Memory,
  Board
> {
  readonly id: string;
  /** A few words for the table. By default the statement. */
  readonly title?: string;
  /** How the statement is read and checked. */
  readonly method?: string;
  /** Values at which a witness is easier to follow. It is looked for there first. */
  readonly witnessAt?: { readonly p: Exact; readonly delta: Exact };
  /** Its verdict is given if the claim is refuted. */
  readonly repair?: RepairDefinition<Memory, Board>;
  /** It is handed the networks of the claim's first part. */
  readonly figures?: (networks: Iterable<Network>) => readonly FigureDefinition[];
  /** For a statement about growth, which no finite check proves: what its figures cover. */
  readonly measured?: {
    readonly scope: string;
    readonly nodes: number;
    readonly instances: number;
  };
}
