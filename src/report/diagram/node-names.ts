// The names of the nodes, above their columns.

import type { Instance } from '../../agents/instance.js';
import type { Columns } from './columns.js';
import { fitted, type Ruler } from './lettering.js';
import { FONT_SIZE, HALF_DIGIT, label, type Block } from './shapes.js';

const LONGEST_NAME = 70;
/** Names up to this width, such as numbers, are thinned out rather than turned. */
const SHORT_NAME = 22;
const SPACE = 3;

export interface NodeNames extends Block {
  /** The columns that have a name. Where they are narrow, only some do. */
  readonly named: readonly number[];
}

export function nodeNames({ context, hole }: Instance, columns: Columns, widthOf: Ruler): NodeNames {
  const { axis, spacing } = columns;
  const names = axis.nodes.map((node) => fitted(context.network.name(node), LONGEST_NAME, widthOf));
  const widest = names.reduce((most, name) => Math.max(most, widthOf(name)), 0);
  // No reader can infer a name that is left out, unless the names are numbers.
  const mayThin = widest <= SHORT_NAME && names.every((name) => /^\d+$/.test(name));
  const isTurned = widest + SPACE > spacing && !mayThin;
  const stride = Math.ceil((isTurned ? FONT_SIZE : widest + SPACE) / spacing);
  const holeColumn = axis.nodes.indexOf(hole);
  const named = [...names.keys()].filter(
    (column) =>
      column === holeColumn ||
      (column % stride === 0 && (holeColumn < 0 || Math.abs(column - holeColumn) >= stride)),
  );
  const height = (isTurned ? widest : FONT_SIZE) + 2 * SPACE;
  const shapes = named.map((column) =>
    isTurned
      ? label([columns.x(column) + HALF_DIGIT, height - SPACE], names[column], 'start', true)
      : label([columns.x(column), height - SPACE], names[column], 'middle'),
  );
  return { height, shapes, named };
}
