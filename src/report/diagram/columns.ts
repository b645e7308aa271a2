// Where each node and each agent lies on the horizontal axis.

import type { Axis } from './axis.js';
import type { Point } from './shapes.js';

const WIDEST_LANE = 3.4;
/** The share of a column that its lanes may take. The rest keeps nodes and links apart. */
const LANES_SHARE = 0.45;

/** Each agent keeps to a lane of its own within a column, so agents on one node run side by side. */
export class Columns {
  readonly right: number;
  /** From one node to the next. */
  readonly spacing: number;
  /** From a node to its outermost lane. */
  readonly spread: number;
  readonly #lane: number;

  constructor(
    readonly axis: Axis,
    agents: number,
    readonly left: number,
    readonly width: number,
  ) {
    this.right = left + width;
    this.spacing = width / axis.nodes.length;
    this.#lane = Math.min(WIDEST_LANE, (LANES_SHARE * this.spacing) / Math.max(agents - 1, 1));
    this.spread = (this.#lane * (agents - 1)) / 2;
  }

  /** On a ring it may lie beyond an edge. */
  x(column: number, agent?: number): number {
    const lane = agent === undefined ? 0 : agent * this.#lane - this.spread;
    return this.left + (column + 0.5) * this.spacing + lane;
  }

  /** What lies beyond one edge of a ring is drawn as far inside the other. */
  wrapped(x: number): number {
    return x + this.#shift(x);
  }

  /** A straight stroke, in two pieces if it passes an edge. */
  pieces([x0, y0]: Point, [x1, y1]: Point): (readonly [Point, Point])[] {
    const [before, after] = [this.#shift(x0), this.#shift(x1)];
    const [from, to]: Point[] = [
      [x0 + before, y0],
      [x1 + after, y1],
    ];
    if (before === after) return [[from, to]];
    const edge = before + after < 0 ? this.right : this.left;
    const y = y0 + ((edge - x0) / (x1 - x0)) * (y1 - y0);
    return [
      [from, [edge + before, y]],
      [[edge + after, y], to],
    ];
  }

  /** An agent on the very edge is always drawn on the right, whichever way it came. */
  #shift(x: number): number {
    return -this.width * Math.floor((x - this.left - 1e-6) / this.width);
  }
}
