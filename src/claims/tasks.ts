// What a thread does for claims. Every thread loads them by itself and numbers their parts alike,
// so a task is a few numbers and texts.

import type { Protocol } from '../agents/protocol.js';
import { openRangeFrom } from '../graph/families.js';
import type { Network } from '../graph/network.js';
import { sharedAcrossNetworks } from '../graph/sharing.js';
import { interning } from '../pipeline/interning.js';
import { memoized } from '../support/collections.js';
import { blaming } from './blame.js';
import { decideModel } from './decide-model.js';
import { decideProtocol } from './decide-protocol.js';
import { decideSketch } from './decide-sketch.js';
import type { Claim } from './define-claim.js';
import { figuresOf, type Figure } from './figure.js';
import { homesOn, networkAt } from './homes.js';
import { decideOpenRange } from './open-range.js';
import { allParts, protocolsOn, type Part } from './part.js';
import { isRefuted, recordOfTest, type PartRecord } from './record.js';

/** One network, for some parts that can share their state spaces. */
export interface PartsTask {
  readonly parts: readonly number[];
  /** For a `defineModel`, the text of a table of settings. For a search it is empty. */
  readonly graph: string;
  readonly size: number;
  /** The network's place among those that these parts are tried on. Absent for a single try. */
  readonly index?: number;
  readonly maxDelta?: string;
}

interface FiguresTask {
  /** The claim's place in the list. */
  readonly figuresOf: number;
}

export type ClaimsTask = PartsTask | FiguresTask;

/** For each part of the task its records, or else the figures. */
export type ClaimsResult = PartRecord[][] | Figure[];

type NetworkDecider = (network: Network) => PartRecord[][];

export function claimsWork(claims: readonly Claim[]): (task: ClaimsTask) => ClaimsResult {
  const all = allParts(claims);
  const deciderFor = memoized((key: string) => {
    const [numbers, maxDelta] = JSON.parse(key) as [number[], string | null];
    return networkDecider(
      numbers.map((number) => all[number]),
      maxDelta ?? undefined,
    );
  });
  const clearedOf = memoized<Part, Set<string>>(() => new Set());

  /** What goes wrong for parts together may be the fault of just one, so they then go one by one. */
  const recordsOf = (numbers: readonly number[], task: PartsTask): PartRecord[][] => {
    const singly = (): PartRecord[][] => numbers.flatMap((number) => recordsOf([number], task));
    const [first, { graph }] = [all[numbers[0]], task];
    if (first.exists !== undefined) return [[blaming(first.owner, () => decideSketch(first))]];
    if (first.cases) {
      const culprit = `${first.owner}, for ${first.cases.name} with ${graph}`;
      return [[blaming(culprit, () => decideModel(first, graph, clearedOf(first)))]];
    }
    const least = openRangeFrom(graph);
    if (least !== undefined) {
      return numbers.map((number) =>
        blaming(`${all[number].owner}, on ${graph}`, () =>
          decideOpenRange(all[number], least, task.maxDelta),
        ),
      );
    }
    try {
      const records = blaming(`${first.owner}, on ${graph}`, () =>
        atEachHome(first, graph, deciderFor(JSON.stringify([numbers, task.maxDelta]))),
      );
      const isUndecided = records.flat().some(({ verdict }) => verdict === 'inconclusive');
      return numbers.length > 1 && isUndecided ? singly() : records;
    } catch (thrown) {
      if (numbers.length > 1) return singly();
      throw thrown;
    }
  };

  // Tasks are sent ahead, so they may name a part that an earlier network has refuted since.
  const refutedAt = new Map<string, number>();
  return (task) => {
    if ('figuresOf' in task) return figuresOf(claims[task.figuresOf]);
    const { parts, index, maxDelta } = task;
    const isUnrefuted = (part: number): boolean =>
      index === undefined || index < (refutedAt.get(`${part} ${maxDelta}`) ?? Infinity);
    const unrefuted = parts.filter(isUnrefuted);
    const records = unrefuted.length > 0 ? recordsOf(unrefuted, task) : [];
    return parts.map((part) => {
      const own = records[unrefuted.indexOf(part)] ?? [];
      if (index !== undefined && isRefuted(own)) refutedAt.set(`${part} ${maxDelta}`, index);
      return own;
    });
  };
}

/** For each part its records from one homebase after another, until all parts are refuted. */
function atEachHome(first: Part, graph: string, decider: NetworkDecider): PartRecord[][] {
  if (first.home === undefined) return decider(first.graphs.network(graph));
  let records: PartRecord[][] = [];
  for (const home of homesOn(first, graph)) {
    const earlier = records;
    records = decider(networkAt(first, graph, home)).map((own, part) => [
      ...(earlier[part] ?? []),
      ...own.map((one) => (one.verdict === 'holds' ? one : { ...one, home })),
    ]);
    if (records.every(isRefuted)) break;
  }
  return records;
}

function networkDecider(parts: readonly Part[], maxDelta?: string): NetworkDecider {
  const [first] = parts;
  const { test } = first;
  if (test) return (network) => [[recordOfTest('`test`', () => test(network))]];
  // Each protocol has results of its own to share, since it may ask less than all of them together.
  const deciders = new WeakMap<Protocol, Map<string, NetworkDecider>>();
  const [cleared, once] = [new Set<string>(), interning()];
  return (network) => {
    const byProtocol = protocolsOn(first, network).map((placed) => {
      const work: NetworkDecider = (one) =>
        decideProtocol(placed, one, parts, maxDelta, cleared).map((records) => records.map(once));
      if (first.options.reduce === false) return work(network);
      const byHoles = deciders.get(placed.protocol) ?? new Map<string, NetworkDecider>();
      const shared = byHoles.get(String(placed.holes)) ?? sharedAcrossNetworks(work);
      deciders.set(placed.protocol, byHoles.set(String(placed.holes), shared));
      return shared(network);
    });
    return parts.map((_, part) =>
      byProtocol.flatMap((records, protocol) =>
        records[part].map((one) => (one.verdict === 'violated' ? { ...one, protocol } : one)),
      ),
    );
  };
}
