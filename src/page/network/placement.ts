// Finds room around each node for its label and for the agents that stand on it.

import type { Network } from '../../graph/network.js';
import { memoized, range } from '../../support/collections.js';
import { bearing, enclosing, overlap, polar, square } from './geometry.js';
import type { Extent, Point, Rect } from './geometry.js';
import { layoutOf } from './layout.js';
import { TOKEN } from './symbols.js';

const DIRECTIONS = range(0, 15).map((index) => (index * Math.PI) / 8);
const PASSES = 3;
const GAP = 11;
/** Obstacles further than this from a node cannot be in the way of its label. */
const NEARBY = 300;

interface SpaceNeeds {
  readonly linkLength: number;
  readonly radius: number;
  /** Of each node's label, by node − 1. */
  readonly labels: readonly Extent[];
  /** The most agents that each node ever has, by node − 1. */
  readonly crowds: readonly number[];
}

/** Each list is by node − 1. */
export interface NodePlacement {
  readonly centres: readonly Point[];
  readonly labels: readonly Rect[];
  readonly seats: readonly (readonly Rect[])[];
  readonly frame: Rect;
}

export function placementOf(network: Network, needs: SpaceNeeds): NodePlacement {
  const { linkLength, radius } = needs;
  const centres = layoutOf(network).map(({ x, y }) => ({ x: x * linkLength, y: y * linkLength }));
  const middle = enclosing(centres.map((centre) => square(centre, 0)));
  const fixed = [
    ...centres.map((centre) => square(centre, 2 * radius + GAP)),
    ...network.links.flatMap(([a, b]) => dotsAlong(centres[a - 1], centres[b - 1])),
  ];
  const isNear = (node: Point) => (box: Rect) =>
    Math.hypot(box.x - node.x, box.y - node.y) < NEARBY;
  const fixedNear = memoized((centre: Point) => fixed.filter(isNear(centre)));

  /** The least obstructed place, and among equals the nearest to the wanted direction. */
  function bestPlace(
    centre: Point,
    size: Extent,
    wanted: number,
    taken: Rect[],
    tiers: number,
  ): Rect {
    const obstacles = [...fixedNear(centre), ...taken.filter(isNear(centre))];
    // Too close to another node, it would seem to belong there.
    const rivals = centres
      .filter((other) => other !== centre)
      .map((other) => square(other, 2 * radius + 5 * GAP))
      .filter(isNear(centre));
    const options = range(0, tiers - 1).flatMap((tier) =>
      DIRECTIONS.map((angle) => {
        const box = beside(centre, angle, radius + GAP + tier * (TOKEN.height + 4), size);
        const covered = (boxes: Rect[]): number =>
          boxes.reduce((total, other) => total + overlap(box, other), 0);
        return {
          box,
          cost:
            covered(obstacles) + covered(rivals) / 20 + 60 * tier - 10 * Math.cos(angle - wanted),
        };
      }),
    );
    return options.reduce((best, option) => (option.cost < best.cost ? option : best)).box;
  }

  // Further passes let the early labels make way for the late ones.
  const labels: Rect[] = [];
  for (const index of range(1, PASSES).flatMap(() => [...centres.keys()])) {
    const [centre, others] = [centres[index], labels.toSpliced(index, 1)];
    labels[index] = bestPlace(centre, needs.labels[index], bearing(middle, centre), others, 2);
  }
  const seatSize = { width: TOKEN.width + 3, height: TOKEN.height + 3 };
  const seats = centres.map((centre, index) => {
    const [own, crowd] = [[] as Rect[], needs.crowds[index]];
    const tiers = 1 + Math.ceil(Math.sqrt(crowd));
    while (own.length < crowd) {
      own.push(bestPlace(centre, seatSize, bearing(centre, middle), [...labels, ...own], tiers));
    }
    return own;
  });
  const { width, height, ...centre } = enclosing([...fixed, ...labels, ...seats.flat()]);
  const frame = { ...centre, width: width + 3 * GAP, height: height + 3 * GAP };
  return { centres, labels, seats, frame };
}

/** A box of that size, just outside a circle. */
function beside(centre: Point, angle: number, radius: number, { width, height }: Extent): Rect {
  const { x, y } = polar(centre, angle, radius);
  const lean = (share: number): number => Math.max(-1, Math.min(1.5 * share, 1)) / 2;
  return {
    x: x + lean(Math.cos(angle)) * width,
    y: y + lean(Math.sin(angle)) * height,
    width,
    height,
  };
}

/** A link, as obstacles. */
function dotsAlong(from: Point, to: Point): Rect[] {
  const [length, count] = [Math.hypot(to.x - from.x, to.y - from.y), 10];
  return range(1, count - 1).map((dot) =>
    square(polar(from, bearing(from, to), (length * dot) / count), 6),
  );
}
