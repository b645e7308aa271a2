// Which steps get a row of their own. A long repeat of the very same picture is always drawn once,
// with its count. If the run is still too tall, it gets gaps: first inside patterns that move along
// the nodes, and only then wherever it is furthest from an event.

import { leastSufficient, memoized, range } from '../../support/collections.js';
import { patternAt } from '../story/repeats.js';
import type { Slice } from './slices.js';
import type { SignKind } from './symbols.js';

/** The steps from `first` to `last`, counted from 1, as one band across the diagram. */
export interface Band {
  readonly first: number;
  readonly last: number;
  /** So many of them are drawn, and the others repeat those. A gap has none. */
  readonly rows: number;
  /** Whether a gap only goes on with the moves above it, or may hide anything. */
  readonly gap?: 'pattern' | 'cut';
}

/** A lap of a ring is one period, so this is more than a story looks for. */
const LONGEST_PERIOD = 48;
/** A gap is as tall as four narrow rows, so hiding fewer would save nothing. */
const FEWEST_IN_GAP = 4;
const EVENTS: readonly SignKind[] = ['destroyed', 'stopped', 'mark', 'wipe'];

/** `loop` is the number of steps before the loop. No band lies on both sides of its start. */
export function withRepeatsFolded(slices: readonly Slice[], loop: number | undefined): Band[] {
  // Steps in the loop get negative numbers, so that they never match those before it.
  const numberOf = numbering<Slice>();
  const shapes = slices
    .slice(1)
    .map((slice, index) => numberOf(slice) * (index >= (loop ?? Infinity) ? -1 : 1));
  return patternsIn(shapes).map(({ at, period, length }) => ({
    first: at + 1,
    last: at + length,
    rows: period,
  }));
}

export function withGaps(
  bands: readonly Band[],
  slices: readonly Slice[],
  loop: number | undefined,
  fits: (bands: readonly Band[]) => boolean,
): readonly Band[] {
  if (fits(bands)) return bands;
  const isNew = patternsIn(movesIn(bands, slices, loop)).flatMap(({ period, length }) =>
    range(1, length).map((place) => place <= period),
  );
  const isEnd = ({ first, last }: Band): boolean =>
    first === 1 || last === slices.length - 1 || first - 1 === loop;
  const hasEvent = ({ first, rows }: Band): boolean =>
    slices[first].emergence === 'wakes' ||
    slices
      .slice(first, first + rows)
      .some(({ signs }) => signs.some(({ kind }) => EVENTS.includes(kind)));
  const attempts = [
    () => gapped(bands, (one, index) => isNew[index] || isEnd(one), 'pattern', fits),
    () => gapped(bands, (one) => isEnd(one) || hasEvent(one), 'cut', fits),
  ];
  for (const attempt of attempts) {
    const shortened = attempt();
    if (fits(shortened)) return shortened;
  }
  // This leaves three steps at the least, and there is always room for those.
  return gapped(singleSteps(slices), isEnd, 'cut', fits);
}

function singleSteps(slices: readonly Slice[]): Band[] {
  return range(1, slices.length - 1).map((step) => ({ first: step, last: step, rows: 1 }));
}

/** Gives 1 to the first value, 2 to the next different one, and so on. */
function numbering<Value>(): (value: Value) => number {
  let count = 0;
  return memoized(() => ++count);
}

/** A number for each band, which is the same for two of them in which the agents move alike. */
function movesIn(
  bands: readonly Band[],
  slices: readonly Slice[],
  loop: number | undefined,
): number[] {
  const numberOf = numbering<string>();
  return bands.map(({ first, last, rows }) => {
    const moves = slices.slice(first, first + rows).map(movesOf);
    return numberOf(JSON.stringify([first > (loop ?? Infinity), last - first, moves]));
  });
}

/** Splits the list into patterns with their repeats. What does not repeat is a pattern of one. */
function patternsIn(shapes: readonly number[]): { at: number; period: number; length: number }[] {
  const patterns = [];
  for (let at = 0; at < shapes.length;) {
    const { period = 1, repeats = 0 } = patternAt(shapes, at, LONGEST_PERIOD) ?? {};
    const length = period * (repeats + 1);
    patterns.push({ at, period, length });
    at += length;
  }
  return patterns;
}

/** What the agents do in a slice, wherever they are. */
function movesOf({ tracks, signs, drops, lights, absent, emergence }: Slice): unknown {
  return [
    tracks.map((track) => track.map(([column]) => (column - track[0][0]).toFixed(1))),
    signs.map(({ kind, agent, at }) => [kind, agent ?? at]),
    drops,
    lights.map(([, text]) => text),
    absent,
    emergence,
  ];
}

/** Keeps the wanted bands, and as many on both sides of each as there is room for. */
function gapped(
  bands: readonly Band[],
  isWanted: (band: Band, index: number) => boolean,
  gap: Band['gap'],
  fits: (bands: readonly Band[]) => boolean,
): Band[] {
  const wanted = [...bands.keys()].filter((index) => isWanted(bands[index], index));
  const keeping = (margin: number): Band[] =>
    wanted.flatMap((index, rank) => {
      const next = wanted.at(rank + 1) ?? index + 1;
      const [from, to] = [index + 1 + margin, next - margin];
      if (to - from < FEWEST_IN_GAP) return bands.slice(index, next);
      const hidden = { first: bands[from].first, last: bands[to - 1].last, rows: 0, gap };
      return [...bands.slice(index, from), hidden, ...bands.slice(to, next)];
    });
  return keeping(leastSufficient(0, bands.length, (margin) => !fits(keeping(margin))) - 1);
}
