import type { Rational } from '../exact/rational.js';
import type { Context } from './context.js';
import type { FullModel } from './execution-model.js';
import type { Rule } from './picks.js';
import type { Member, Team } from './team.js';

/** A protocol on one network with one hole: who runs where, and by what rules. */
export interface Instance {
  /** With the Δ of the first team. */
  readonly context: Context;
  /** With the fairness that is in force. */
  readonly model: FullModel;
  /** The same as in the context, where a proof does not let them be read. */
  readonly p: Rational;
  readonly delta: Rational;
  readonly teams: readonly Team[];
  readonly members: readonly Member[];
  /** Or `NO_HOLE`. */
  readonly hole: number;
  /** Ports go in rising order of neighbour, although the model lets the adversary number them. */
  readonly ownPorts: boolean;
  /** For a sketch. */
  readonly picks?: readonly Rule[];
  /** The protocol's `starts`: each a node for each agent. */
  readonly placements?: readonly (readonly number[])[];
  /** The directions of a torus, or the one numbering that a witness is about. */
  readonly fixedPorts?: PortTable;
  /** For one run of the plain model: what the adversary has picked already. */
  readonly setup?: Setup;
}

/** By node − 1, the neighbour behind each port. */
export type PortTable = readonly (readonly number[])[];

export interface Setup {
  /** By agent. */
  readonly starts: readonly number[];
  readonly ports: PortTable;
  /** With `'own-orientation'`: by agent, 1 if its port 0 leads to the position before, or else 0. */
  readonly reversed?: readonly number[];
}

export const NO_HOLE = 0;

/** As `--hole` names the network without one, where the model has `maybeSafe`. */
export const NO_HOLE_NAME = 'none';

/** By the hole's name: "the hole at 3", or "no hole". */
export function holeText(name: string): string {
  return name === NO_HOLE_NAME ? 'no hole' : `the hole at ${name}`;
}

export function holeName(instance: Instance | undefined): string | undefined {
  return instance?.hole === NO_HOLE ? undefined : instance?.context.network.name(instance.hole);
}

/** Whether this is the network that `maybeSafe` adds, as against a model that never has a hole. */
export function isSafeCase({ model, hole }: Instance): boolean {
  return model.maybeSafe === true && hole === NO_HOLE;
}
