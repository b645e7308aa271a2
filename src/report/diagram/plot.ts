// The field of the diagram: the nodes' columns, the hole, the agents' lines and the signs on them.

import { NO_HOLE } from '../../agents/instance.js';
import { range } from '../../support/collections.js';
import type { Columns } from './columns.js';
import { textWidth } from './lettering.js';
import { down, HALF_DIGIT, label, line, type Point, type Shape } from './shapes.js';
import type { Sign, Slice, Spot } from './slices.js';
import { AGENT_PENS, barrier, EDGE_PEN, holeStrip, pebble, PEBBLE_RADIUS } from './symbols.js';
import { arrowhead, GUIDE_PEN, SIGN_KINDS, SIGNS } from './symbols.js';
import { MARGIN } from './time-labels.js';
import type { Row, Timeline } from './timeline.js';

const LEAST_GUIDE_SPACING = 3;
const MOST_PEBBLES_DRAWN = 3;
/** From the outermost lane of a node to a pebble or a mark. */
const CLEARANCE = 4;
const LIGHT_CLEARANCE = 2;
const WAKING_LEAD = 3.5;
/** The report stands below the last row. */
const REPORT_DROP = 8;

export class PlotArea {
  constructor(
    private readonly slices: readonly Slice[],
    private readonly columns: Columns,
    private readonly timeline: Timeline,
  ) {}

  /** The columns that are not `named` get a fainter line, or none where they are too close. */
  shapes(hole: number, named: readonly number[]): Shape[] {
    const { columns, timeline } = this;
    const edges = columns.axis.isRing ? [columns.left, columns.right] : [];
    const all = columns.spacing < LEAST_GUIDE_SPACING ? named : [...columns.axis.nodes.keys()];
    const guide = (column: number): Shape =>
      down(
        columns.x(column),
        0,
        timeline.bottom,
        named.includes(column) ? GUIDE_PEN : { ...GUIDE_PEN, shade: 0.13 },
      );
    return [
      ...(hole === NO_HOLE ? [] : this.#hole(hole)),
      ...all.map(guide),
      ...edges.map((x) => down(x, 0, timeline.bottom, EDGE_PEN)),
      ...timeline.rows.flatMap((row) => this.#absence(row)),
      ...this.slices[0].tracks.flatMap((_, agent) => this.#lines(agent)),
      ...timeline.rows.flatMap((row, index) => this.#pebbles(row, timeline.rows[index - 1])),
      ...this.#signs(),
      ...timeline.rows.flatMap((row) => this.#lights(row)),
    ];
  }

  #hole(hole: number): Shape[] {
    const { axis, spread, spacing } = this.columns;
    const { moments, bottom } = this.timeline;
    const x = this.columns.x(axis.column(hole));
    const half = Math.max(1.5, Math.min(spread + 4.5, 0.4 * spacing));
    // It wakes as a round ends, in time to destroy those who have just arrived.
    const round = this.slices.findIndex(({ emergence }) => emergence === 'wakes');
    const waking =
      round >= 0 ? moments[round] - WAKING_LEAD : this.slices[0].emergence ? bottom : 0;
    return [
      ...(waking > 0 ? [holeStrip([x - half, 0], [x + half, waking], true)] : []),
      ...(waking < bottom ? [holeStrip([x - half, waking], [x + half, bottom], false)] : []),
    ];
  }

  /** The link at which a ring is cut open shows at both edges. */
  #absence({ step, top, bottom }: Row): Shape[] {
    const { absent } = this.slices[step];
    if (absent === undefined) return [];
    const { left, right, axis } = this.columns;
    const isCut = absent < 0 || absent > axis.nodes.length - 1;
    return (isCut ? [left, right] : [this.columns.x(absent)]).map((x) => barrier(x, top, bottom));
  }

  /**
   * Strokes that meet are joined into one line, so that its dashes run on evenly. A line that leaves
   * by an edge gets an arrowhead, or two agents who swap places there would seem to turn back.
   */
  #lines(agent: number): Shape[] {
    const pen = AGENT_PENS[agent % AGENT_PENS.length];
    const lines: Point[][] = [];
    const exits: Shape[] = [];
    for (const [from, to] of this.timeline.rows.flatMap((row) => this.#strokes(agent, row))) {
      if (isAt(from, to)) continue;
      const points = lines.at(-1);
      const end = points?.at(-1);
      if (points && end && isAt(end, from)) {
        if (isStraight(points[points.length - 2], from, to)) points.pop();
        points.push(to);
        continue;
      }
      // A line is broken only by an edge or by a gap, and a gap takes time.
      if (points && end && isAt([0, end[1]], [0, from[1]])) {
        exits.push(arrowhead(points[points.length - 2], end, pen.shade));
      }
      lines.push([from, to]);
    }
    return [...lines.map((points) => line(points, pen)), ...exits];
  }

  #strokes(agent: number, row: Row): (readonly [Point, Point])[] {
    const track = this.slices[row.step].tracks[agent].map((spot) => this.#point(spot, row, agent));
    return track.slice(1).flatMap((to, index) => this.columns.pieces(track[index], to));
  }

  /** More pebbles than fit in a row are a heap, with their number wherever that changes. */
  #pebbles({ step, bottom }: Row, above: Row | undefined): Shape[] {
    const { spread, spacing } = this.columns;
    const earlier = new Map(above && this.slices[above.step].pebbles);
    return this.slices[step].pebbles.flatMap(([column, count]) => {
      const x = this.columns.x(column) + Math.min(spread + CLEARANCE, 0.4 * spacing);
      const xOf = (rank: number): number => x + 1.6 * PEBBLE_RADIUS * rank;
      const row = range(0, Math.min(count, MOST_PEBBLES_DRAWN) - 1).map((rank) =>
        pebble([xOf(rank), bottom]),
      );
      if (count <= MOST_PEBBLES_DRAWN) return row;
      const heap = [...row, pebble([xOf(1), bottom - 1.4 * PEBBLE_RADIUS])];
      if (earlier.get(column) === count) return heap;
      return [...heap, label([xOf(row.length), bottom + HALF_DIGIT], String(count), 'start')];
    });
  }

  /** A light stands just above its moment, on the side from which no line comes in. */
  #lights({ step, bottom }: Row): Shape[] {
    const { lights, tracks } = this.slices[step];
    const { spread, right } = this.columns;
    return lights.map(([column, text]) => {
      const [x, aside] = [this.columns.x(column), spread + LIGHT_CLEARANCE];
      const isCrossed = tracks.some(
        (track) => track.at(-1)?.[0] === column && track[0][0] > column,
      );
      return isCrossed || x + aside + textWidth(text) > right + MARGIN
        ? label([x - aside, bottom - 0.5], text, 'end')
        : label([x + aside, bottom - 0.5], text, 'start');
    });
  }

  #signs(): Shape[] {
    const placed = this.timeline.rows.flatMap((row) =>
      this.slices[row.step].signs.map((sign) => ({ sign, row })),
    );
    return SIGN_KINDS.flatMap((kind) =>
      placed
        .filter(({ sign }) => sign.kind === kind)
        .flatMap(({ sign, row }) => this.#sign(sign, row)),
    );
  }

  #sign({ kind, at, agent, direction = 0 }: Sign, row: Row): Shape[] {
    const { spread, spacing } = this.columns;
    const [x, y] = this.#point(at, row, agent);
    const aside = direction * Math.min(spread + 2.2 * CLEARANCE, 0.4 * spacing);
    const below = kind === 'report' ? REPORT_DROP : 0;
    return SIGNS[kind].draw([this.columns.wrapped(x) + aside, y + below], direction);
  }

  #point([column, time]: Spot, { top, bottom }: Row, agent?: number): Point {
    return [this.columns.x(column, agent), top + time * (bottom - top)];
  }
}

function isAt([x0, y0]: Point, [x1, y1]: Point): boolean {
  return Math.hypot(x1 - x0, y1 - y0) < 1e-3;
}

function isStraight([x0, y0]: Point, [x1, y1]: Point, [x2, y2]: Point): boolean {
  return Math.abs((x1 - x0) * (y2 - y1) - (x2 - x1) * (y1 - y0)) < 1e-6;
}
