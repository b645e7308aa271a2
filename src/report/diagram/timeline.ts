// Where each step lies on the vertical axis.

import { range } from '../../support/collections.js';
import type { Band } from './folding.js';

/** A step that is drawn, between two heights. */
export interface Row {
  readonly step: number;
  readonly top: number;
  readonly bottom: number;
}

export interface PlacedBand extends Band {
  readonly top: number;
  readonly bottom: number;
}

export interface Timeline {
  readonly bands: readonly PlacedBand[];
  /** The start has the first, so that an agent who never moves has a line too. */
  readonly rows: readonly Row[];
  /** By the number of steps taken. In a repeat it goes round the rows that stand for it. */
  readonly moments: readonly number[];
  readonly bottom: number;
}

const ROW = { least: 4.5, easy: 7.5, most: 15, grain: 0.25 };
/** A plot that is taller than this can no longer be taken in at a glance. */
const HANDY_HEIGHT = 220;
const START_HEIGHT = 6;
const GAP_HEIGHT = 18;
/** For the count beside it. */
const LEAST_REPEAT_HEIGHT = 9;

export function isRepeat({ first, last, rows }: Band): boolean {
  return rows > 0 && last - first >= rows;
}

export function fitsIn(room: number, bands: readonly Band[], row = ROW.least): boolean {
  return bands.reduce((total, one) => total + heightOf(one, row), START_HEIGHT) <= room;
}

/** Rows shrink to keep the plot handy, but to less than is easy to read only for lack of room. */
export function timelineOf(unplaced: readonly Band[], room: number): Timeline {
  let row = ROW.most;
  while (row > ROW.easy && !fitsIn(HANDY_HEIGHT, unplaced, row)) row -= ROW.grain;
  while (row > ROW.least && !fitsIn(room, unplaced, row)) row -= ROW.grain;
  let bottom = START_HEIGHT;
  const bands = unplaced.map((one) => ({
    ...one,
    top: bottom,
    bottom: (bottom += heightOf(one, row)),
  }));
  const level = ({ top, bottom }: PlacedBand, share: number): number =>
    top + share * (bottom - top);
  const rows = bands.flatMap((one) =>
    range(0, one.rows - 1).map((index) => ({
      step: one.first + index,
      top: level(one, index / one.rows),
      bottom: level(one, (index + 1) / one.rows),
    })),
  );
  const moments = bands.flatMap((one) => {
    const period = one.rows || one.last - one.first + 1;
    return range(0, one.last - one.first).map((index) =>
      level(one, ((index % period) + 1) / period),
    );
  });
  return {
    bands,
    rows: [{ step: 0, top: 0, bottom: START_HEIGHT }, ...rows],
    moments: [START_HEIGHT, ...moments],
    bottom,
  };
}

function heightOf(band: Band, row: number): number {
  if (band.gap) return GAP_HEIGHT;
  return Math.max(band.rows * row, isRepeat(band) ? LEAST_REPEAT_HEIGHT : 0);
}
