// From the options of `check` to the subjects that they name.

import { NO_HOLE } from '../agents/instance.js';
import { PICKS } from '../agents/picks.js';
import { isProtocol, PROPERTIES_IN_CONTEXT, type Protocol } from '../agents/protocol.js';
import { subjectsOn, type AnySubject, type InstanceOptions } from '../agents/subjects.js';
import { FAIRNESS, type Fairness } from '../engine/fairness.js';
import { modelSubject } from '../engine/model-subject.js';
import { isModel, type Model } from '../engine/model.js';
import { SETTINGS, type Settings, type TypedSettings } from '../engine/settings.js';
import { EXACT } from '../exact/parse.js';
import {
  createNetwork,
  NODE_NAME,
  type GraphSource,
  type NodeName,
} from '../graph/create-network.js';
import { Network } from '../graph/network.js';
import { definedIn, isPlainObject } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { anything, called, conform, fields, listOf } from '../support/schema.js';
import { text, truth, whole, type Schema, type Schemas } from '../support/schema.js';
import type { ExplorerOptions } from './explorer.js';

export interface CommonOptions extends ExplorerOptions {
  /** The names of the properties to check. By default all. */
  readonly only?: readonly string[];
}

export interface ModelOptions extends CommonOptions {
  readonly settings?: TypedSettings;
  /** Instead of the model's own. */
  readonly fairness?: Fairness;
}

export interface ProtocolOptions<Memory = unknown, Board = unknown>
  extends CommonOptions, InstanceOptions<Memory, Board> {
  readonly network: Network | GraphSource;
  /** By name. By default every node that the model allows, in turn. */
  readonly hole?: NodeName;
}

/** One subject for each hole. A `defineModel` has one in all, at `NO_HOLE`. */
export interface AnySubjects {
  readonly holes: readonly number[];
  /** A subject is made when it is needed, so that its tables can be freed after it. */
  readonly at: (hole: number) => AnySubject;
}

const MODEL_OPTIONS: Schemas<ModelOptions> = {
  only: called('a list of names', listOf(called('a name in quotes', text))),
  reduce: truth,
  maxStates: whole(1),
  settings: SETTINGS,
  fairness: FAIRNESS,
};

export const PROTOCOL_OPTIONS: Schemas<ProtocolOptions> = {
  ...MODEL_OPTIONS,
  // `createNetwork` says what is wrong with a graph.
  network: anything,
  hole: NODE_NAME,
  p: EXACT,
  delta: EXACT,
  rounds: whole(0),
  properties: PROPERTIES_IN_CONTEXT,
  ownPorts: truth,
  picks: PICKS,
};

const [FOR_MODELS, FOR_PROTOCOLS] = [fields(MODEL_OPTIONS), fields(PROTOCOL_OPTIONS)];

export function subjectsOf(
  checked: Model | Protocol,
  options: Partial<ProtocolOptions>,
  onDeltaRead?: () => void,
): AnySubjects {
  if (isModel(checked)) {
    requireOptions(FOR_MODELS, options);
    const subject = modelSubject(checked, options.settings as Settings, options.fairness);
    return { holes: [NO_HOLE], at: () => subject };
  }
  if (!isProtocol(checked)) {
    throw new InputError('Only the result of defineModel or defineProtocol can be checked.');
  }
  requireOptions(FOR_PROTOCOLS, options);
  const subjects = subjectsOn(checked, networkIn(options), options, { onDeltaRead });
  return { holes: subjects.holes(options.hole), at: (hole) => subjects.at(hole) as AnySubject };
}

export function firstSubject({ holes, at }: AnySubjects): AnySubject {
  return at(holes[0]);
}

export function networkIn({ network }: Partial<Pick<ProtocolOptions, 'network'>>): Network {
  if (network === undefined) throw new InputError('A protocol needs a network to run on.');
  return network instanceof Network ? network : createNetwork(network);
}

/** A program may pass one object of options to several calls, so any field may be undefined. */
export function requireOptions(schema: Schema, options: unknown): void {
  const given = isPlainObject(options) ? definedIn(options) : options;
  conform('The table of options', schema, given, InputError);
}
