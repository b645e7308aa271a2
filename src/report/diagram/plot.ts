// The field of the diagram: the nodes' columns, the hole, the agents' lines and the signs on them.

import { NO_HOLE } from '../../agents/instance.js';
import { range } from '../../support/collections.js';
import type { Columns } from './columns.js';
import { down, HALF_DIGIT, label, line, type Pen, type Point, type Shape } from './shapes.js';
import type { Sign, Slice, Spot } from './slices.js';
import { AGENT_PENS, barrier, EDGE_PEN, holeStrip, pebble, PEBBLE_RADIUS } from './symbols.js';
import { SIGN_KINDS, SIGNS } from './symbols.js';
import type { Row, Timeline } from './timeline.js';

const GUIDE_PEN: Pen = { width: 0.3, shade: 0.3 };
const MOST_PEBBLES_DRAWN = 3;
/** From the outermost lane of a node to a pebble or a mark. */
const CLEARANCE = 4;
/** The report stands below the last row. */
const REPORT_DROP = 8;

export class Plot {
  constructor(
    private readonly slices: readonly Slice[],
    private readonly columns: Columns,
    private readonly timeline: Timeline,
  ) {}

  /** The columns in `guided` get a faint line. */
  shapes(hole: number, guided: readonly number[]): Shape[] {
    const { columns, timeline } = this;
    const edges = columns.axis.isRing ? [columns.left, columns.right] : [];
    return [
      ...(hole === NO_HOLE ? [] : this.#hole(hole)),
      ...guided.map((column) => down(columns.x(column), 0, timeline.bottom, GUIDE_PEN)),
      ...edges.map((x) => down(x, 0, timeline.bottom, EDGE_PEN)),
      ...timeline.rows.flatMap((row) => this.#absence(row)),
      ...this.slices[0].tracks.flatMap((_, agent) => this.#lines(agent)),
      ...timeline.rows.flatMap((row, index) => this.#pebbles(row, timeline.rows[index - 1])),
      ...this.#signs(),
    ];
  }

  #hole(hole: number): Shape[] {
    const { axis, spread, spacing } = this.columns;
    const { moments, bottom } = this.timeline;
    const x = this.columns.x(axis.column(hole));
    const half = Math.max(1.5, Math.min(spread + 4.5, 0.4 * spacing));
    // It wakes at the end of the last step that it begins asleep.
    const slept = this.slices.findLastIndex(({ isAsleep }) => isAsleep);
    const waking = slept < 0 ? 0 : slept === moments.length - 1 ? bottom : moments[slept];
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

  /** Strokes that meet are joined into one line, so that its dashes run on evenly. */
  #lines(agent: number): Shape[] {
    const lines: Point[][] = [];
    for (const row of this.timeline.rows) {
      const track = this.slices[row.step].tracks[agent].map((spot) => this.#point(spot, row, agent));
      const strokes = track.slice(1).flatMap((to, index) => this.columns.pieces(track[index], to));
      for (const [from, to] of strokes) {
        if (isAt(from, to)) continue;
        const points = lines.at(-1);
        if (!points || !isAt(points[points.length - 1], from)) lines.push([from, to]);
        else if (isStraight(points[points.length - 2], from, to)) points[points.length - 1] = to;
        else points.push(to);
      }
    }
    return lines.map((points) => line(points, AGENT_PENS[agent % AGENT_PENS.length]));
  }

  /** A heap that is too large to count by eye is one pebble, with its number wherever that is new. */
  #pebbles({ step, bottom }: Row, above: Row | undefined): Shape[] {
    const { spread, spacing } = this.columns;
    const earlier = new Map(above && this.slices[above.step].pebbles);
    return this.slices[step].pebbles.flatMap(([column, count]) => {
      const x = this.columns.x(column) + Math.min(spread + CLEARANCE, 0.4 * spacing);
      if (count <= MOST_PEBBLES_DRAWN) {
        return range(0, count - 1).map((rank) => pebble([x + 1.6 * PEBBLE_RADIUS * rank, bottom]));
      }
      const at: Point = [x + 2 * PEBBLE_RADIUS, bottom + HALF_DIGIT];
      const isNew = earlier.get(column) !== count;
      return [pebble([x, bottom]), ...(isNew ? [label(at, String(count), 'start')] : [])];
    });
  }

  #signs(): Shape[] {
    const placed = this.timeline.rows.flatMap((row) =>
      this.slices[row.step].signs.map((sign) => ({ sign, row })),
    );
    return SIGN_KINDS.flatMap((kind) =>
      placed.filter(({ sign }) => sign.kind === kind).flatMap(({ sign, row }) => this.#sign(sign, row)),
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
