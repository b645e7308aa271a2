// The nodes of a ring or a path, laid out in a row. Their positions in the network's order need not
// follow the links, so the row is found by walking along them.

import type { Network } from '../../graph/network.js';
import { range } from '../../support/collections.js';
import { quoted } from '../../support/words.js';
import type { Frame } from '../story/frames.js';

/** Undefined for a ring or a path, which are the only connected graphs without a fork. */
export function obstacleIn(network: Network): string | undefined {
  const fork = range(1, network.size).find((node) => network.neighbours(node).length > 2);
  if (fork === undefined) return undefined;
  return `the node ${quoted(network.name(fork))} has ${network.neighbours(fork).length} links`;
}

export class Axis {
  /** From left to right. */
  readonly nodes: readonly number[];
  readonly isRing: boolean;
  readonly #columns: ReadonlyMap<number, number>;

  /** The frames decide where a ring is cut open. */
  constructor(network: Network, frames: readonly Frame[]) {
    const end = range(1, network.size).find((node) => network.neighbours(node).length < 2);
    const walked = new Set([end ?? 1]);
    for (const node of walked) {
      const next = network.neighbours(node).find((neighbour) => !walked.has(neighbour));
      if (next !== undefined) walked.add(next);
    }
    const row = [...walked];
    this.isRing = end === undefined;
    const cut = this.isRing ? quietCut(row, frames) : 0;
    this.nodes = [...row.slice(cut), ...row.slice(0, cut)];
    this.#columns = new Map(this.nodes.map((node, column) => [node, column]));
  }

  /** Counted from 0. */
  column(node: number): number {
    return this.#columns.get(node) as number;
  }

  /** 1 if the link leads to the right, and −1 if to the left, even where it leaves by the edge. */
  direction(from: number, to: number): number {
    const difference = this.column(to) - this.column(from);
    return Math.abs(difference) === 1 ? difference : -Math.sign(difference);
  }
}

/**
 * The index of the node to begin with. A line that leaves by one edge and returns by the other is
 * hard to follow, so the ring is cut at its least used link if that avoids most such crossings.
 */
function quietCut(ring: readonly number[], frames: readonly Frame[]): number {
  const indices = new Map(ring.map((node, index) => [node, index]));
  const crossings = ring.map(() => 0);
  for (const { deeds } of frames) {
    for (const { from, to } of deeds) {
      if (to === undefined) continue;
      const [one, other] = [from, to].map((node) => indices.get(node) as number);
      crossings[Math.abs(one - other) === 1 ? Math.max(one, other) : 0]++;
    }
  }
  const fewest = crossings.reduce((least, count) => Math.min(least, count));
  return 2 * fewest < crossings[0] ? crossings.indexOf(fewest) : 0;
}
