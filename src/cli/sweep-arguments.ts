// From the texts on the command line to the plan of a sweep.

import { randomInt } from 'node:crypto';
import { isProtocol, type Protocol } from '../agents/protocol.js';
import { chancesOf } from '../agents/subjects.js';
import { settingWords, withDefaults } from '../engine/settings.js';
import { positiveProbability } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { createNetwork } from '../graph/create-network.js';
import { familyRange, openRangeFrom } from '../graph/families.js';
import { loadTarget } from '../load/target.js';
import { InputError } from '../support/errors.js';
import { ownVersion } from '../support/version.js';
import { grouped, quoted } from '../support/words.js';
import { problemOn } from '../sweep/decide-network.js';
import { UNSHARDED, type CheckOptions, type Plan, type Shard, type Source } from '../sweep/plan.js';
import { optionsFrom, remarkOnIdleFlags, wholeNumber, type ModelArguments } from './arguments.js';

export interface SweepArguments extends ModelArguments {
  readonly nodes?: string;
  readonly connected?: boolean;
  readonly graphs?: string;
  readonly random?: string;
  readonly seed?: string;
  readonly maxNodes?: string;
  readonly out?: string;
  readonly shard?: string;
  readonly prove?: boolean;
  readonly maxDelta?: string;
}

const MOST_NODES = 10;
const MOST_CONNECTED_NODES = 8;
const MOST_RANDOM_NODES = 100;
const DEFAULT_RANDOM_NODES = 8;
const MOST_SHARDS = 1_000_000;

export async function planFrom(args: SweepArguments): Promise<Plan> {
  const [source, shard] = [sourceFrom('sweep', args), shardFrom(args)];
  const { target: name, inner } = args;
  const { checked, sha256 } = await loadTarget({ name, inner });
  if (!isProtocol(checked)) {
    throw new InputError('sweep needs a protocol: a defineModel file runs on no network.');
  }
  const identity =
    inner === undefined
      ? { protocol: { name, sha256 } }
      : { protocol: { name }, inner: { name: inner, sha256 } };
  const options = checkOptionsFrom(checked, args);
  remarkOnIdleFlags(checked, args);
  const fairness = options.fairness ?? checked.model.fairness;
  const settings = withDefaults(checked, options.settings);
  requireFewNumberings(checked, source, options);
  const model = { ...checked.model, fairness };
  const derived = { settings, model, fairness, picksFile: args.picks };
  return { release: ownVersion(), ...identity, source, shard, options, ...derived };
}

export function sourceFrom(command: 'sweep' | 'search', args: SweepArguments): Source {
  const { nodes, connected, graphs, random, seed, maxNodes } = args;
  if ([nodes, graphs, random].filter((given) => given !== undefined).length !== 1) {
    throw new InputError(`${command} needs exactly one of --nodes, --graphs and --random.`);
  }
  if (connected && nodes === undefined) throw new InputError('--connected goes only with --nodes.');
  const count = wholeNumber('random', random, 1);
  if (count !== undefined) {
    return {
      kind: 'random',
      count,
      seed: wholeNumber('seed', seed) ?? randomInt(2 ** 31),
      maxNodes: sizeFrom('max-nodes', maxNodes, MOST_RANDOM_NODES) ?? DEFAULT_RANDOM_NODES,
    };
  }
  if ((seed ?? maxNodes) !== undefined) {
    throw new InputError(`--${seed === undefined ? 'max-nodes' : 'seed'} goes only with --random.`);
  }
  const size = sizeFrom('nodes', nodes, connected ? MOST_CONNECTED_NODES : MOST_NODES);
  if (size !== undefined) return { kind: 'nodes', nodes: size, ...(connected && { connected }) };
  // Only a search takes an open range, and `familyRange` refuses one.
  const isOpen = command === 'search' && openRangeFrom(graphs) !== undefined;
  return graphs && (isOpen || familyRange(graphs))
    ? { kind: 'family', family: graphs }
    : { kind: 'graphs' };
}

function sizeFrom(flag: string, text: string | undefined, most: number): number | undefined {
  const size = wholeNumber(flag, text, 3);
  if (size === undefined || size <= most) return size;
  throw new InputError(`--${flag} goes up to ${most}; --graphs takes larger networks.`);
}

function shardFrom({ shard, random, seed }: SweepArguments): Shard {
  if (shard === undefined) return UNSHARDED;
  const [, number, of] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (!(number >= 1 && number <= of && of <= MOST_SHARDS)) {
    throw new InputError(
      `--shard takes I/N, with I from 1 to N and N at most ${grouped(MOST_SHARDS)}, not ${quoted(shard)}.`,
    );
  }
  if (random !== undefined && seed === undefined) {
    throw new InputError('Shards of --random need one --seed, or each would draw other networks.');
  }
  return { number, of };
}

/** In one spelling, so that a file made with --p 0.5 resumes with --p 1/2. */
function checkOptionsFrom(protocol: Protocol, args: SweepArguments): CheckOptions {
  const { rounds, settings = {}, only, fairness, ownPorts, ...engine } = optionsFrom(args);
  return {
    ...(args.prove ? proofFrom(args) : chancesFrom(protocol, args)),
    rounds,
    settings: settingWords(settings),
    fairness: fairness === protocol.model.fairness ? undefined : fairness,
    ownPorts,
    only: only?.toSorted(),
    reduce: engine.reduce ?? true,
    maxStates: engine.maxStates,
    picks: engine.picks,
  };
}

function chancesFrom(protocol: Protocol, args: SweepArguments): Partial<CheckOptions> {
  if (args.maxDelta !== undefined) throw new InputError('--max-delta goes only with --prove.');
  const { p, delta } = chancesOf(protocol, args);
  return { p: p.toString(), delta: delta.toString() };
}

function proofFrom({ p, delta, maxDelta = '1' }: SweepArguments): Partial<CheckOptions> {
  if ((p ?? delta) !== undefined) {
    throw new InputError(`--prove is for every p and δ, so it takes no --${p ? 'p' : 'delta'}.`);
  }
  const most = positiveProbability(maxDelta, 'The greatest δ');
  return { prove: true, maxDelta: most.equals(Rational.ONE) ? undefined : most.toString() };
}

/** The complete graph has the most, and comes last. Its refusal should not wait for hours. */
function requireFewNumberings(protocol: Protocol, source: Source, options: CheckOptions): void {
  const { model, graphs } = protocol;
  if (source.kind !== 'nodes' || model.knowledge !== 'ports' || graphs === 'ring') return;
  const densest = `complete:${source.nodes}`;
  try {
    problemOn(protocol, createNetwork(densest), options);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw new InputError(`The sweep includes ${densest}. ${thrown.message}`);
  }
}
