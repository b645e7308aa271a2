// All that is said about time: the numbers on the left, the gaps, and on the right the counts of
// repeats and the loop.

import type { Columns } from './columns.js';
import { across, box, FONT_SIZE, HALF_DIGIT, label, THIN, WHITE, type Shape } from './shapes.js';
import { bracket, EDGE_PEN, loopArrow } from './symbols.js';
import { isRepeat, type PlacedBand, type Timeline } from './timeline.js';

/** The room between the plot and what stands beside it. */
export const MARGIN = 4;
export const LOOP_WIDTH = 10;
const STRIDES = [1, 2, 5, 10];

/** A number stands at the moment when so many steps have been taken. */
export function clock(
  { bands, rows, moments }: Timeline,
  { left }: Columns,
  loop?: number,
): Shape[] {
  const heights = rows.slice(1).map(({ top, bottom }) => bottom - top);
  const row = heights.reduce((least, height) => Math.min(least, height), Infinity);
  const stride = STRIDES.find((count) => count * row >= 1.5 * FONT_SIZE) ?? 1;
  const jumps = bands.filter((one) => one.gap || isRepeat(one));
  // Where two numbers would touch, the one that comes first here is kept.
  const wishes = [
    ...[0, moments.length - 1, loop ?? 0],
    ...jumps.map(({ last }) => last),
    ...jumps.map(({ first }) => first - 1),
    ...bands.map(({ last }) => last).filter((step) => step % stride === 0),
  ];
  const kept: number[] = [];
  for (const step of wishes) {
    if (kept.every((other) => Math.abs(moments[other] - moments[step]) >= FONT_SIZE))
      kept.push(step);
  }
  return kept.flatMap((step) => [
    across(left - MARGIN - 1, left - 2, moments[step], THIN),
    label([left - MARGIN - 3, moments[step] + HALF_DIGIT], String(step), 'end'),
  ]);
}

export function countOf({
  first,
  last,
  rows,
}: Pick<PlacedBand, 'first' | 'last' | 'rows'>): string {
  return `×${(last - first + 1) / rows}`;
}

export function repeatCounts({ bands }: Timeline, { right }: Columns): Shape[] {
  return bands
    .filter(isRepeat)
    .flatMap((one) => [
      bracket(right + MARGIN, one.top, one.bottom),
      label([right + MARGIN + 4, (one.top + one.bottom) / 2 + HALF_DIGIT], countOf(one), 'start'),
    ]);
}

/** A gap is a blank strip across the plot. It leaves a little of each column on both sides. */
export function gaps({ bands }: Timeline, { left, right }: Columns, unit: string): Shape[] {
  return bands.flatMap(({ first, last, gap, top, bottom }) => {
    if (!gap) return [];
    const [upper, lower] = [top + 3, bottom - 3];
    const text = `${unit}s ${first}–${last} ${gap === 'cut' ? 'are not shown' : 'continue the pattern'}`;
    return [
      box([left - 1, upper], [right + 1, lower], WHITE),
      ...[upper, lower].map((y) => across(left, right, y, EDGE_PEN)),
      label([(left + right) / 2, (top + bottom) / 2 + HALF_DIGIT - 0.4], text, 'middle'),
    ];
  });
}

/** A rule across the plot where the loop begins, and at `x` an arrow from the end back to it. */
export function loopMarks(
  { moments, bottom }: Timeline,
  { left }: Columns,
  x: number,
  loop: number,
): Shape[] {
  const rules = [moments[loop], bottom].map((y) => across(left, x, y, { ...THIN, width: 0.3 }));
  return [...rules, ...loopArrow(x, moments[loop], bottom)];
}
