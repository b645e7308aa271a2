// The answer of a sweep or a merge, in the shape that --json prints.

import type { Verdict } from '../check/result.js';
import type { Limit } from '../support/errors.js';
import { checkCommand, graphText } from './command.js';
import { shardText, type Plan, type Source } from './plan.js';
import type { Shrunk, Values } from './record.js';
import type { Instance, PropertyTally, Tally } from './tally.js';

export interface Example extends Values {
  /** Of the network, from 0. For a shrunk one, of the network that it came from. */
  readonly index: number;
  readonly graph: string;
  readonly order: readonly string[];
  readonly hole: string;
  readonly command: string;
}

export type Range = Pick<Values, 'min' | 'max'>;

export interface PropertySummary extends Range {
  readonly verdict?: Verdict;
  /** Stands in for `min` and `max` while any instance lacks its value. */
  readonly soFar?: Range;
  readonly violations: number;
  readonly worst?: Example;
  readonly shrunk?: Example;
}

/** Why the tally lacks networks. */
export interface Gaps {
  readonly limit?: 'interrupt';
  /** Shards, as I/N. */
  readonly missing?: readonly string[];
  /** Files, by path. */
  readonly unfinished?: readonly string[];
}

export interface Summary extends Omit<Gaps, 'limit'> {
  readonly verdict: Verdict;
  /** Whether every network was visited. */
  readonly finished: boolean;
  readonly protocol: string;
  readonly inner?: string;
  readonly source: Source;
  readonly seed?: number;
  readonly shard?: string;
  readonly p: string;
  readonly delta: string;
  readonly rounds?: number;
  readonly networks: number;
  readonly instances: number;
  readonly violations: number;
  readonly limit?: Limit;
  /** The instances that met a limit, the earliest of them, and its limit. */
  readonly cutShort?: {
    readonly instances: number;
    readonly first: Example;
    readonly limit?: Limit;
  };
  readonly properties: Readonly<Record<string, PropertySummary>>;
}

export function summarize(plan: Plan, tally: Tally, shrunk: Shrunk, gaps?: Gaps): Summary {
  const { source, shard, options } = plan;
  const { networks, instances, violations, firstCutShort } = tally;
  const limit = firstCutShort?.hole.limit;
  const isSettled = !gaps && !firstCutShort && instances > 0;
  const properties = [...tally.properties].map(([name, property]): [string, PropertySummary] => {
    const network = Object.hasOwn(shrunk, name) ? shrunk[name] : undefined;
    const hole = network?.holes.find(({ verdict }) => verdict === 'violated');
    return [
      name,
      {
        ...outcomeOf(property, !gaps && property.decided === instances),
        worst: property.worst && exampleOf(plan, property.worst, name),
        shrunk: network && hole && exampleOf(plan, { network, hole }, name),
      },
    ];
  });
  return {
    verdict: violations > 0 ? 'violated' : isSettled ? 'holds' : 'inconclusive',
    finished: !gaps,
    protocol: plan.protocol.name,
    inner: plan.inner?.name,
    source,
    seed: source.kind === 'random' ? source.seed : undefined,
    shard: shard.of > 1 ? shardText(shard) : undefined,
    p: options.p,
    delta: options.delta,
    rounds: options.rounds,
    networks,
    instances,
    violations,
    limit,
    ...gaps,
    cutShort: firstCutShort && {
      instances: tally.cutShort,
      first: exampleOf(plan, firstCutShort),
      limit,
    },
    properties: Object.fromEntries(properties),
  };
}

function outcomeOf(property: PropertyTally, isFinal: boolean): PropertySummary {
  const { min, max, violations, isJudged } = property;
  const range = isFinal ? { min, max } : { soFar: max === undefined ? undefined : { min, max } };
  const otherwise = !isFinal ? 'inconclusive' : isJudged ? 'holds' : undefined;
  return { ...range, verdict: violations > 0 ? 'violated' : otherwise, violations };
}

function exampleOf(plan: Plan, { network, hole }: Instance, property?: string): Example {
  return {
    index: network.index,
    graph: graphText(network.graph6),
    order: network.order,
    hole: hole.hole,
    ...(property === undefined ? {} : hole.properties[property]),
    command: checkCommand(plan, network, hole.hole),
  };
}
