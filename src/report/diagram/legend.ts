// The legend under the plot. It explains what this run has, and nothing else.

import { NO_HOLE, type Instance } from '../../agents/instance.js';
import type { Run } from '../../check/result.js';
import { listed } from '../../support/words.js';
import { lastSnapshot, unitOf } from '../story/visible-run.js';
import { fitted, type Ruler } from './lettering.js';
import { across, down, HALF_DIGIT, label, type Block, type Point, type Shape } from './shapes.js';
import type { Slice, Spot } from './slices.js';
import { AGENT_PENS, barrier, bracket, EDGE_PEN, holeStrip, loopArrow, pebble } from './symbols.js';
import { GUIDE_PEN, SIGN_KINDS, SIGNS } from './symbols.js';

export interface Entry {
  readonly meaning: string;
  /** Draws a sample around the point. */
  readonly draw: (at: Point) => Shape[];
  readonly width?: number;
}

const LINE_HEIGHT = 11.5;
const SAMPLE = { pen: 20, sign: 9 };
const SPACE = { afterSample: 3, betweenEntries: 9 };

export function agentEntries({ members }: Instance): Entry[] {
  return AGENT_PENS.slice(0, members.length).map((pen, index) => ({
    meaning: members
      .filter((_, agent) => agent % AGENT_PENS.length === index)
      .map(({ name }) => name)
      .join(', '),
    draw: ([x, y]) => [across(x - SAMPLE.pen / 2, x + SAMPLE.pen / 2, y, pen)],
    width: SAMPLE.pen,
  }));
}

export function lightEntries(labels: ReadonlyMap<string, string>): Entry[] {
  const lights = Array.from(labels, ([light, text]) =>
    light === text ? light : `${text} = ${light}`,
  );
  return lights.length > 0
    ? ['lights, at the start and on a change:', ...lights].map(plainEntry)
    : [];
}

/** An entry with no sample. */
export function plainEntry(meaning: string): Entry {
  return { meaning, draw: () => [], width: 0 };
}

export function signEntries(
  run: Run,
  instance: Instance,
  slices: readonly Slice[],
  { isRing, hasRepeats }: { isRing: boolean; hasRepeats: boolean },
): Entry[] {
  const { hole, model } = instance;
  const kinds = new Set(slices.flatMap(({ signs }) => signs.map(({ kind }) => kind)));
  const { reported, report, emerged } = lastSnapshot(run);
  const isEmerging = model.hole === 'emerging';
  const strip = (meaning: string, isAsleep: boolean): Entry => ({
    meaning,
    draw: ([x, y]) => [holeStrip([x - 4, y - 4], [x + 4, y + 4], isAsleep)],
  });
  const starved = run.starves ? `, starving ${listed(run.starves.actors)}` : '';
  const holeWords = model.hole === 'byzantine' ? 'Byzantine hole' : `${model.hole} hole`;
  const entries: (Entry | false)[] = [
    hole !== NO_HOLE && isEmerging && strip('hole, asleep', true),
    hole !== NO_HOLE && emerged !== false && strip(isEmerging ? 'hole, awake' : holeWords, false),
    ...SIGN_KINDS.filter((kind) => kinds.has(kind)).map((kind): Entry => ({
      meaning: SIGNS[kind].meaning,
      draw: (at) => SIGNS[kind].draw(at, 1),
    })),
    slices.some(({ pebbles }) => pebbles.length > 0) && {
      meaning: 'pebble on a node',
      draw: (at) => [pebble(at)],
    },
    slices.some(({ absent }) => absent !== undefined) && {
      meaning: 'absent link',
      draw: ([x, y]) => [barrier(x, y - 4, y + 4)],
    },
    slices.some(({ tracks }) => tracks.some(isInTransit)) && {
      meaning: 'between two nodes: in transit',
      draw: ([x, y]) => [
        ...[-4, 4].map((shift) => down(x + shift, y - 4, y + 4, GUIDE_PEN)),
        down(x, y - 4, y + 4, AGENT_PENS[0]),
      ],
    },
    isRing && {
      meaning: 'the two edges are joined',
      draw: ([x, y]) => [-2.5, 2.5].map((shift) => down(x + shift, y - 4, y + 4, EDGE_PEN)),
    },
    hasRepeats && {
      meaning: `×k: these ${unitOf(instance)}s, k times in all`,
      draw: ([x, y]) => [bracket(x + 2, y - 4.5, y + 4.5)],
    },
    run.loop !== undefined && {
      meaning: `repeats for ever${starved}`,
      draw: ([x, y]) => loopArrow(x - 3.5, y - 3, y + 3.5),
    },
    reported && report.length === 0 && plainEntry('The report names no node.'),
  ];
  return entries.filter((entry) => entry !== false);
}

function isInTransit(track: readonly Spot[]): boolean {
  return track.length > 0 && Math.abs(track[track.length - 1][0] % 1) === 0.5;
}

/** Each group begins a new line, and flows on like words. */
export function legendOf(
  groups: readonly Entry[][],
  left: number,
  right: number,
  widthOf: Ruler,
): Block {
  const shapes: Shape[] = [];
  let y = -LINE_HEIGHT / 2;
  for (const entries of groups) {
    let x = Infinity;
    for (const { meaning, draw, width = SAMPLE.sign } of entries) {
      const indent = width + SPACE.afterSample;
      const text = fitted(meaning, right - left - indent, widthOf);
      if (x + indent + widthOf(text) > right) [x, y] = [left, y + LINE_HEIGHT];
      shapes.push(...draw([x + width / 2, y]), label([x + indent, y + HALF_DIGIT], text, 'start'));
      x += indent + widthOf(text) + SPACE.betweenEntries;
    }
  }
  return { height: y + LINE_HEIGHT / 2 + 1, shapes };
}
