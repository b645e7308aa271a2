// The space-time diagram of a run on a ring or a path: nodes from left to right, time from top to
// bottom, and a line for each agent.

import { holeName, type Instance } from '../../agents/instance.js';
import type { Run } from '../../check/result.js';
import { counted } from '../../support/words.js';
import { framesOf } from '../story/frames.js';
import { lightLabels, lightsIn } from '../story/lights.js';
import { lastSnapshot, unitOf, untilStill } from '../story/visible-run.js';
import { Axis } from './axis.js';
import { Columns } from './columns.js';
import { withGaps, withRepeatsFolded, type Band } from './folding.js';
import { agentEntries, legendOf, lightEntries, plainEntry, signEntries } from './legend.js';
import { fitted, textWidth, type Ruler } from './lettering.js';
import { nodeNames } from './node-names.js';
import { PlotArea } from './plot.js';
import { label, type Block, type Picture } from './shapes.js';
import { slicesOf } from './slices.js';
import {
  clock,
  countOf,
  gaps,
  LOOP_WIDTH,
  loopMarks,
  MARGIN,
  repeatCounts,
} from './time-labels.js';
import { fitsIn, isRepeat, timelineOf } from './timeline.js';

export interface Diagram extends Picture {
  readonly blocks: readonly [names: Block, plot: Block, legend: Block];
  /** By the number of steps taken, the height in the plot at which that moment is drawn. */
  readonly moments: readonly number[];
  /** How many steps are neither drawn nor a repeat of some that are. */
  readonly omitted: number;
}

/** What the diagram is for. */
export interface Medium {
  readonly height?: number;
  readonly widthOf?: Ruler;
}

/** The text of LaTeX's article class is 345 by 550 points, and a caption needs some of that. */
export const PAPER = { width: 340, height: 500 };
const PLOT_WIDTH = { least: 200, perNode: 40 };
/** Under the last row, for the report. */
const FOOT = 17;

/** Of a visible run, on a network in which `obstacleIn` finds nothing. */
export function diagramOf(
  whole: Run,
  instance: Instance,
  { height = PAPER.height, widthOf = textWidth }: Medium = {},
): Diagram {
  const run = untilStill(whole);
  const { context, members, hole } = instance;
  const [frames, unit, { loop }] = [framesOf(run), unitOf(instance), run];
  const axis = new Axis(context.network, frames);
  const lights = lightLabels(lightsIn(run, instance));
  const slices = slicesOf(frames, instance, axis, lights);
  const folded = withRepeatsFolded(slices, loop);

  const repeats = folded.filter(isRepeat);
  const left = Math.max(widthOf(unit), widthOf(String(run.steps.length))) + 2 * MARGIN;
  const countsWidth = repeats.reduce((most, one) => Math.max(most, widthOf(countOf(one)) + 6), 0);
  const beside = MARGIN + countsWidth + (loop === undefined ? 0 : LOOP_WIDTH);
  const wanted = Math.max(PLOT_WIDTH.least, PLOT_WIDTH.perNode * axis.nodes.length);
  const width = Math.min(PAPER.width, left + wanted + beside);
  const columns = new Columns(axis, members.length, left, width - left - beside);

  const names = nodeNames(instance, lastSnapshot(run).report, columns, widthOf);
  const heading = label([left - MARGIN - 3, names.height - 3], unit, 'end');
  const features = { isRing: axis.isRing, hasRepeats: repeats.length > 0 };
  const ending = run.isStill
    ? [plainEntry(`From ${unit} ${run.steps.length} on, it stays so for ever.`)]
    : [];
  const entries = [
    agentEntries(instance),
    lightEntries(lights),
    signEntries(run, instance, slices, features),
    ending,
  ];
  const legend = legendOf(entries, left, width, widthOf);

  const room = height - names.height - legend.height - FOOT;
  const bands = withGaps(folded, slices, loop, (some) => fitsIn(room, some));
  const timeline = timelineOf(bands, room);
  const shapes = [
    ...new PlotArea(slices, columns, timeline).shapes(hole, names.named),
    ...gaps(timeline, columns, unit),
    ...clock(timeline, columns, loop),
    ...repeatCounts(timeline, columns),
    ...(loop === undefined ? [] : loopMarks(timeline, columns, width - LOOP_WIDTH + 1, loop)),
  ];
  return {
    width,
    blocks: [
      { height: names.height, shapes: [heading, ...names.shapes] },
      { height: timeline.bottom + FOOT, shapes },
      legend,
    ],
    description: descriptionOf(run, instance, axis),
    moments: [
      ...timeline.moments,
      ...whole.steps.slice(run.steps.length).map(() => timeline.bottom),
    ],
    omitted: omittedIn(bands),
  };
}

function descriptionOf({ steps }: Run, instance: Instance, { isRing, nodes }: Axis): string {
  const hole = holeName(instance);
  return (
    `A space-time diagram of ${counted(steps.length, unitOf(instance))} on a ` +
    `${isRing ? 'ring' : 'path'} of ${counted(nodes.length, 'node')}` +
    `${hole === undefined ? '' : `, with the hole at ${fitted(hole, PAPER.width, textWidth)}`}.`
  );
}

function omittedIn(bands: readonly Band[]): number {
  const cuts = bands.filter(({ gap }) => gap === 'cut');
  return cuts.reduce((total, { first, last }) => total + last - first + 1, 0);
}
