import { isDeepStrictEqual } from 'node:util';
import type { FullModel } from '../agents/execution-model.js';
import type { Rule } from '../agents/picks.js';
import type { Fairness } from '../engine/fairness.js';
import type { Settings, TypedSettings } from '../engine/settings.js';

interface Target {
  /** A protocol of the catalog, or a path. */
  readonly name: string;
  /** Only for a file. */
  readonly sha256?: string;
}

export interface RandomSource {
  readonly kind: 'random';
  readonly count: number;
  readonly seed: number;
  readonly maxNodes: number;
}

/** A graph6 stream is known by its graphs alone: it may be a file today and a pipe tomorrow. */
export type Source =
  | { readonly kind: 'nodes'; readonly nodes: number; readonly connected?: true }
  | { readonly kind: 'graphs' }
  | { readonly kind: 'family'; readonly family: string }
  | RandomSource;

export interface Shard {
  /** From 1. It takes the networks whose index, modulo `of`, is one less. */
  readonly number: number;
  readonly of: number;
}

export interface CheckOptions {
  /** Then there is no p or δ. */
  readonly prove?: true;
  readonly maxDelta?: string;
  readonly p?: string;
  readonly delta?: string;
  readonly rounds?: number;
  readonly settings: Settings;
  /** Only if it is not the protocol's own. */
  readonly fairness?: Fairness;
  readonly ownPorts?: boolean;
  readonly only?: readonly string[];
  readonly reduce: boolean;
  readonly maxStates?: number;
  readonly picks?: readonly Rule[];
}

/** All that decides the results of a sweep. Plain data: it goes to workers, and heads a file. */
export interface Plan {
  /** The version of holecheck that began the sweep. */
  readonly release: string;
  readonly protocol: Target;
  readonly inner?: Target;
  readonly source: Source;
  readonly shard: Shard;
  readonly options: CheckOptions;
  /** These follow from the protocol and the options. The settings include the defaults. */
  readonly settings: TypedSettings;
  readonly model: FullModel;
  readonly fairness: Fairness;
  /** Where the picks were read from. */
  readonly picksFile?: string;
}

export const UNSHARDED: Shard = { number: 1, of: 1 };

export function shardText(shard: Shard): string {
  return `${shard.number}/${shard.of}`;
}

/** Whether no agent can tell two copies of a graph apart. A proof has no plain values to compare. */
export function mayShareCopies({ model, options }: Plan): boolean {
  // A protocol's own `starts` name positions.
  const isAnonymous = model.knowledge === 'ports' && model.start !== 'listed';
  return isAnonymous && options.reduce && !options.ownPorts && !options.prove;
}

/** The settings in which two plans differ, as they are called on the command line. */
export function differences(first: Plan, second: Plan): string[] {
  const [these, those] = [first, second].map(settingsOf);
  return Object.keys(these).filter((name) => !isDeepStrictEqual(these[name], those[name]));
}

function settingsOf({ protocol, inner, source, shard, options }: Plan): Record<string, unknown> {
  const random = source.kind === 'random' ? source : undefined;
  return {
    // A file may move, and lie elsewhere on each machine.
    'the protocol': protocol.sha256 ?? protocol.name,
    '--inner': inner?.sha256 ?? inner?.name,
    '--nodes': source.kind === 'nodes' && source.nodes,
    '--connected': source.kind === 'nodes' && source.connected === true,
    '--graphs': source.kind === 'family' ? source.family : source.kind === 'graphs',
    '--random': random?.count,
    '--seed': random?.seed,
    '--max-nodes': random?.maxNodes,
    '--shard': shardText(shard),
    '--prove': options.prove,
    '--max-delta': options.maxDelta,
    '--p': options.p,
    '--delta': options.delta,
    '--rounds': options.rounds,
    '--set': options.settings,
    '--picks': options.picks,
    '--property': options.only,
    '--fairness': options.fairness,
    '--own-ports': options.ownPorts,
    '--no-reduce': options.reduce,
    '--max-states': options.maxStates,
  };
}
