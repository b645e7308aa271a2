// A diagram as plain data, which the writers of SVG and TikZ only spell out. Lengths are in TeX's
// points, and y grows downwards. There is no colour: a shade goes from 0, white, to 1, black.

export type Point = readonly [x: number, y: number];

export interface Pen {
  readonly width: number;
  readonly shade: number;
  /** The lengths of a dash and of the gap after it, once or more. */
  readonly dashes?: readonly number[];
}

interface Paint {
  readonly pen?: Pen;
  readonly fill?: number;
}

/** One that is filled is also closed. */
export interface Line extends Paint {
  readonly kind: 'line';
  readonly points: readonly Point[];
}

export interface Disc extends Paint {
  readonly kind: 'disc';
  readonly at: Point;
  readonly radius: number;
}

export interface Label {
  readonly kind: 'label';
  /** On the baseline. */
  readonly at: Point;
  readonly text: string;
  readonly anchor: 'start' | 'middle' | 'end';
  /** It reads from the bottom up. */
  readonly isTurned?: boolean;
}

export type Shape = Line | Disc | Label;

/** A strip of the diagram's whole width. Its own top is at y = 0, and later shapes cover earlier ones. */
export interface Block {
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export interface Picture {
  readonly width: number;
  /** From top to bottom. */
  readonly blocks: readonly Block[];
  /** What it shows, in a sentence. */
  readonly description: string;
}

export const FONT_SIZE = 8;
/** From the middle of a digit down to its baseline. */
export const HALF_DIGIT = 2.7;

export const [WHITE, BLACK] = [0, 1];
export const THIN: Pen = { width: 0.5, shade: BLACK };

export function line(points: readonly Point[], pen?: Pen, fill?: number): Line {
  return { kind: 'line', points, pen, fill };
}

export function across(left: number, right: number, y: number, pen: Pen): Line {
  return line(
    [
      [left, y],
      [right, y],
    ],
    pen,
  );
}

export function down(x: number, top: number, bottom: number, pen: Pen): Line {
  return line(
    [
      [x, top],
      [x, bottom],
    ],
    pen,
  );
}

export function box([left, top]: Point, [right, bottom]: Point, fill: number, pen?: Pen): Line {
  return line(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    pen,
    fill,
  );
}

export function label(at: Point, text: string, anchor: Label['anchor'], isTurned?: boolean): Label {
  return { kind: 'label', at, text, anchor, isTurned };
}

/** To a hundredth of a point, and never with an exponent, which TeX cannot read. */
export function rounded(length: number): number {
  return Math.round(length * 100) / 100 + 0;
}

/** Where each block begins, and then where the last one ends. */
export function topsOf(blocks: readonly Block[]): number[] {
  const tops = [0];
  for (const { height } of blocks) tops.push(tops[tops.length - 1] + height);
  return tops;
}
