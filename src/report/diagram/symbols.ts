// The pens and signs that the plot and its legend share. They differ in shape, so that they can be
// told apart in black and white.

import { range } from '../../support/collections.js';
import { BLACK, box, down, line, THIN, WHITE } from './shapes.js';
import type { Pen, Point, Shape } from './shapes.js';

const GREY = 0.5;

/** Further agents use them again. */
export const AGENT_PENS: readonly Pen[] = [
  { width: 0.9, shade: BLACK },
  { width: 0.9, shade: BLACK, dashes: [3.5, 1.6] },
  { width: 1.6, shade: GREY },
  { width: 1.1, shade: BLACK, dashes: [1.1, 1.3] },
  { width: 0.9, shade: BLACK, dashes: [5, 1.3, 1, 1.3] },
  { width: 1.6, shade: GREY, dashes: [3.5, 1.6] },
  { width: 0.4, shade: BLACK },
  { width: 1.6, shade: GREY, dashes: [1.4, 1.2] },
];

export const GUIDE_PEN: Pen = { width: 0.3, shade: 0.35 };
export const EDGE_PEN: Pen = { width: 0.4, shade: 0.6, dashes: [1.5, 1.5] };
export const PEBBLE_RADIUS = 1.7;

const BOLD: Pen = { width: 1.2, shade: BLACK };

/** The corners are given as x and y in turn, from the point. */
function around([x, y]: Point, ...corners: readonly number[]): Point[] {
  return range(0, corners.length / 2 - 1).map((at) => [
    x + corners[2 * at],
    y + corners[2 * at + 1],
  ]);
}

function cross(at: Point, pen: Pen): Shape[] {
  return [line(around(at, -3, -3, 3, 3), pen), line(around(at, -3, 3, 3, -3), pen)];
}

interface Symbol {
  readonly meaning: string;
  readonly draw: (at: Point, direction: number) => Shape[];
}

/** In the order in which they are drawn and listed. */
export const SIGNS = {
  picked: {
    meaning: 'is picked, and stays',
    draw: (at) => [{ kind: 'disc', at, radius: 1.5, pen: THIN, fill: WHITE }],
  },
  look: {
    meaning: 'looks',
    draw: (at) => [{ kind: 'disc', at, radius: 1.9, pen: THIN, fill: WHITE }],
  },
  compute: {
    meaning: 'computes',
    draw: (at) => [line(around(at, -2, 0, 0, -2, 2, 0, 0, 2), THIN, BLACK)],
  },
  write: {
    meaning: 'writes',
    draw: ([x, y]) => [box([x - 1.6, y - 1.6], [x + 1.6, y + 1.6], WHITE, THIN)],
  },
  suspended: {
    meaning: 'becomes suspended',
    draw: ([x, y]) => [-2.3, 2.3].map((shift) => down(x + shift, y - 2.8, y + 2.8, BOLD)),
  },
  stopped: {
    meaning: 'stops',
    draw: ([x, y]) => [box([x - 2.3, y - 2.3], [x + 2.3, y + 2.3], BLACK)],
  },
  wipe: {
    meaning: 'the hole wipes its node',
    draw: (at) => [{ kind: 'disc', at, radius: 4.6, pen: THIN, fill: WHITE }],
  },
  destroyed: { meaning: 'is destroyed', draw: (at) => cross(at, BOLD) },
  mark: {
    meaning: 'link marked from now on',
    draw: (at, side) => [
      line(around(at, -2 * side, -2.6, 2.5 * side, 0, -2 * side, 2.6), THIN, BLACK),
    ],
  },
  report: {
    meaning: 'reported node',
    draw: (at) => [line(around(at, 0, -3, 3.5, 3, -3.5, 3), { ...THIN, width: 0.8 }, WHITE)],
  },
} as const satisfies Record<string, Symbol>;

export type SignKind = keyof typeof SIGNS;

export const SIGN_KINDS = Object.keys(SIGNS) as SignKind[];

export function pebble(at: Point): Shape {
  return {
    kind: 'disc',
    at,
    radius: PEBBLE_RADIUS,
    pen: { width: 0.3, shade: WHITE },
    fill: BLACK,
  };
}

export function holeStrip(corner: Point, opposite: Point, isAsleep: boolean): Shape {
  return isAsleep
    ? box(corner, opposite, WHITE, { width: 0.5, shade: 0.45 })
    : box(corner, opposite, 0.22);
}

/** At the end of a stroke. */
export function arrowhead([x0, y0]: Point, [x, y]: Point, shade: number): Shape {
  const length = Math.hypot(x - x0, y - y0);
  const [dx, dy] = [(x - x0) / length, (y - y0) / length];
  const barb = (side: number): Point => [x - 3.5 * dx + side * dy, y - 3.5 * dy - side * dx];
  return line([[x + dx, y + dy], barb(1.8), barb(-1.8)], undefined, shade);
}

/** A zigzag that stands across an absent link. */
export function barrier(x: number, top: number, bottom: number): Shape {
  const turns = 2 * Math.max(1, Math.round((bottom - top) / 3));
  const points = range(0, turns).map((turn): Point => [
    x + (turn % 2 ? 1.5 : -1.5),
    top + ((bottom - top) * turn) / turns,
  ]);
  return line(points, { ...THIN, width: 0.6 });
}

/** It opens to the left, towards the steps that it holds. */
export function bracket(x: number, top: number, bottom: number): Shape {
  const height = bottom - top - 1;
  return line(around([x, top + 0.5], 0, 0, 2.5, 0, 2.5, height, 0, height), THIN);
}

/** An arrow from the end of a loop back up to its start. */
export function loopArrow(x: number, top: number, bottom: number): Shape[] {
  const height = bottom - top;
  return [
    line(around([x, top], 0, height, 7, height, 7, 0, 3, 0), { ...THIN, width: 0.8 }),
    arrowhead([x + 7, top], [x + 1, top], BLACK),
  ];
}
