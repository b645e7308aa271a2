// From the texts on the command line to the options of a check.

import { terrainOf } from '../agents/subjects.js';
import { isProtocol, type Protocol } from '../agents/protocol.js';
import type { ProtocolOptions } from '../check/subjects.js';
import { readFairness } from '../engine/fairness.js';
import type { Settings } from '../engine/settings.js';
import { exactly } from '../exact/parse.js';
import type { Network } from '../graph/network.js';
import { loadTarget, type Loaded, type Origin } from '../load/target.js';
import { InputError } from '../support/errors.js';
import { readJsonText, STANDARD_INPUT } from '../support/files.js';
import { remark } from '../support/notes.js';
import { quoted } from '../support/words.js';
import { parsePicks } from '../trace/picks-file.js';
import { requireDrawable, type FigureArguments } from './figure-file.js';
import { networkFrom, type NetworkArguments } from './network-arguments.js';

export interface ModelArguments {
  readonly target: string;
  readonly inner?: string;
  readonly p?: string;
  readonly delta?: string;
  readonly rounds?: string;
  readonly set?: readonly string[];
  readonly property?: readonly string[];
  readonly fairness?: string;
  readonly ownPorts?: boolean;
  readonly noReduce?: boolean;
  readonly maxStates?: string;
  readonly picks?: string;
}

export type RequestArguments = ModelArguments & NetworkArguments & FigureArguments;

export interface Request extends Loaded {
  readonly title: string;
  readonly origin: Origin;
  readonly options: Omit<ProtocolOptions, 'network'> & { readonly network?: Network };
}

const PROTOCOL_ONLY = ['graph', 'home', 'order', 'hole', 'p', 'delta', 'rounds', 'picks'] as const;

export async function requestFrom(
  args: RequestArguments,
  requireFit?: (checked: Loaded['checked']) => void,
): Promise<Request> {
  const options = optionsFrom(args);
  const origin = { name: args.target, inner: args.inner };
  const { checked, sha256 } = await loadTarget(origin);
  requireFit?.(checked);
  const name = targetText(args);
  if (isProtocol(checked)) {
    remarkOnIdleFlags(checked, args);
    const network = await networkFrom(args, (one) => terrainOf(checked, one));
    requireDrawable(args, network);
    return {
      title: `${name} on ${args.graph === STANDARD_INPUT ? 'the graph from standard input' : args.graph}`,
      origin,
      checked,
      sha256,
      options: { ...options, network, hole: args.hole },
    };
  }
  const stray =
    PROTOCOL_ONLY.find((flag) => args[flag] !== undefined) ??
    (args.largestBlock ? 'largest-block' : args.ownPorts && 'own-ports');
  if (stray)
    throw new InputError(`--${stray} is for protocols; a defineModel file takes --set NAME=VALUE.`);
  requireDrawable(args, undefined);
  return { title: name, origin, checked, sha256, options };
}

export function targetText({ target, inner }: ModelArguments): string {
  return inner === undefined ? target : `${target} of ${inner}`;
}

/** They cannot be refused, since the protocol may read them. */
export function remarkOnIdleFlags({ model: { hole } }: Protocol, args: ModelArguments): void {
  if (hole === 'random') return;
  const where = `With \`hole: '${hole}'\` it matters only where the protocol`;
  if (args.rounds !== undefined) {
    remark(`--rounds is Δ, and no limit on a run. ${where} makes Δ-visits or reads \`rounds\`.`);
  }
  if (args.delta !== undefined) remark(`--delta is δ. ${where} reads it or has it in a bound.`);
}

/** All options but the network and the hole. They are plain data, fit to send to a worker. */
export function optionsFrom(args: ModelArguments): Omit<ProtocolOptions, 'network' | 'hole'> {
  return {
    p: args.p,
    delta: args.delta,
    rounds: wholeNumber('rounds', args.rounds),
    settings: settingsFrom(args.set),
    only: args.property && [...new Set(args.property)],
    fairness: args.fairness === undefined ? undefined : readFairness(args.fairness),
    ownPorts: args.ownPorts || undefined,
    reduce: !args.noReduce,
    maxStates: wholeNumber('max-states', args.maxStates, 1),
    ...(args.picks !== undefined && { picks: picksFrom(args) }),
  };
}

export function picksFrom({ picks }: Pick<ModelArguments, 'picks'>): ProtocolOptions['picks'] {
  return picks === undefined ? undefined : parsePicks(readJsonText(picks), `The file "${picks}"`);
}

export function wholeNumber(flag: string, text: string | undefined, least = 0): number | undefined {
  if (text === undefined) return undefined;
  const value = /^\d+(\.\d+)?(e\d+)?$/i.test(text) ? exactly(text, `--${flag}`) : undefined;
  const count = value?.denominator === 1n ? Number(value.numerator) : NaN;
  if (Number.isSafeInteger(count) && count >= least) return count;
  const limit =
    count > Number.MAX_SAFE_INTEGER ? `at most ${Number.MAX_SAFE_INTEGER}` : `at least ${least}`;
  throw new InputError(`--${flag} takes a whole number of ${limit}, not ${quoted(text)}.`);
}

function settingsFrom(assignments: readonly string[] = []): Settings {
  const settings = new Map<string, string>();
  for (const assignment of assignments) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!name) throw new InputError(`--set takes NAME=VALUE, not ${quoted(assignment)}.`);
    if (settings.has(name)) throw new InputError(`--set gives ${quoted(name)} more than once.`);
    settings.set(name, value);
  }
  return Object.fromEntries(settings);
}
